<script setup lang="ts">
import RadioCards from '@/components/ui/RadioCards.vue'
import { useTermsFormContext } from '@/composables/codes/useTermsForm'
import { choiceLabel } from '@/domain/codes/describe'
import { FIELD_LABELS } from '@/domain/codes/discountCode'
import type { TextFieldName } from '@/domain/codes/draft'
import TermField from './TermField.vue'

defineProps<{ field: TextFieldName; choices: readonly string[] }>()

const form = useTermsFormContext()
</script>

<template>
  <TermField v-slot="{ control }" :field="field" is-group>
    <RadioCards
      v-bind="control"
      :model-value="form.draft[field]"
      :label="FIELD_LABELS[field]"
      :options="choices.map((value) => ({ value, label: choiceLabel(value) }))"
      @update:model-value="form.set(field, $event)"
    />
  </TermField>
</template>
