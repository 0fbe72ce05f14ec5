<script setup lang="ts">
import { ElInput } from 'element-plus'
import { useField } from 'vee-validate'
import { computed, watch } from 'vue'
import { localize } from '@/i18n'
import { unpackMessage } from '@/i18n/message'
import type { Suggestions } from '../composables/useSuggestions'
import ComboBox from './ComboBox.vue'
import FormField from './FormField.vue'
import RadioCards from './RadioCards.vue'

const props = defineProps<{
  /** Its key in the values of the nearest `useForm`. */
  name: string
  label: string
  hint?: string
  isOptional?: boolean
  type?: 'email' | 'password'
  autocomplete?: 'name' | 'username' | 'current-password' | 'new-password'
  inputmode?: 'decimal' | 'numeric'
  /** A chosen suggestion puts its id in the box. */
  suggestions?: Suggestions
  /** Makes it a choice. */
  options?: readonly { value: string; label: string; description?: string }[]
}>()

// An error comes on submitting, and stays until the field changes.
const { value, errorMessage, setErrors } = useField<string>(() => props.name, undefined, {
  validateOnValueUpdate: false,
})
watch(value, () => setErrors([]))
const error = computed(() => errorMessage.value && localize(unpackMessage(errorMessage.value)))
</script>

<template>
  <FormField
    v-slot="{ control }"
    :label="label"
    :hint="hint"
    :error="error"
    :is-optional="isOptional"
    :is-group="!!options"
  >
    <RadioCards v-if="options" v-bind="control" v-model="value" :label="label" :options="options" is-stacked />
    <ComboBox
      v-else-if="suggestions"
      v-bind="control"
      v-model="value"
      :name="name"
      :suggestions="suggestions"
      spellcheck="false"
      @choose="value = String($event.id)"
    />
    <ElInput
      v-else
      v-bind="control"
      v-model="value"
      :name="name"
      :type="type"
      :inputmode="inputmode"
      :autocomplete="autocomplete ?? 'off'"
    />
  </FormField>
</template>
