<script setup lang="ts">
import { describeAuthor } from '@/domain/access/describe'
import type { Webhook } from '@/domain/webhooks/webhook'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'
import InstantText from '@/ui/components/InstantText.vue'

defineProps<{ webhook: Webhook }>()

const t = useTranslator(english)
</script>

<template>
  <dl class="card padded fact-grid">
    <div>
      <dt>{{ t('webhooks.url') }}</dt>
      <dd class="mono">{{ webhook.url }}</dd>
    </div>
    <div>
      <dt>{{ t('webhooks.waiting') }}</dt>
      <dd>{{ localize(webhook.pending) }}</dd>
    </div>
    <div>
      <dt>{{ t('webhooks.added') }}</dt>
      <dd>
        <InstantText :at="webhook.created_at" />
        {{ ' ' }}
        <span class="muted">{{ localize(describeAuthor(webhook.created_by)) }}</span>
      </dd>
    </div>
    <div v-if="webhook.previous_secret_until">
      <dt>{{ t('webhooks.oldSecretUntil') }}</dt>
      <dd><InstantText :at="webhook.previous_secret_until" /></dd>
    </div>
    <div class="events">
      <dt>{{ t('webhooks.events') }}</dt>
      <dd class="cluster">
        <code v-for="type in webhook.events" :key="type" class="mono">{{ type }}</code>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.fact-grid {
  grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
}

.events {
  grid-column: 1 / -1;
}

code {
  padding: 2px var(--space-2);
  border-radius: var(--radius);
  background: var(--surface-muted);
}
</style>
