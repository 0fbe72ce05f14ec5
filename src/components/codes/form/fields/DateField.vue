<script setup lang="ts">
import DateInput from '@/components/ui/DateInput.vue'
import { useTermsFormContext } from '@/composables/codes/useTermsForm'
import TermField from './TermField.vue'

defineProps<{ field: 'start_date' | 'expiration_date'; calendarLabel: string; earliest?: string }>()

const form = useTermsFormContext()
</script>

<template>
  <TermField v-slot="{ control }" :field="field" is-optional>
    <DateInput
      v-bind="control"
      :model-value="form.draft[field]"
      :earliest="earliest"
      :calendar-label="calendarLabel"
      @update:model-value="form.set(field, $event)"
    />
  </TermField>
</template>
