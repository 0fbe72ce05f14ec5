<script setup lang="ts">
import type { Delivery } from '@/domain/webhooks/webhook'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'

defineProps<{ delivery: Delivery }>()

const t = useTranslator(english)
</script>

<template>
  <span v-if="delivery.error ?? delivery.response_status">{{
    t(`deliveryResult.${delivery.error ?? 'accepted'}`, { status: delivery.response_status ?? '' })
  }}</span>
  <span v-else class="muted">{{ t(delivery.attempts > 0 ? 'deliveries.noAnswerYet' : 'deliveries.notTried') }}</span>
</template>
