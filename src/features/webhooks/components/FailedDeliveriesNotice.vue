<script setup lang="ts">
import { asApiError } from '@/api/ApiError'
import { DELIVERY_KEPT_DAYS } from '@/domain/webhooks/retries'
import type { Webhook } from '@/domain/webhooks/webhook'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/webhooks'
import BusyButton from '@/ui/components/BusyButton.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useAction } from '@/ui/composables/useAction'
import { useToastStore } from '@/ui/stores/toasts'
import { resendFailed } from '../api/webhooks'

const props = defineProps<{ webhook: Webhook }>()
const emit = defineEmits<{ resent: [] }>()

const t = useTranslator(english)
const toasts = useToastStore()
const { run, isBusy } = useAction(async () => {
  await resendFailed(props.webhook.id).then(
    (count) => toasts.show(messagesOf(english)('deliveries.failedResent', { count })),
    (error: unknown) => toasts.show(asApiError(error).text, 'failure'),
  )
  emit('resent')
})
</script>

<template>
  <NoticeBox tone="warning">
    <span class="words">{{ t('deliveries.failedNotice', { count: webhook.failed, days: DELIVERY_KEPT_DAYS }) }}</span>
    <BusyButton type="default" :is-busy="isBusy" @click="run()">{{ t('deliveries.resendFailed') }}</BusyButton>
  </NoticeBox>
</template>

<style scoped>
.words {
  display: block;
  margin-bottom: var(--space-2);
}
</style>
