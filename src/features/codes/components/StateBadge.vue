<script setup lang="ts">
import { computed } from 'vue'
import { stateLabel } from '@/domain/codes/describe'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { choiceLabel } from '@/domain/codes/fields'
import { stateOf, type CodeState } from '@/domain/codes/state'
import { localize } from '@/i18n'
import ToneBadge, { type Tone } from '@/ui/components/ToneBadge.vue'
import { useBackendStore } from '@/ui/stores/backend'

const TONES: Record<CodeState, Tone> = {
  active: 'success',
  scheduled: 'accent',
  inactive: 'neutral',
  expired: 'warning',
  used_up: 'warning',
}

const props = defineProps<{ code: DiscountCode }>()

const backend = useBackendStore()
const state = computed(() => stateOf(props.code, backend.today))
</script>

<template>
  <span class="state">
    <ToneBadge v-if="state !== 'active' && state !== 'inactive'">{{ localize(choiceLabel(code.status)) }}</ToneBadge>
    {{ ' ' }}
    <ToneBadge :tone="TONES[state]">{{ localize(stateLabel(state)) }}</ToneBadge>
  </span>
</template>

<style scoped>
.state {
  white-space: nowrap;
}

@media print {
  .state {
    white-space: normal;
  }
}
</style>
