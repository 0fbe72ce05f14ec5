<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed } from 'vue'
import type { PlainForm } from '@/composables/shared/usePlainForm'
import FormField from './FormField.vue'
import RadioCards from './RadioCards.vue'

const props = defineProps<{
  form: PlainForm
  name: string
  label: string
  type?: 'email' | 'password'
  autocomplete?: 'name' | 'username' | 'current-password' | 'new-password'
  /** Makes it a choice. */
  options?: readonly { value: string; label: string; description?: string }[]
}>()

const value = computed({
  get: () => props.form.values[props.name] ?? '',
  set: (text) => props.form.set({ [props.name]: text }),
})
</script>

<template>
  <FormField v-slot="{ control }" :label="label" :error="form.errors.value[name]" :is-group="!!options">
    <RadioCards v-if="options" v-bind="control" v-model="value" :label="label" :options="options" is-stacked />
    <ElInput v-else v-bind="control" v-model="value" :name="name" :type="type" :autocomplete="autocomplete ?? 'off'" />
  </FormField>
</template>
