<script setup lang="ts">
import { computed } from 'vue'
import { useTermsFormContext } from '@/composables/codes/useTermsForm'
import { DISCOUNT_TYPES, DURATION_TYPES } from '@/domain/codes/fields'
import ChoiceField from '../fields/ChoiceField.vue'
import CodeField from '../fields/CodeField.vue'
import TextField from '../fields/TextField.vue'
import FormSection from './FormSection.vue'

const form = useTermsFormContext()

// A type that only the backend knows stays on offer for the code that has it.
const types = computed(() => [...new Set([...DISCOUNT_TYPES, form.original()?.discount_type ?? ''])].filter(Boolean))
</script>

<template>
  <FormSection title="Campaign">
    <TextField field="name" hint="For your team. Customers never see it." />
    <CodeField />
    <ChoiceField
      class="wide"
      field="discount_type"
      :choices="types"
      hint="An introductory period keeps applying to renewals. The others apply once."
    />
    <ChoiceField field="duration_type" :choices="DURATION_TYPES" hint="Count calendar months, or invoices." />
    <TextField
      field="duration_value"
      inputmode="numeric"
      :unit="form.draft.duration_type"
      hint="How long each company keeps the discount."
    />
  </FormSection>
</template>
