<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import { skipMessage } from '@/domain/orders/refusals'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'
import EmptyState from '@/ui/components/EmptyState.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import SkeletonCard from '@/ui/components/SkeletonCard.vue'
import TitledSection from '@/ui/components/TitledSection.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { useBackendStore } from '@/ui/stores/backend'
import { getBreakdown } from '../api/orderHistory'
import OrderFacts from '../components/detail/OrderFacts.vue'
import OrderLines from '../components/detail/OrderLines.vue'
import OrderSteps from '../components/detail/OrderSteps.vue'
import VoidOrderDialog from '../components/detail/VoidOrderDialog.vue'
import OrderStatusBadge from '../components/list/OrderStatusBadge.vue'

const props = defineProps<{ id: string }>()

const t = useTranslator(english)
const backend = useBackendStore()
const isVoiding = ref(false)
const {
  data: order,
  error,
  reload,
} = useAsyncData(
  (signal) => getBreakdown(props.id, { signal }),
  () => props.id,
)
useTabReturn(reload)

const notice = computed(() => {
  if (!order.value || order.value.status === 'applied') return undefined
  const { status, voided_on: date, hold_until: instant } = order.value
  return t(`orderNotice.${status}`, {
    date: date ? { date } : '',
    at: instant ? { instant, timeZone: backend.timeZone } : '',
  })
})

function closeDialog(): void {
  isVoiding.value = false
  void reload()
}
</script>

<template>
  <PageHeader :title="order?.order_id ?? t('orderList.order')" back="/orders" :back-label="t('orderPage.all')">
    <template v-if="order" #beside><OrderStatusBadge :status="order.status" /></template>
    <ElButton v-if="order && order.status !== 'voided' && backend.can('void')" @click="isVoiding = true">{{
      t('voidOrder.open')
    }}</ElButton>
  </PageHeader>

  <EmptyState v-if="error?.kind === 'not_found'" class="card" :icon="SearchX" :title="t('orderPage.notFound')">
    {{ t('orderPage.notFoundHint') }}
  </EmptyState>
  <LoadFailure v-else-if="error" class="card" :title="t('orderPage.failed')" :error="error" @retry="reload" />
  <SkeletonCard v-else-if="!order" :label="t('orderPage.loading')" :lines="6" />
  <div v-else class="stack">
    <NoticeBox v-if="notice" :tone="order.status === 'held' ? 'info' : 'warning'">{{ notice }}</NoticeBox>
    <OrderFacts :order="order" />
    <TitledSection :title="t('orderPage.steps')"><OrderSteps :order="order" /></TitledSection>
    <TitledSection v-if="order.skipped.length > 0" :title="t('orderPage.skipped')">
      <ul class="stack skipped">
        <li v-for="({ discount_code, reason }, index) in order.skipped" :key="index">
          <span class="mono">{{ discount_code }}</span>
          <p class="muted small">{{ localize(skipMessage(reason)) }}</p>
        </li>
      </ul>
    </TitledSection>
    <TitledSection :title="t('orderPage.lines')"><OrderLines :order="order" /></TitledSection>
  </div>
  <VoidOrderDialog v-if="order && isVoiding" :order="order" @close="closeDialog" />
</template>

<style scoped>
.skipped {
  padding: var(--space-3) var(--space-4);
  list-style: none;
  overflow-wrap: anywhere;
}
</style>
