<script setup lang="ts">
import { computed } from 'vue'
import { FIELDS, fieldLabel, type TermField } from '@/domain/codes/fields'
import { localize } from '@/i18n'
import FormField from '@/ui/components/FormField.vue'
import { useTermsFormContext } from '../../../composables/useTermsForm'

const props = defineProps<{ field: TermField; hint?: string; isGroup?: boolean }>()

const form = useTermsFormContext()
const isOptional = computed(() => {
  const { kind, isOptional } = FIELDS[props.field]
  return isOptional ?? (kind === 'companies' || kind === 'plans' || kind === 'pairs')
})

function onFocusOut({ currentTarget, relatedTarget }: FocusEvent): void {
  const staysInside =
    currentTarget instanceof Node && relatedTarget instanceof Node && currentTarget.contains(relatedTarget)
  if (!staysInside) form.touch(props.field)
}
</script>

<template>
  <FormField
    v-if="form.isShown(field)"
    v-slot="{ control }"
    :label="localize(fieldLabel(field))"
    :hint="hint"
    :error="form.errorOf(field)"
    :is-optional="isOptional"
    :is-locked="form.isDisabled(field)"
    :is-group="isGroup"
    @focusout="onFocusOut"
  >
    <slot :control="{ ...control, disabled: form.isDisabled(field) }" />
  </FormField>
</template>
