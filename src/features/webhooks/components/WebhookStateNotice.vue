<script setup lang="ts">
import type { Webhook } from '@/domain/webhooks/webhook'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useBackendStore } from '@/ui/stores/backend'

defineProps<{ webhook: Webhook }>()

const t = useTranslator(english)
const backend = useBackendStore()
</script>

<template>
  <NoticeBox v-if="webhook.paused" :tone="webhook.pause_reason === 'gone' ? 'warning' : 'info'">
    <template v-if="webhook.pause_reason">{{ t(`webhookPause.${webhook.pause_reason}`) }}{{ ' ' }}</template>
    {{ t('webhooks.pausedNotice') }}
  </NoticeBox>
  <NoticeBox v-else-if="webhook.throttled_until" tone="warning">
    {{ t('webhooks.throttledNotice', { time: { instant: webhook.throttled_until, timeZone: backend.timeZone } }) }}
  </NoticeBox>
  <NoticeBox v-else-if="webhook.last_error" tone="warning">{{ t(`webhookAdvice.${webhook.last_error}`) }}</NoticeBox>
</template>
