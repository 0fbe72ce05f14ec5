<script setup lang="ts">
import FormField from './FormField.vue'
import SelectInput from './SelectInput.vue'

defineProps<{ label: string; options: readonly { value: string; label: string }[] }>()

const chosen = defineModel<string>({ required: true })
</script>

<template>
  <FormField v-slot="{ control }" :label="label">
    <SelectInput :id="control.id" v-model="chosen" :options="options" />
  </FormField>
</template>
