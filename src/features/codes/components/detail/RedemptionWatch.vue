<script setup lang="ts">
import { watch } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { companyLabel } from '@/domain/companies/companyLabel'
import { localize, useTranslator } from '@/i18n'
import { bdt, messagesOf } from '@/i18n/message'
import orders from '@/locales/en/orders'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useBackendStore } from '@/ui/stores/backend'
import { getLatestRedemption } from '../../api/latestRedemption'
import { useRedemptionWatch, type PollResult } from '../../composables/useRedemptionWatch'
import { useDiscountCodeStore } from '../../stores/discountCodes'

const props = defineProps<{ code: DiscountCode }>()
const emit = defineEmits<{ redeemed: [] }>()

const t = useTranslator(orders)
const message = messagesOf(orders)
const backend = useBackendStore()
const store = useDiscountCodeStore()
const openedAt = Date.now()

async function fetchLatest(signal: AbortSignal): Promise<PollResult> {
  const options = { signal, quiet: true }
  if (!backend.isFull) {
    const code = await store.fetchOne(props.code.id, options)
    const counter = code.usage_count ?? 0
    const text = message('watch.usage', { used: counter, cap: code.discount_number_cap })
    return { counter, seemsNew: counter > (props.code.usage_count ?? 0), text }
  }
  const latest = await getLatestRedemption(props.code.id, options)
  return {
    counter: latest?.id ?? 0,
    seemsNew: !!latest && Date.parse(latest.created_at) >= openedAt,
    text: latest
      ? message('watch.discount', {
          company: companyLabel(latest.company_id, latest.company_name),
          discount: bdt(latest.discount_amount),
        })
      : '',
  }
}

const { state, secondsLeft, isFailing, announcement, start } = useRedemptionWatch(fetchLatest)
watch(state, (now) => now === 'redeemed' && emit('redeemed'))
</script>

<template>
  <NoticeBox :tone="isFailing ? 'warning' : 'info'">
    <div class="watch">
      <p role="status">
        <template v-if="state === 'redeemed'"
          ><strong>{{ t('watch.redeemed') }}</strong> {{ localize(announcement) }}</template
        >
        <template v-else-if="state === 'ended'">{{ t(isFailing ? 'watch.endedUnsure' : 'watch.ended') }}</template>
        <template v-else>{{ t(isFailing ? 'watch.watchingInVain' : 'watch.watching') }}</template>
      </p>
      <span v-if="state === 'watching'" class="muted" role="timer">{{
        t('watch.seconds', { seconds: secondsLeft })
      }}</span>
      <button v-else type="button" class="link-button" @click="start">{{ t('watch.again') }}</button>
    </div>
  </NoticeBox>
</template>

<style scoped>
.watch {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: var(--space-3);
  min-height: 24px;
  font-variant-numeric: tabular-nums;
}

.watch > :not(p) {
  flex: none;
}
</style>
