<script setup lang="ts">
import { useTermsFormContext } from '@/composables/codes/useTermsForm'
import { choiceLabel } from '@/domain/codes/fields'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import ChoiceField from '../fields/ChoiceField.vue'
import CodeField from '../fields/CodeField.vue'
import TextField from '../fields/TextField.vue'
import FormSection from './FormSection.vue'

const t = useTranslator(english)
const form = useTermsFormContext()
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
  </FormSection>
</template>
