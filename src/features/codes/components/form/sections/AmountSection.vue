<script setup lang="ts">
import { computed } from 'vue'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import ChoiceField from '../fields/ChoiceField.vue'
import TextField from '../fields/TextField.vue'
import FormSection from './FormSection.vue'

const t = useTranslator(english)
const form = useTermsFormContext()
const isFixed = computed(() => form.draft.discount_amount_type === 'fixed')
</script>

<template>
  <FormSection :title="t('codeForm.discount')">
    <ChoiceField class="wide" field="discount_amount_type" :hint="t('hint.amountType')" />
    <TextField
      field="discount_value"
      :unit="isFixed ? t('codeForm.bdt') : '%'"
      :hint="t(isFixed ? 'hint.fixed' : 'hint.percentage')"
    />
    <TextField field="discount_amount_cap" :hint="t('hint.amountCap')" />
  </FormSection>
</template>
