<script setup lang="ts">
import { computed } from 'vue'
import { FIELDS, choiceLabel, fieldLabel, type FieldOfKind } from '@/domain/codes/fields'
import { localize } from '@/i18n'
import RadioCards from '@/ui/components/RadioCards.vue'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import TermField from './TermField.vue'

const props = defineProps<{ field: FieldOfKind<'choice'> }>()

const form = useTermsFormContext()

// A choice that only the backend knows stays on offer for the code that has it.
const options = computed(() =>
  [...new Set([...(FIELDS[props.field].choices ?? []), form.original()?.[props.field] ?? ''])]
    .filter(Boolean)
    .map((value) => ({ value, label: localize(choiceLabel(value)) })),
)
</script>

<template>
  <TermField v-slot="{ control }" :field="field" is-group>
    <RadioCards
      v-bind="control"
      :model-value="form.draft[field]"
      :label="localize(fieldLabel(field))"
      :options="options"
      @update:model-value="form.set(field, $event)"
    />
  </TermField>
</template>
