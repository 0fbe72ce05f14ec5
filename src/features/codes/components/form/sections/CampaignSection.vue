<script setup lang="ts">
import { computed } from 'vue'
import { choiceLabel } from '@/domain/codes/fields'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useBackendStore } from '@/ui/stores/backend'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import ChoiceField from '../fields/ChoiceField.vue'
import CodeField from '../fields/CodeField.vue'
import TextField from '../fields/TextField.vue'
import FormSection from './FormSection.vue'

const t = useTranslator(english)
const form = useTermsFormContext()
const backend = useBackendStore()

const annualHint = computed(() => {
  const { duration_type: unit, discount_amount_type: amountType } = form.draft
  // Another backend bills by rules of its own.
  if (!backend.isFull || !form.isShown('duration_type')) return undefined
  if (unit === 'invoices') return t('hint.annualInvoices')
  if (unit === 'months') return t(amountType === 'fixed' ? 'hint.annualFixed' : 'hint.annualPercentage')
  return undefined
})
</script>

<template>
  <FormSection :title="t('codeForm.campaign')">
    <TextField field="name" :hint="t('hint.name')" />
    <CodeField />
    <ChoiceField class="wide" field="discount_type" :hint="t('hint.type')" />
    <ChoiceField field="duration_type" :hint="t('hint.durationType')" />
    <TextField
      field="duration_value"
      :unit="localize({ lowerCase: choiceLabel(form.draft.duration_type) })"
      :hint="t('hint.duration')"
    />
    <NoticeBox v-if="annualHint" class="wide small annual">{{ annualHint }}</NoticeBox>
  </FormSection>
</template>

<style scoped>
.annual {
  margin-bottom: var(--space-4);
}
</style>
