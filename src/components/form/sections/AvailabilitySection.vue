<script setup lang="ts">
import DateInput from '@/components/ui/DateInput.vue'
import { useTermsFormContext } from '@/composables/useTermsForm'
import { useBackendStore } from '@/stores/backend'
import StatusField from '../fields/StatusField.vue'
import TermField from '../fields/TermField.vue'
import FormSection from './FormSection.vue'

const form = useTermsFormContext()
const backend = useBackendStore()
</script>

<template>
  <FormSection title="Availability">
    <TermField
      v-slot="{ control }"
      field="expiration_date"
      :hint="`Valid through the end of this day, ${backend.timeZone} time.`"
      is-optional
    >
      <DateInput
        v-bind="control"
        :model-value="form.draft.expiration_date"
        :earliest="backend.today"
        calendar-label="Pick the last day"
        @update:model-value="form.set('expiration_date', $event)"
      />
    </TermField>
    <StatusField />
  </FormSection>
</template>
