<script setup lang="ts">
import { computed } from 'vue'
import TermsSummary from '@/components/codes/TermsSummary.vue'
import InstantText from '@/components/ui/InstantText.vue'
import { countOfCompanies, formatTerm, formatUsage } from '@/domain/codes/describe'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { explainState } from '@/domain/codes/summary'
import { useBackendStore } from '@/stores/shared/backend'

const MOST_COMPANIES_SHOWN = 20

const props = defineProps<{ code: DiscountCode }>()

const backend = useBackendStore()

const facts = computed(() => {
  const { code } = props
  const more = code.companies.length - MOST_COMPANIES_SHOWN
  return Object.entries({
    Name: code.name,
    Type: formatTerm('discount_type', code.discount_type),
    Usage: formatUsage(code),
    Companies:
      formatTerm('companies', code.companies.slice(0, MOST_COMPANIES_SHOWN)) +
      (more > 0 ? ` and ${countOfCompanies(more)} more` : ''),
    Metadata: Object.keys(code.metadata ?? {}).length > 0 && formatTerm('metadata', code.metadata),
  }).filter(([, value]) => value)
})
</script>

<template>
  <section class="card padded stack" aria-labelledby="terms-title">
    <h2 id="terms-title">Terms</h2>
    <TermsSummary :terms="code" />
    <dl class="facts small">
      <dt>State</dt>
      <dd>{{ explainState(code, backend.today) }}</dd>
      <template v-for="[label, value] in facts" :key="label">
        <dt>{{ label }}</dt>
        <dd>{{ value }}</dd>
      </template>
      <template v-if="code.created_at">
        <dt>Created</dt>
        <dd><InstantText :at="code.created_at" /> {{ code.created_by && `by ${code.created_by}` }}</dd>
      </template>
    </dl>
  </section>
</template>

<style scoped>
.facts {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 6px var(--space-5);
  padding-top: var(--space-4);
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
}

dt {
  color: var(--text-muted);
}
</style>
