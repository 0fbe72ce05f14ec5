<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { splitCompanies, uniqueCompanies } from '@/domain/codes/companies'
import type { CompanyId } from '@/domain/codes/fields'
import { endsTypedId, hasAnySeparator, isPastedList } from '@/domain/companies/typedIds'
import { hasBengaliDigit } from '@/domain/shared/typedText'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import suggestionWords from '@/locales/en/suggestions'
import NameAndId from '@/ui/components/NameAndId.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useCompanyNames } from '../../../composables/useCompanyNames'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import IdListInput from './IdListInput.vue'
import TermField from './TermField.vue'

const t = useTranslator(english, suggestionWords)
const form = useTermsFormContext()
const companies = computed(() => form.draft.companies)
const tagged = shallowRef<CompanyId[]>([])
const { suggestions, nameOf, isUnknown, uncheckedIds, checkAgain } = useCompanyNames(() => tagged.value)

function isComplete(text: string, isPasted: boolean): boolean {
  if (!suggestions) return hasAnySeparator(text)
  return isPasted ? isPastedList(text) : endsTypedId(text, suggestions.items)
}

function add(listed: readonly CompanyId[], text: string): CompanyId[] {
  const added = splitCompanies(text)
  // With nothing added, a stored list stays as it came.
  return added.length > 0 ? uniqueCompanies([...listed, ...added]) : [...listed]
}

const hint = computed(() => {
  const count = companies.value.length
  if (count > 0) return t('companies.only', { count })
  return t(suggestions ? 'companyIds.any' : 'companies.any')
})

const isBengali = (company: CompanyId): boolean => hasBengaliDigit(String(company))

const digitWarning = computed(() => {
  // Where names are searched for, the text in the box may be one.
  const found = (suggestions ? tagged : companies).value.filter(isBengali)
  if (found.length === 0) return undefined
  return t(found.length === 1 ? 'companies.bengaliId' : 'companies.bengaliIds', {
    found: found.length,
    id: String(found[0]),
  })
})

const unknownWarning = computed(() => {
  const found = tagged.value.filter(isUnknown)
  if (found.length === 0) return undefined
  return t(found.length === 1 ? 'companyIds.unknownOne' : 'companyIds.unknownMany', {
    found: found.length,
    id: String(found[0]),
  })
})
</script>

<template>
  <TermField v-slot="{ control }" field="companies" :hint="hint">
    <IdListInput
      v-slot="{ id }"
      v-bind="control"
      :ids="companies"
      :is-complete="isComplete"
      :add="add"
      :suggestions="suggestions"
      :is-flagged="(id) => isBengali(id) || isUnknown(id)"
      @change="form.set('companies', $event)"
      @tagged="tagged = $event"
    >
      <NameAndId :id="id" :name="nameOf(id)" />
      <span v-if="isUnknown(id)" class="unknown">{{ t('companyIds.unknown') }}</span>
    </IdListInput>
    <div class="warnings stack small" aria-live="polite">
      <NoticeBox v-if="unknownWarning" tone="warning">{{ unknownWarning }}</NoticeBox>
      <NoticeBox v-if="digitWarning" tone="warning">{{ digitWarning }}</NoticeBox>
      <p v-if="uncheckedIds.length > 0" class="muted">
        {{ t('companyIds.unchecked', { count: uncheckedIds.length }) }}
        <button type="button" class="link-button" @click="checkAgain">{{ t('companyIds.check') }}</button>
      </p>
    </div>
  </TermField>
</template>

<style scoped>
.unknown {
  flex: none;
  margin-left: var(--space-2);
  color: var(--warning);
  font-size: 12px;
  font-weight: 600;
}

.warnings.stack {
  gap: 6px;
}

/* It stays in the page so that a screen reader hears it fill, and takes no row of the field until then. */
.warnings:empty {
  position: absolute;
}
</style>
