<script setup lang="ts">
import { describeTerm } from '@/domain/codes/describe'
import type { FieldOfKind } from '@/domain/codes/fields'
import { localize } from '@/i18n'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import SwitchInput from './SwitchInput.vue'
import TermField from './TermField.vue'

defineProps<{ field: FieldOfKind<'flag'> }>()

const form = useTermsFormContext()
</script>

<template>
  <TermField v-slot="{ control }" :field="field">
    <SwitchInput v-bind="control" :model-value="form.draft[field]" @update:model-value="form.set(field, $event)">{{
      localize(describeTerm(field, form.draft[field]))
    }}</SwitchInput>
  </TermField>
</template>
