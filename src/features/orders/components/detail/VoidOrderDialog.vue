<script setup lang="ts">
import type { Order } from '@/domain/orders/order'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/orderScreens'
import ConfirmDialog from '@/ui/components/ConfirmDialog.vue'
import { useToastStore } from '@/ui/stores/toasts'
import { voidOrder } from '../../api/orderHistory'

const props = defineProps<{ order: Pick<Order, 'id' | 'order_id' | 'status' | 'refunds'> }>()
defineEmits<{ close: [] }>()

const t = useTranslator(english)
const toasts = useToastStore()

async function confirm(): Promise<void> {
  await voidOrder(props.order.id)
  toasts.show(messagesOf(english)('voidOrder.done', { order: props.order.order_id }))
}
</script>

<template>
  <ConfirmDialog
    :title="t('voidOrder.title', { order: order.order_id })"
    :confirm-label="t('voidOrder.confirm')"
    :action="confirm"
    @close="$emit('close')"
  >
    {{ t(order.status === 'applied' ? 'voidOrder.applied' : 'voidOrder.held') }}
    <template v-if="order.refunds.length > 0">{{ t('voidOrder.refunded') }}</template>
  </ConfirmDialog>
</template>
