<script setup lang="ts">
import { Plus, Webhook } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { RouterLink } from 'vue-router'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'
import EmptyState from '@/ui/components/EmptyState.vue'
import InstantText from '@/ui/components/InstantText.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { listWebhooks } from '../api/webhooks'
import MockNotice from '../components/MockNotice.vue'
import WebhookDialog from '../components/WebhookDialog.vue'
import WebhookStateBadge from '../components/WebhookStateBadge.vue'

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
          <td class="wrap row-title">
            <RouterLink :class="{ mono: !webhook.description }" :to="`/webhooks/${webhook.id}`">{{
              webhook.description ?? webhook.url
            }}</RouterLink>
            <p v-if="webhook.description" class="mono muted">{{ webhook.url }}</p>
          </td>
          <td class="row-aside"><WebhookStateBadge :webhook="webhook" /></td>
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
