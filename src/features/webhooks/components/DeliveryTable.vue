<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { Page } from '@/api/replies'
import { isRecord } from '@/domain/shared/values'
import type { Delivery, DeliveryStatus } from '@/domain/webhooks/webhook'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'
import InstantText from '@/ui/components/InstantText.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import ToneBadge, { type Tone } from '@/ui/components/ToneBadge.vue'
import DeliveryDialog from './DeliveryDialog.vue'
import DeliveryResult from './DeliveryResult.vue'

const TONES: Record<DeliveryStatus, Tone> = { pending: 'neutral', delivered: 'success', failed: 'warning' }

const props = defineProps<{ deliveries: Page<Delivery>; page: number; isPaused: boolean }>()
defineEmits<{ changePage: [page: number]; resent: [] }>()

const t = useTranslator(english)
const columns = computed(() => [
  { heading: t('deliveries.event') },
  { heading: t('deliveries.subject') },
  { heading: t('webhooks.status') },
  { heading: t('deliveries.result') },
  { heading: t('deliveries.tries'), isNumeric: true },
  { heading: t('deliveries.raised') },
])

/** The code or the order that it is about. A batch goes by its name. */
function subjectOf({ body: { data } }: Delivery): string {
  if (!isRecord(data)) return ''
  return String((data.batch ? data.name : data.discount_code) ?? data.order_id ?? data.name ?? '')
}

// It follows the list as that is refreshed, and stays open if it leaves the page.
const opened = shallowRef<Delivery>()
const shown = computed(() => props.deliveries.items.find(({ id }) => id === opened.value?.id) ?? opened.value)
</script>

<template>
  <LoadedTable
    :label="t('deliveries.title')"
    :failure-title="t('webhooks.loadOneFailed')"
    :columns="columns"
    :items="deliveries.items"
    :pages-label="t('deliveries.pages')"
    :page="page"
    :total="deliveries.total"
    @change-page="$emit('changePage', $event)"
  >
    <template #default="{ item: delivery }">
      <td class="row-title">
        <button type="button" class="link-button mono" @click="opened = delivery">{{ delivery.type }}</button>
      </td>
      <td>
        <span class="mono long-id">{{ subjectOf(delivery) }}</span>
      </td>
      <td class="row-aside">
        <ToneBadge :tone="TONES[delivery.status]">{{ t(`deliveryStatus.${delivery.status}`) }}</ToneBadge>
      </td>
      <td><DeliveryResult :delivery="delivery" /></td>
      <td class="numeric">{{ localize(delivery.attempts) }}</td>
      <td><InstantText :at="delivery.created_at" /></td>
    </template>
    <template #empty><slot name="empty" /></template>
  </LoadedTable>
  <DeliveryDialog
    v-if="shown"
    :delivery="shown"
    :is-paused="isPaused"
    @resent="$emit('resent')"
    @close="opened = undefined"
  />
</template>
