<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { RouterLink } from 'vue-router'
import type { Order } from '@/domain/orders/order'
import { listOrders, OrderTable, VoidOrderDialog } from '@/features/orders'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/companies'
import TitledSection from '@/ui/components/TitledSection.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useBackendStore } from '@/ui/stores/backend'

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
      @change-page="page = $event"
      @void="voiding = $event"
    >
      <template #empty
        ><p class="padded muted">{{ t('company.noOrders') }}</p></template
      >
    </OrderTable>
    <VoidOrderDialog v-if="voiding" :order="voiding" @close="closeDialog" />
  </TitledSection>
</template>
