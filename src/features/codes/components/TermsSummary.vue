<script setup lang="ts">
import { computed } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { mostCost, summarise } from '@/domain/codes/summary'
import { localize, useTranslator } from '@/i18n'
import { poisha } from '@/i18n/message'
import english from '@/locales/en/summary'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useBackendStore } from '@/ui/stores/backend'

const props = defineProps<{ terms: Partial<DiscountCode>; /** How many codes share these terms. */ codes?: number }>()

const t = useTranslator(english)
const backend = useBackendStore()

const sentence = computed(() => summarise(props.terms, backend.timeZone))
const cost = computed(() => mostCost(props.terms, props.codes))
</script>

<template>
  <p v-if="sentence" class="sentence">{{ localize(sentence) }}</p>
  <p v-else class="muted">{{ t('summary.empty') }}</p>
  <NoticeBox v-if="cost.kind === 'unbounded'" tone="warning" class="small">
    {{ localize(cost.warning) }}
  </NoticeBox>
  <dl v-else-if="cost.kind === 'bounded'" class="cost">
    <dt class="muted small">{{ t(codes ? 'cost.ofBatch' : 'cost.ofCode') }}</dt>
    <dd>
      {{ localize(poisha(cost.poisha)) }}
      <span v-if="cost.assumesMonthlyInvoices" class="muted small">{{ t('cost.monthly') }}</span>
      <span v-if="cost.isSetByBudget" class="muted small">{{ t('cost.byBudget') }}</span>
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
