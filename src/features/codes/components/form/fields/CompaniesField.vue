<script setup lang="ts">
import { computed } from 'vue'
import { splitCompanies, uniqueCompanies } from '@/domain/codes/companies'
import type { CompanyId } from '@/domain/codes/fields'
import { hasBengaliDigit } from '@/domain/shared/typedText'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import IdListInput from './IdListInput.vue'
import TermField from './TermField.vue'

const SEPARATOR = /[\s,;]/

const t = useTranslator(english)
const form = useTermsFormContext()
const companies = computed(() => form.draft.companies)

function add(listed: readonly CompanyId[], text: string): CompanyId[] {
  const added = splitCompanies(text)
  // With nothing added, a stored list stays as it came.
  return added.length > 0 ? uniqueCompanies([...listed, ...added]) : [...listed]
}

const hint = computed(() =>
  companies.value.length === 0 ? t('companies.any') : t('companies.only', { count: companies.value.length }),
)

const isBengali = (company: CompanyId): boolean => hasBengaliDigit(String(company))

const digitWarning = computed(() => {
  const found = companies.value.filter(isBengali)
  if (found.length === 0) return undefined
  return t(found.length === 1 ? 'companies.bengaliId' : 'companies.bengaliIds', {
    found: found.length,
    id: String(found[0]),
  })
})
</script>

<template>
  <TermField v-slot="{ control }" field="companies" :hint="hint">
    <IdListInput
      v-bind="control"
      :ids="companies"
      :separator="SEPARATOR"
      :add="add"
      :is-flagged="isBengali"
      @change="form.set('companies', $event)"
    />
    <div class="digit-note small" aria-live="polite">
      <NoticeBox v-if="digitWarning" tone="warning">{{ digitWarning }}</NoticeBox>
    </div>
  </TermField>
</template>

<style scoped>
/* It stays in the page so that a screen reader hears it fill, and takes no row of the field until then. */
.digit-note:empty {
  position: absolute;
}
</style>
