<script setup lang="ts">
import { computed } from 'vue'
import { useTermsFormContext } from '@/composables/codes/useTermsForm'
import { AMOUNT_TYPES } from '@/domain/codes/fields'
import ChoiceField from '../fields/ChoiceField.vue'
import TextField from '../fields/TextField.vue'
import FormSection from './FormSection.vue'

const form = useTermsFormContext()
const isFixed = computed(() => form.draft.discount_amount_type === 'fixed')
</script>

<template>
  <FormSection title="Discount">
    <ChoiceField
      class="wide"
      field="discount_amount_type"
      :choices="AMOUNT_TYPES"
      hint="Take a share of the invoice, or the same amount in BDT every time."
    />
    <TextField
      field="discount_value"
      inputmode="decimal"
      :unit="isFixed ? 'BDT' : '%'"
      :hint="isFixed ? 'The amount taken off, above 0.' : 'The share taken off, from 1 to 100.'"
    />
    <TextField
      field="discount_amount_cap"
      inputmode="decimal"
      unit="BDT"
      hint="The most that comes off one invoice."
      is-optional
    />
  </FormSection>
</template>
