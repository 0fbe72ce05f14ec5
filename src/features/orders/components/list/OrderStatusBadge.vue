<script setup lang="ts">
import type { OrderStatus } from '@/domain/orders/order'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'
import ToneBadge, { type Tone } from '@/ui/components/ToneBadge.vue'

const TONES: Record<OrderStatus, Tone> = { applied: 'success', held: 'warning', lapsed: 'neutral', voided: 'neutral' }

defineProps<{ status: OrderStatus }>()

const t = useTranslator(english)
</script>

<template>
  <ToneBadge :tone="TONES[status]">{{ t(`orderStatus.${status}`) }}</ToneBadge>
</template>
