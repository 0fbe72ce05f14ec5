<script setup lang="ts">
import { computed } from 'vue'
import { companyLabel } from '@/domain/companies/companyLabel'
import type { Redemption } from '@/domain/orders/order'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import orders from '@/locales/en/orders'
import ConfirmDialog from '@/ui/components/ConfirmDialog.vue'
import { useToastStore } from '@/ui/stores/toasts'
import { voidRedemption } from '../api/redemptions'

const props = defineProps<{
  redemption: Pick<Redemption, 'id' | 'order_id' | 'company_id' | 'company_name'>
  /** Whether its order can have other discounts, which are voided with it. */
  isCombinable?: boolean
}>()
const emit = defineEmits<{ voided: []; close: [] }>()

const t = useTranslator(orders)
const message = messagesOf(orders)
const toasts = useToastStore()

const hasOrder = computed(() => props.redemption.order_id !== '')
const names = computed(() => ({
  order: props.redemption.order_id,
  company: companyLabel(props.redemption.company_id, props.redemption.company_name),
}))

async function confirmVoid(): Promise<void> {
  await voidRedemption(props.redemption.id)
  toasts.show(message(hasOrder.value ? 'redemptions.voided' : 'redemptions.voidedGiven', names.value))
  emit('voided')
}
</script>

<template>
  <ConfirmDialog
    :title="t(hasOrder ? 'redemptions.voidTitle' : 'redemptions.voidGivenTitle', names)"
    :confirm-label="t('redemptions.void')"
    :action="confirmVoid"
    @close="emit('close')"
  >
    {{ t('redemptions.voidWarning', names) }}
    <template v-if="hasOrder && isCombinable">{{ t('redemptions.voidsOthers') }}</template>
  </ConfirmDialog>
</template>
