<script setup lang="ts">
import { computed } from 'vue'
import ToneBadge, { type Tone } from '@/components/ui/ToneBadge.vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { STATE_LABELS, type CodeState } from '@/domain/codes/state'
import { useBackendStore } from '@/stores/shared/backend'

const TONES: Record<CodeState, Tone> = {
  active: 'success',
  scheduled: 'accent',
  inactive: 'neutral',
  expired: 'warning',
  used_up: 'warning',
}

const props = defineProps<{ code: DiscountCode }>()

const backend = useBackendStore()
const state = computed(() => backend.stateNow(props.code))
</script>

<template>
  <span class="state">
    <ToneBadge v-if="STATE_LABELS[state] !== code.status">{{ code.status }}</ToneBadge>
    {{ ' ' }}
    <ToneBadge :tone="TONES[state]">{{ STATE_LABELS[state] }}</ToneBadge>
  </span>
</template>

<style scoped>
.state {
  white-space: nowrap;
}
</style>
