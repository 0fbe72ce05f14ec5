<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { ApiError } from '@/api/ApiError'
import type { Page } from '@/api/replies'
import type { Order } from '@/domain/orders/order'
import { localize, useTranslator } from '@/i18n'
import { tabularBdt } from '@/i18n/message'
import english from '@/locales/en/orderScreens'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import CompanyLink from '../CompanyLink.vue'
import OrderStatusBadge from './OrderStatusBadge.vue'

const props = defineProps<{
  orders?: Page<Order>
  error?: ApiError
  page: number
  pageSize?: number
  isOfOneCompany?: boolean
  offersVoid?: boolean
}>()
defineEmits<{ retry: []; changePage: [page: number]; void: [order: Order] }>()

const t = useTranslator(english)
const columns = computed(() => [
  { heading: t('orderList.order') },
  { heading: t('orderList.date') },
  ...(props.isOfOneCompany ? [] : [{ heading: t('orderList.company') }]),
  { heading: t('orderList.codes') },
  { heading: t('orderList.amount'), isNumeric: true },
  { heading: t('orderList.discount'), isNumeric: true },
  { heading: t('orderList.total'), isNumeric: true },
  { heading: t('orderList.status'), isNumeric: true },
  ...(props.offersVoid ? [{ heading: t('orderList.actions'), isActions: true }] : []),
])
</script>

<template>
  <LoadedTable
    :label="t('orderList.title')"
    :failure-title="t('orderList.failed')"
    :columns="columns"
    :items="orders?.items"
    :error="error"
    :pages-label="t('orderList.pages')"
    :page="page"
    :page-size="pageSize"
    :total="orders?.total"
    @change-page="$emit('changePage', $event)"
    @retry="$emit('retry')"
  >
    <template #default="{ item: order }">
      <td class="row-title">
        <RouterLink class="mono long-id" :to="`/orders/${order.id}`">{{ order.order_id }}</RouterLink>
      </td>
      <td>{{ localize({ date: order.date }) }}</td>
      <td v-if="!isOfOneCompany">
        <CompanyLink :id="order.company_id" :name="order.company_name" />
      </td>
      <td class="mono">
        <div v-for="{ redemption_id, discount_code } in order.discounts" :key="redemption_id" class="long-id">
          {{ discount_code }}
        </div>
      </td>
      <td class="numeric">{{ localize(tabularBdt(order.amount)) }}</td>
      <td class="numeric">{{ localize(tabularBdt(order.discount_amount)) }}</td>
      <td class="numeric">{{ localize(tabularBdt(order.total)) }}</td>
      <td class="numeric row-aside"><OrderStatusBadge :order="order" /></td>
      <td v-if="offersVoid" class="row-actions">
        <button
          v-if="order.status !== 'voided'"
          type="button"
          class="link-button"
          :aria-label="t('voidOrder.named', { order: order.order_id })"
          @click="$emit('void', order)"
        >
          {{ t('voidOrder.confirm') }}
        </button>
      </td>
    </template>
    <template #empty><slot name="empty" /></template>
  </LoadedTable>
</template>

<style scoped>
/* Three columns of ids share the row, so they wrap sooner than in other tables. */
@media screen and (min-width: 1301px) {
  td {
    --id-width: 17ch;
  }

  /* The code of a deal is this long. */
  td.mono {
    --id-width: 23ch;
  }
}
</style>
