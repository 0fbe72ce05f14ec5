<script setup lang="ts">
import { Plus, Webhook } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { RouterLink } from 'vue-router'
import { listWebhooks } from '@/api/webhooks/webhooks'
import EmptyState from '@/components/ui/EmptyState.vue'
import InstantText from '@/components/ui/InstantText.vue'
import LoadedTable from '@/components/ui/LoadedTable.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import MockNotice from '@/components/webhooks/MockNotice.vue'
import WebhookDialog from '@/components/webhooks/WebhookDialog.vue'
import WebhookStateBadge from '@/components/webhooks/WebhookStateBadge.vue'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import { useTabReturn } from '@/composables/shared/useTabReturn'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'

const t = useTranslator(english)
const columns = computed(() => [
  { heading: t('webhooks.endpoint') },
  { heading: t('webhooks.status') },
  { heading: t('webhooks.events'), isNumeric: true },
  { heading: t('webhooks.waiting'), isNumeric: true },
  { heading: t('deliveryStatus.failed'), isNumeric: true },
  { heading: t('webhooks.added') },
])

const { data: webhooks, error, reload } = useAsyncData((signal) => listWebhooks({ signal }))
useTabReturn(reload)
const isAdding = shallowRef(false)
</script>

<template>
  <PageHeader :title="t('webhooks.title')">
    <ElButton type="primary" @click="isAdding = true"><Plus />{{ t('webhooks.new') }}</ElButton>
  </PageHeader>
  <div class="stack">
    <MockNotice />
    <div class="card">
      <LoadedTable
        :label="t('webhooks.title')"
        :failure-title="t('webhooks.loadFailed')"
        :columns="columns"
        :items="webhooks"
        :error="error"
        @retry="reload"
      >
        <template #default="{ item: webhook }">
          <td>
            <RouterLink class="long-id" :class="{ mono: !webhook.description }" :to="`/webhooks/${webhook.id}`">{{
              webhook.description ?? webhook.url
            }}</RouterLink>
            <span v-if="webhook.description" class="mono muted">{{ webhook.url }}</span>
          </td>
          <td><WebhookStateBadge :webhook="webhook" /></td>
          <td class="numeric">{{ localize(webhook.events.length) }}</td>
          <td class="numeric">{{ localize(webhook.pending) }}</td>
          <td class="numeric">{{ localize(webhook.failed) }}</td>
          <td><InstantText :at="webhook.created_at" /></td>
        </template>
        <template #empty>
          <EmptyState :icon="Webhook" :title="t('webhooks.empty')">{{ t('webhooks.emptyHint') }}</EmptyState>
        </template>
      </LoadedTable>
    </div>
  </div>
  <WebhookDialog v-if="isAdding" @saved="reload" @close="isAdding = false" />
</template>

<style scoped>
.long-id {
  max-width: min(48ch, 56vw);
}
</style>
