<script setup lang="ts">
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import CompaniesField from '../fields/CompaniesField.vue'
import TextField from '../fields/TextField.vue'
import FormSection from './FormSection.vue'

const t = useTranslator(english)
</script>

<template>
  <FormSection :title="t('codeForm.limits')">
    <TextField field="discount_number_cap" :unit="t('codeForm.companies')" :hint="t('hint.numberCap')" />
    <TextField field="single_use_cap" :unit="t('codeForm.perCompany')" :hint="t('hint.singleUseCap')" />
    <TextField field="min_order_amount" :hint="t('hint.minimum')" />
    <CompaniesField class="wide" />
  </FormSection>
</template>
