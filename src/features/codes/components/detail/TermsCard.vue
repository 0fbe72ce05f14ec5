<script setup lang="ts">
import { computed } from 'vue'
import { describeActor } from '@/domain/access/describe'
import { describeTerm, describeUsage } from '@/domain/codes/describe'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { fieldLabel } from '@/domain/codes/fields'
import { explainState, factsBesideSummary } from '@/domain/codes/summary'
import { companyLabel } from '@/domain/companies/companyLabel'
import { localize, useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codePage'
import suggestionWords from '@/locales/en/suggestions'
import InstantText from '@/ui/components/InstantText.vue'
import RichText from '@/ui/components/RichText.vue'
import { useBackendStore } from '@/ui/stores/backend'
import { useCompanyNames } from '../../composables/useCompanyNames'
import TermsSummary from '../TermsSummary.vue'

const MOST_COMPANIES_SHOWN = 20

const props = defineProps<{ code: DiscountCode }>()

const t = useTranslator(english, suggestionWords)
const message = messagesOf(english)
const backend = useBackendStore()

const shownIds = computed(() => props.code.companies.slice(0, MOST_COMPANIES_SHOWN))
const { nameOf, isUnknown } = useCompanyNames(() => shownIds.value)

const companies = computed(() => {
  const labels = shownIds.value.map((id) =>
    isUnknown(id) ? t('companyIds.markedUnknown', { id: String(id) }) : companyLabel(id, nameOf(id)),
  )
  const shown = describeTerm('companies', labels)
  const count = props.code.companies.length - MOST_COMPANIES_SHOWN
  return count > 0 ? message('codePage.moreCompanies', { companies: shown, count }) : shown
})

const facts = computed(() => {
  const { code } = props
  return [
    { label: message('codePage.state'), text: explainState(code, backend.today) },
    ...(code.name ? [{ label: fieldLabel('name'), text: code.name }] : []),
    { label: message('codePage.type'), text: describeTerm('discount_type', code.discount_type) },
    { label: message('codePage.usage'), text: describeUsage(code) },
    { label: fieldLabel('companies'), text: companies.value },
    ...factsBesideSummary(code),
  ]
})
</script>

<template>
  <section class="card padded stack" aria-labelledby="terms-title">
    <h2 id="terms-title">{{ t('codePage.terms') }}</h2>
    <TermsSummary :terms="code" />
    <dl class="facts small">
      <template v-for="{ label, text } in facts" :key="label.key">
        <dt>{{ localize(label) }}</dt>
        <dd>{{ localize(text) }}</dd>
      </template>
      <template v-if="code.created_at">
        <dt>{{ t('codePage.created') }}</dt>
        <dd>
          <RichText
            v-if="code.created_by"
            :message="message('codePage.createdBy', { at: code.created_at, name: describeActor(code.created_by) })"
          >
            <template #at><InstantText :at="code.created_at" /></template>
          </RichText>
          <InstantText v-else :at="code.created_at" />
        </dd>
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
