<script setup lang="ts">
import { useBackendStore } from '@/stores/shared/backend'
import DateField from '../fields/DateField.vue'
import StatusField from '../fields/StatusField.vue'
import FormSection from './FormSection.vue'

const backend = useBackendStore()
</script>

<template>
  <FormSection title="Availability">
    <DateField field="start_date" calendar-label="Pick the first day" hint="Leave empty to start at once." />
    <DateField
      field="expiration_date"
      calendar-label="Pick the last day"
      :earliest="backend.today"
      :hint="`Valid through the end of this day, ${backend.timeZone} time.`"
    />
    <StatusField />
  </FormSection>
</template>
