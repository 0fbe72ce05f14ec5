<script setup lang="ts">
import { ref, watch } from 'vue'
import { editsOf, emptyDraft } from '@/domain/codes/draft'
import type { TermField } from '@/domain/codes/fields'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import FlagField from '../fields/FlagField.vue'
import PlansField from '../fields/PlansField.vue'
import TextField from '../fields/TextField.vue'
import FormSection from './FormSection.vue'

const FOLDED: readonly TermField[] = ['plans', 'first_order_only', 'combinable', 'budget_amount']

defineProps<{ isBatch?: boolean }>()

const t = useTranslator(english)
const form = useTermsFormContext()

// It opens by itself, but only the admin folds it: emptying a field must not take that field away.
const isOpen = ref(false)
watch(
  () => FOLDED.filter((field) => field in editsOf(form.draft, emptyDraft()) || form.errorOf(field)).join(),
  (inUse) => (isOpen.value ||= inUse !== ''),
  { immediate: true },
)
</script>

<template>
  <FormSection
    v-if="FOLDED.some(form.isShown)"
    v-model:open="isOpen"
    :title="t('codeForm.moreTerms')"
    :contents="t('codeForm.moreTermsContents')"
  >
    <PlansField class="wide" />
    <FlagField field="first_order_only" :hint="t('hint.firstOrder')" />
    <FlagField field="combinable" :hint="t('hint.combinable')" />
    <TextField field="budget_amount" :hint="t(isBatch ? 'hint.budgetOfEach' : 'hint.budget')" />
  </FormSection>
</template>
