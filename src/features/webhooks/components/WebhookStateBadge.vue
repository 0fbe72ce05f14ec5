<script setup lang="ts">
import type { Webhook } from '@/domain/webhooks/webhook'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'
import ToneBadge from '@/ui/components/ToneBadge.vue'

defineProps<{ webhook: Webhook }>()

const t = useTranslator(english)
</script>

<template>
  <ToneBadge v-if="webhook.pause_reason === 'gone'" tone="warning">{{ t('webhooks.pausedByReceiver') }}</ToneBadge>
  <ToneBadge v-else-if="webhook.paused">{{ t('webhooks.paused') }}</ToneBadge>
  <ToneBadge v-else-if="webhook.throttled_until" tone="warning">{{ t('webhooks.throttled') }}</ToneBadge>
  <ToneBadge v-else-if="webhook.last_error" tone="warning">{{ t('webhooks.failing') }}</ToneBadge>
  <ToneBadge v-else-if="webhook.failed" tone="warning">{{ t('webhooks.missedEvents') }}</ToneBadge>
  <ToneBadge v-else tone="success">{{ t('webhooks.active') }}</ToneBadge>
</template>
