<script setup lang="ts">
import CompaniesField from '../fields/CompaniesField.vue'
import TextField from '../fields/TextField.vue'
import FormSection from './FormSection.vue'
</script>

<template>
  <FormSection title="Who can redeem it">
    <TextField
      field="discount_number_cap"
      inputmode="numeric"
      unit="companies"
      hint="How many different companies can use it."
    />
    <TextField
      field="single_use_cap"
      inputmode="numeric"
      unit="per company"
      hint="How many times one company can use it."
    />
    <TextField
      field="min_order_amount"
      inputmode="decimal"
      unit="BDT"
      hint="A smaller order cannot redeem it."
      is-optional
    />
    <CompaniesField class="wide" />
  </FormSection>
</template>
