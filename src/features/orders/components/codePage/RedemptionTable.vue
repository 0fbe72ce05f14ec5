<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { RouterLink } from 'vue-router'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { companyLabel } from '@/domain/companies/companyLabel'
import type { Redemption } from '@/domain/orders/order'
import { localize, useTranslator } from '@/i18n'
import { tabularBdt } from '@/i18n/message'
import orders from '@/locales/en/orders'
import InstantText from '@/ui/components/InstantText.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import ToneBadge from '@/ui/components/ToneBadge.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useBackendStore } from '@/ui/stores/backend'
import { listRedemptions } from '../../api/redemptions'
import CompanyLink from '../CompanyLink.vue'
import VoidRedemptionDialog from '../VoidRedemptionDialog.vue'

const PAGE_SIZE = 5

const props = defineProps<{ code: DiscountCode }>()
const emit = defineEmits<{ voided: [] }>()

const t = useTranslator(orders)
const backend = useBackendStore()
const page = ref(1)
const toVoid = shallowRef<Redemption>()
const { data, error, reload } = useAsyncData(
  (signal) => listRedemptions({ code_id: props.code.id, page: page.value, page_size: PAGE_SIZE }, { signal }),
  () => [props.code, page.value],
)

const columns = computed(() => [
  { heading: t('redemptions.when') },
  { heading: t('redemptions.company') },
  { heading: t('redemptions.order') },
  { heading: t('redemptions.amount'), isNumeric: true },
  { heading: t('orders.discount'), isNumeric: true },
  { heading: t('redemptions.status'), isNumeric: true },
  ...(backend.can('void') ? [{ heading: t('redemptions.actions'), isActions: true }] : []),
])

/** A discount that was given or imported has no order to be named by. */
const voidLabel = ({ order_id, company_id, company_name }: Redemption): string =>
  order_id
    ? t('redemptions.voidNamed', { order: order_id })
    : t('redemptions.voidGivenNamed', { company: companyLabel(company_id, company_name) })
</script>

<template>
  <LoadedTable
    :label="t('redemptions.label')"
    :failure-title="t('redemptions.loadFailed')"
    :columns="columns"
    :items="data?.items"
    :error="error"
    :pages-label="t('redemptions.pages')"
    :page="page"
    :page-size="PAGE_SIZE"
    :total="data?.total"
    @change-page="page = $event"
    @retry="reload"
  >
    <template #default="{ item }">
      <td><InstantText :at="item.created_at" /></td>
      <td class="row-title"><CompanyLink :id="item.company_id" :name="item.company_name" /></td>
      <td v-if="item.order_id" class="mono">
        <RouterLink class="long-id" :to="{ path: '/orders', query: { order_id: item.order_id } }">{{
          item.order_id
        }}</RouterLink>
      </td>
      <td v-else class="muted">{{ t('redemptions.noOrder') }}</td>
      <td class="numeric" :class="{ 'wide-only': !item.order_id }">
        {{ item.order_id && localize(tabularBdt(item.amount)) }}
      </td>
      <td class="numeric" :class="{ 'wide-only': !item.order_id }">
        {{ item.order_id && localize(tabularBdt(item.discount_amount)) }}
      </td>
      <td class="numeric row-aside">
        <ToneBadge :tone="item.status === 'applied' ? 'success' : 'neutral'">{{
          t(`redemptions.status.${item.status}`)
        }}</ToneBadge>
      </td>
      <td v-if="backend.can('void')" class="row-actions">
        <button
          v-if="item.status !== 'voided'"
          type="button"
          class="link-button"
          :aria-label="voidLabel(item)"
          @click="toVoid = item"
        >
          {{ t('redemptions.void') }}
        </button>
      </td>
    </template>
    <template #empty>
      <p class="padded muted">{{ t('redemptions.empty') }}</p>
    </template>
  </LoadedTable>
  <VoidRedemptionDialog
    v-if="toVoid"
    :redemption="toVoid"
    :is-combinable="code.combinable"
    @voided="emit('voided')"
    @close="toVoid = undefined"
  />
</template>
