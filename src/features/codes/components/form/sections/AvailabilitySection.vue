<script setup lang="ts">
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import { useBackendStore } from '@/ui/stores/backend'
import DateField from '../fields/DateField.vue'
import StatusField from '../fields/StatusField.vue'
import FormSection from './FormSection.vue'

const t = useTranslator(english)
const backend = useBackendStore()
</script>

<template>
  <FormSection :title="t('codeForm.availability')">
    <DateField field="start_date" :calendar-label="t('codeForm.pickFirstDay')" :hint="t('hint.start')" />
    <DateField
      field="expiration_date"
      :calendar-label="t('codeForm.pickLastDay')"
      :earliest="backend.today"
      :hint="t('hint.expiry', { timeZone: backend.timeZone })"
    />
    <StatusField />
  </FormSection>
</template>
