<script setup lang="ts">
import { ReceiptText } from '@lucide/vue'
import { computed, ref } from 'vue'
import { RouterLink } from 'vue-router'
import type { DiscountCode } from '@/domain/codes/discountCode'
import type { Order } from '@/domain/orders/order'
import { sum } from '@/domain/orders/pricing'
import { toHundredths } from '@/domain/shared/money'
import { localize, useTranslator } from '@/i18n'
import { tabularBdt, tabularPoisha } from '@/i18n/message'
import orders from '@/locales/en/orders'
import refundWords from '@/locales/en/refundScreens'
import EmptyState from '@/ui/components/EmptyState.vue'
import FoldedPart from '@/ui/components/FoldedPart.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { exportOrders, listOrders } from '../../api/orderHistory'
import { getRenewals } from '../../api/redemptions'
import CompanyLink from '../CompanyLink.vue'
import OrderStatusBadge from '../list/OrderStatusBadge.vue'
import ExportableSection from './ExportableSection.vue'

const PAGE_SIZE = 10

const props = defineProps<{ code: DiscountCode }>()

const t = useTranslator(orders, refundWords)
const page = ref(1)
const { data, error, reload } = useAsyncData(
  async (signal) => {
    const code_id = String(props.code.id)
    const [listed, refunded, renewals] = await Promise.all([
      listOrders({ code_id, page: page.value, page_size: PAGE_SIZE }, { signal }),
      listOrders({ code_id, in_report: 'refunded', page: 1, page_size: 1 }, { signal }),
      getRenewals(props.code.id, { signal }),
    ])
    return { ...listed, addsNothing: renewals.orders === 0 && refunded.total === 0 && !props.code.is_held }
  },
  () => [props.code, page.value],
)

const columns = computed(() => [
  { heading: t('schedule.date') },
  { heading: t('redemptions.company') },
  { heading: t('redemptions.order') },
  { heading: t('redemptions.amount'), isNumeric: true },
  { heading: t('codeOrders.discount'), isNumeric: true },
  { heading: t('redemptions.status'), isNumeric: true },
])

/** A code can be respelled after a hold on it has lapsed, and that order keeps the old spelling. */
function discountOn({ discounts }: Order): string {
  const own = discounts.find(({ discount_code }) => discount_code === props.code.discount_code)
  return own ? localize(tabularBdt(own.discount_amount)) : '–'
}

/** How much of this code's discount the order's refunds have taken back. */
const refundedPoisha = ({ refunds }: Order): number =>
  sum(
    refunds
      .flatMap(({ discounts }) => discounts)
      .filter(({ discount_code }) => discount_code === props.code.discount_code)
      .map(({ discount_amount }) => toHundredths(discount_amount)),
  )
</script>

<template>
  <ExportableSection
    :title="t('codeOrders.label')"
    :hint="t('codeOrders.hint')"
    :export-label="t('codeOrders.export')"
    :file-name="`${code.discount_code}-orders.csv`"
    :load="() => exportOrders({ code_id: String(code.id) })"
    :has-rows="!!data?.total"
  >
    <!-- The table would repeat the redemptions above it, row for row. -->
    <p v-if="data?.addsNothing && !error" class="padded muted">
      {{ t('codeOrders.onlyRedemptions') }}
      <RouterLink :to="{ path: '/orders', query: { code_id: code.id } }">{{ t('codeOrders.seeAll') }}</RouterLink>
    </p>
    <FoldedPart
      v-else
      :label="data ? t('codeOrders.show', { count: data.total }) : t('codeOrders.label')"
      :opens="!!error"
    >
      <LoadedTable
        :label="t('codeOrders.label')"
        :failure-title="t('codeOrders.loadFailed')"
        :columns="columns"
        :items="data?.items"
        :error="error"
        :pages-label="t('codeOrders.pages')"
        :page="page"
        :page-size="PAGE_SIZE"
        :total="data?.total"
        @change-page="page = $event"
        @retry="reload"
      >
        <template #default="{ item }">
          <td>{{ localize({ date: item.date }) }}</td>
          <td class="row-title"><CompanyLink :id="item.company_id" :name="item.company_name" /></td>
          <td class="mono">
            <RouterLink class="long-id" :to="`/orders/${item.id}`">{{ item.order_id }}</RouterLink>
          </td>
          <td class="numeric">{{ localize(tabularBdt(item.amount)) }}</td>
          <td class="numeric">
            {{ discountOn(item) }}
            <div v-if="refundedPoisha(item) > 0" class="muted">
              {{ t('refunds.ofDiscount', { amount: tabularPoisha(refundedPoisha(item)) }) }}
            </div>
          </td>
          <td class="numeric row-aside">
            <OrderStatusBadge :order="item" />
          </td>
        </template>
        <template #empty><EmptyState :icon="ReceiptText" :title="t('codeOrders.empty')" /></template>
      </LoadedTable>
    </FoldedPart>
  </ExportableSection>
</template>
