<script setup lang="ts">
import FormField from '@/components/ui/FormField.vue'
import { useTermsFormContext } from '@/composables/codes/useTermsForm'
import { FIELD_LABELS } from '@/domain/codes/discountCode'
import type { TermField } from '@/domain/codes/fields'

const props = defineProps<{ field: TermField; hint?: string; isOptional?: boolean; isGroup?: boolean }>()

const form = useTermsFormContext()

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
    :label="FIELD_LABELS[field]"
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
