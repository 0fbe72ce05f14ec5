<script setup lang="ts">
import { watch } from 'vue'
import { listRedemptions } from '@/api/orders/redemptions'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import { useRedemptionWatch, type PollResult } from '@/composables/orders/useRedemptionWatch'
import { formatUsage } from '@/domain/codes/describe'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { formatBdt } from '@/domain/shared/money'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'
import { useBackendStore } from '@/stores/shared/backend'

const props = defineProps<{ code: DiscountCode }>()
const emit = defineEmits<{ redeemed: [] }>()

const backend = useBackendStore()
const store = useDiscountCodeStore()
const openedAt = Date.now()

async function look(signal: AbortSignal): Promise<PollResult> {
  const options = { signal, quiet: true }
  if (!backend.isFull) {
    const code = await store.fetchOne(props.code.id, options)
    const mark = code.usage_count ?? 0
    return { mark, seemsNew: mark > (props.code.usage_count ?? 0), text: `It is now at ${formatUsage(code)}.` }
  }
  const [latest] = (await listRedemptions({ code_id: props.code.id, page: 1, page_size: 1 }, options)).items
  return {
    mark: latest?.id ?? 0,
    seemsNew: !!latest && Date.parse(latest.created_at) >= openedAt,
    text: latest ? `${latest.company_id} got ${formatBdt(latest.discount_amount)} off.` : '',
  }
}

const { state, secondsLeft, isFailing, news, start } = useRedemptionWatch(look)
watch(state, (now) => now === 'redeemed' && emit('redeemed'))
</script>

<template>
  <NoticeBox :tone="isFailing ? 'warning' : 'info'">
    <div class="watch">
      <p role="status">
        <template v-if="state === 'redeemed'"><strong>Redeemed.</strong> {{ news }}</template>
        <template v-else-if="state === 'ended'">{{
          isFailing ? 'The server did not answer, so it may have been redeemed.' : 'No redemption yet.'
        }}</template>
        <template v-else>{{
          isFailing ? 'The server is not answering. Still watching…' : 'Watching for a redemption…'
        }}</template>
      </p>
      <span v-if="state === 'watching'" class="muted" role="timer">{{ secondsLeft }} s</span>
      <button v-else type="button" class="link-button" @click="start">Watch again</button>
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
