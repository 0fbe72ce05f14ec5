<script setup lang="ts">
import { SearchX, Send } from '@lucide/vue'
import { useDocumentVisibility, useIntervalFn } from '@vueuse/core'
import { computed } from 'vue'
import { DELIVERY_KEPT_DAYS } from '@/domain/webhooks/retries'
import { DELIVERY_STATUSES } from '@/domain/webhooks/webhook'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'
import EmptyState from '@/ui/components/EmptyState.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import NoMatch from '@/ui/components/NoMatch.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import SelectInput from '@/ui/components/SelectInput.vue'
import SkeletonCard from '@/ui/components/SkeletonCard.vue'
import TitledSection from '@/ui/components/TitledSection.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { useUrlFilter } from '@/ui/composables/useUrlFilter'
import { getWebhook, listDeliveries } from '../api/webhooks'
import DeliveryTable from '../components/DeliveryTable.vue'
import FailedDeliveriesNotice from '../components/FailedDeliveriesNotice.vue'
import MockNotice from '../components/MockNotice.vue'
import WebhookActions from '../components/WebhookActions.vue'
import WebhookFacts from '../components/WebhookFacts.vue'
import WebhookStateBadge from '../components/WebhookStateBadge.vue'
import WebhookStateNotice from '../components/WebhookStateNotice.vue'

const REFRESH_MS = 2000

const props = defineProps<{ id: string }>()

const t = useTranslator(english)
const { filter, page, change, clear, goToPage } = useUrlFilter(['status'])
const status = computed(() => DELIVERY_STATUSES.find((known) => known === filter.value.status) ?? '')
const statuses = computed(() => [
  { value: '', label: t('deliveries.anyStatus') },
  ...DELIVERY_STATUSES.map((value) => ({ value, label: t(`deliveryStatus.${value}`) })),
])

let quiet = false
const { data, error, isLoading, reload } = useAsyncData(
  async (signal) => {
    const [webhook, deliveries] = await Promise.all([
      getWebhook(props.id, { signal, quiet }),
      listDeliveries(props.id, { page: page.value, status: status.value }, { signal, quiet }),
    ])
    return { webhook, deliveries }
  },
  () => `${props.id} ${status.value} ${page.value}`,
)
useTabReturn(reload)

const webhook = computed(() => (error.value?.kind === 'not_found' ? undefined : data.value?.webhook))
const visibility = useDocumentVisibility()
const isSending = computed(() => Boolean(webhook.value?.pending) && !webhook.value?.paused)
useIntervalFn(() => {
  if (!isSending.value || isLoading.value || error.value || visibility.value === 'hidden') return
  quiet = true
  void reload()
  quiet = false
}, REFRESH_MS)
</script>

<template>
  <PageHeader :title="webhook?.description ?? t('webhooks.endpoint')" back="/webhooks" :back-label="t('webhooks.all')">
    <template v-if="webhook" #beside><WebhookStateBadge :webhook="webhook" /></template>
    <WebhookActions v-if="webhook" :webhook="webhook" @changed="reload" />
  </PageHeader>

  <EmptyState v-if="error?.kind === 'not_found'" class="card" :icon="SearchX" :title="t('webhooks.notFound')">
    {{ t('webhooks.notFoundHint') }}
  </EmptyState>
  <LoadFailure v-else-if="error" class="card" :title="t('webhooks.loadOneFailed')" :error="error" @retry="reload" />
  <SkeletonCard v-else-if="!data" :label="t('webhooks.loading')" :lines="6" />
  <div v-else class="stack">
    <MockNotice />
    <WebhookStateNotice :webhook="data.webhook" />
    <FailedDeliveriesNotice v-if="data.webhook.failed" :webhook="data.webhook" @resent="reload" />
    <WebhookFacts :webhook="data.webhook" />
    <TitledSection :title="t('deliveries.title')">
      <template #beside>
        <SelectInput
          :model-value="status"
          :options="statuses"
          :aria-label="t('webhooks.status')"
          @update:model-value="change({ status: $event })"
        />
      </template>
      <DeliveryTable
        :deliveries="data.deliveries"
        :page="page"
        :is-paused="data.webhook.paused"
        @change-page="goToPage"
        @resent="reload"
      >
        <template #empty>
          <NoMatch
            v-if="status || data.deliveries.total"
            :title="t('deliveries.noMatch')"
            :total="data.deliveries.total"
            @clear="clear"
            @first-page="goToPage(1)"
          />
          <EmptyState v-else :icon="Send" :title="t('deliveries.empty')">{{
            t('deliveries.emptyHint', { days: DELIVERY_KEPT_DAYS })
          }}</EmptyState>
        </template>
      </DeliveryTable>
    </TitledSection>
  </div>
</template>
