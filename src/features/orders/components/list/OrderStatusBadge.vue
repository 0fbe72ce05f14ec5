<script setup lang="ts">
import { computed } from 'vue'
import type { Order, OrderStatus } from '@/domain/orders/order'
import { leftToRefund } from '@/domain/orders/refunds'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'
import ToneBadge, { type Tone } from '@/ui/components/ToneBadge.vue'

const TONES: Record<OrderStatus, Tone> = { applied: 'success', held: 'warning', lapsed: 'neutral', voided: 'neutral' }

const props = defineProps<{ order: Order }>()

const t = useTranslator(english)

/** What the status alone does not say. */
const sequel = computed(() => {
  const { order } = props
  if (order.replaced_by !== null) return t('orderSequel.reissued')
  if (order.status !== 'applied' || order.refunds.length === 0) return undefined
  return t(leftToRefund(order).amount > 0 ? 'orderSequel.partlyRefunded' : 'orderSequel.refunded')
})
</script>

<template>
  <ToneBadge :tone="TONES[order.status]">{{ t(`orderStatus.${order.status}`) }}</ToneBadge>
  <template v-if="sequel"
    >{{ ' ' }}
    <div class="muted">{{ sequel }}</div></template
  >
</template>
