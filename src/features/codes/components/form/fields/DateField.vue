<script setup lang="ts">
import { fieldLabel, type FieldOfKind } from '@/domain/codes/fields'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import DateInput from '@/ui/components/DateInput.vue'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import TermField from './TermField.vue'

defineProps<{ field: FieldOfKind<'date'>; calendarLabel?: string; earliest?: string }>()

const t = useTranslator(english)
const form = useTermsFormContext()
</script>

<template>
  <TermField v-slot="{ control }" :field="field">
    <DateInput
      v-bind="control"
      :model-value="form.draft[field]"
      :earliest="earliest"
      :calendar-label="calendarLabel ?? t('codeForm.pickDay', { label: fieldLabel(field) })"
      @update:model-value="form.set(field, $event)"
    />
  </TermField>
</template>
