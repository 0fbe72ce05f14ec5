<script setup lang="ts">
import { choiceLabel } from '@/domain/codes/fields'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import SwitchInput from './SwitchInput.vue'
import TermField from './TermField.vue'

const t = useTranslator(english)
const form = useTermsFormContext()
</script>

<template>
  <TermField v-slot="{ control }" field="status" :hint="t('hint.status')">
    <SwitchInput
      v-bind="control"
      :model-value="form.draft.status === 'Active'"
      @update:model-value="form.set('status', $event ? 'Active' : 'Inactive')"
      >{{ localize(choiceLabel(form.draft.status)) }}</SwitchInput
    >
  </TermField>
</template>
