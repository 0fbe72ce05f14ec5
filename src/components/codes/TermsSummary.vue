<script setup lang="ts">
import { computed } from 'vue'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { mostCost, summarise } from '@/domain/codes/summary'
import { formatPoisha } from '@/domain/shared/money'
import { useBackendStore } from '@/stores/shared/backend'

const props = defineProps<{ terms: Partial<DiscountCode>; /** How many codes share these terms. */ codes?: number }>()

const backend = useBackendStore()

const sentence = computed(() => summarise(props.terms, backend.timeZone))
const cost = computed(() => mostCost(props.terms, props.codes))
</script>

<template>
  <p v-if="sentence" class="sentence">{{ sentence }}</p>
  <p v-else class="muted">Enter a discount value, and the offer is spelled out here.</p>
  <NoticeBox v-if="cost.kind === 'unbounded'" tone="warning" class="small">
    The cost is unbounded: {{ cost.because }}.
  </NoticeBox>
  <dl v-else-if="cost.kind === 'bounded'" class="cost">
    <dt class="muted small">The most {{ codes ? 'the batch' : 'it' }} can cost</dt>
    <dd>
      {{ formatPoisha(cost.poisha) }}
      <span v-if="cost.assumesMonthlyInvoices" class="muted small">at one invoice a month</span>
    </dd>
  </dl>
</template>

<style scoped>
.sentence {
  font-size: 15px;
}

.cost {
  padding-top: var(--space-4);
  border-top: 1px solid var(--border);
}

dd {
  font-size: 20px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  overflow-wrap: anywhere;
}

dd span {
  display: block;
  font-weight: 400;
}
</style>
