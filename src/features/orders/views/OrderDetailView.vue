<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import { leftToRefund } from '@/domain/orders/refunds'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'
import refundWords from '@/locales/en/refundScreens'
import EmptyState from '@/ui/components/EmptyState.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import SkeletonCard from '@/ui/components/SkeletonCard.vue'
import TitledSection from '@/ui/components/TitledSection.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { lastAddressOf } from '@/ui/composables/useUrlFilter'
import { useBackendStore } from '@/ui/stores/backend'
import { getBreakdown } from '../api/orderHistory'
import OrderFacts from '../components/detail/OrderFacts.vue'
import OrderLines from '../components/detail/OrderLines.vue'
import OrderRefunds from '../components/detail/OrderRefunds.vue'
import OrderSteps from '../components/detail/OrderSteps.vue'
import RefundDialog from '../components/detail/RefundDialog.vue'
import SkippedDiscounts from '../components/detail/SkippedDiscounts.vue'
import VoidOrderDialog from '../components/detail/VoidOrderDialog.vue'
import OrderStatusBadge from '../components/list/OrderStatusBadge.vue'

const props = defineProps<{ id: string }>()

const t = useTranslator(english, refundWords)
const backend = useBackendStore()
const dialog = ref<'refund' | 'void'>()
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
  const { status, voided_on: date, hold_until: instant, replaced_by } = order.value
  return t(`orderNotice.${replaced_by === null ? status : 'reissued'}`, {
    date: date ? { date } : '',
    at: instant ? { instant, timeZone: backend.timeZone } : '',
  })
})

const isRefundable = computed(() => order.value?.status === 'applied' && leftToRefund(order.value).amount > 0)

function closeDialog(): void {
  dialog.value = undefined
  void reload()
}
</script>

<template>
  <PageHeader
    :title="order?.order_id ?? t('orderList.order')"
    :back="lastAddressOf('/orders')"
    :back-label="t('orderPage.all')"
  >
    <template v-if="order" #beside><OrderStatusBadge :order="order" /></template>
    <ElButton v-if="isRefundable && backend.can('void')" @click="dialog = 'refund'">{{ t('refund.open') }}</ElButton>
    <ElButton v-if="order && order.status !== 'voided' && backend.can('void')" @click="dialog = 'void'">{{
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
    <TitledSection v-if="order.refunds.length > 0" :title="t('refunds.title')"
      ><OrderRefunds :order="order"
    /></TitledSection>
    <SkippedDiscounts
      :title="t('orderPage.ended')"
      :skipped="order.skipped.filter(({ reason }) => reason === 'replaced')"
    />
    <SkippedDiscounts
      :title="t('orderPage.skipped')"
      :skipped="order.skipped.filter(({ reason }) => reason !== 'replaced')"
    />
    <TitledSection :title="t('orderPage.lines')"><OrderLines :order="order" /></TitledSection>
  </div>
  <RefundDialog v-if="order && dialog === 'refund'" :order="order" @failed="reload" @close="closeDialog" />
  <VoidOrderDialog v-if="order && dialog === 'void'" :order="order" @close="closeDialog" />
</template>
