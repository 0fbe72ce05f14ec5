<script setup lang="ts">
import { ElButton } from 'element-plus'
import type { Delivery } from '@/domain/webhooks/webhook'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/webhooks'
import BusyButton from '@/ui/components/BusyButton.vue'
import InstantText from '@/ui/components/InstantText.vue'
import ModalDialog from '@/ui/components/ModalDialog.vue'
import { useAction } from '@/ui/composables/useAction'
import { useToastStore } from '@/ui/stores/toasts'
import { resendDelivery } from '../api/webhooks'
import DeliveryResult from './DeliveryResult.vue'

const props = defineProps<{ delivery: Delivery; isPaused: boolean }>()
const emit = defineEmits<{ resent: []; close: [] }>()

const t = useTranslator(english)
const toasts = useToastStore()
const { run, isBusy, error } = useAction(async () => {
  await resendDelivery(props.delivery.id)
  toasts.show(messagesOf(english)('deliveries.resent'))
  emit('resent')
  emit('close')
})
</script>

<template>
  <ModalDialog :title="delivery.type" :width="640" :is-busy="isBusy" :error="error" @close="emit('close')">
    <dl class="fact-grid">
      <div class="id">
        <dt>{{ t('deliveries.messageId') }}</dt>
        <dd class="mono">{{ delivery.message_id }}</dd>
      </div>
      <div>
        <dt>{{ t('deliveries.result') }}</dt>
        <dd><DeliveryResult :delivery="delivery" /></dd>
      </div>
      <div v-if="delivery.last_attempt_at">
        <dt>{{ t('deliveries.lastTry') }}</dt>
        <dd><InstantText :at="delivery.last_attempt_at" /></dd>
      </div>
      <div v-if="delivery.next_attempt_at && !isPaused">
        <dt>{{ t('deliveries.nextTry') }}</dt>
        <dd><InstantText :at="delivery.next_attempt_at" /></dd>
      </div>
    </dl>
    <div class="body" role="region" tabindex="0" :aria-label="t('deliveries.body')">
      <pre class="mono">{{ JSON.stringify(delivery.body, null, 2) }}</pre>
    </div>
    <template #actions>
      <ElButton :disabled="isBusy" @click="emit('close')">{{ t('deliveries.close') }}</ElButton>
      <BusyButton :is-busy="isBusy" @click="run()">{{ t('deliveries.resend') }}</BusyButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.id {
  grid-column: 1 / -1;
}

.body {
  max-height: 40vh;
  padding: var(--space-3);
  overflow: auto;
  border-radius: var(--radius);
  background: var(--surface-muted);
}

pre {
  margin: 0;
}
</style>
