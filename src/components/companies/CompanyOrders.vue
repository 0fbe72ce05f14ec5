<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { RouterLink } from 'vue-router'
import { listOrders } from '@/api/orders/orderHistory'
import VoidOrderDialog from '@/components/orders/detail/VoidOrderDialog.vue'
import OrderTable from '@/components/orders/list/OrderTable.vue'
import TitledSection from '@/components/ui/TitledSection.vue'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { Order } from '@/domain/orders/order'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/companies'
import { useBackendStore } from '@/stores/shared/backend'

const PAGE_SIZE = 10

const props = defineProps<{ companyId: string; revision: number }>()
const emit = defineEmits<{ changed: [] }>()

const t = useTranslator(english)
const backend = useBackendStore()
const page = ref(1)
const voiding = shallowRef<Order>()
const { data, error, reload } = useAsyncData(
  (signal) => listOrders({ company_id: props.companyId, page: page.value, page_size: PAGE_SIZE }, { signal }),
  () => [props.revision, page.value],
)

function closeDialog(): void {
  voiding.value = undefined
  emit('changed')
}
</script>

<template>
  <TitledSection :title="t('companies.orders')">
    <template v-if="data?.total" #beside>
      <RouterLink class="small" :to="{ path: '/orders', query: { company_id: companyId } }">{{
        t('company.filterOrders')
      }}</RouterLink>
    </template>
    <OrderTable
      :orders="data"
      :error="error"
      :page="page"
      :page-size="PAGE_SIZE"
      is-of-one-company
      :offers-void="backend.can('void')"
      @retry="reload"
      @turn="page = $event"
      @void="voiding = $event"
    >
      <template #empty
        ><p class="padded muted">{{ t('company.noOrders') }}</p></template
      >
    </OrderTable>
    <VoidOrderDialog v-if="voiding" :order="voiding" @close="closeDialog" />
  </TitledSection>
</template>
