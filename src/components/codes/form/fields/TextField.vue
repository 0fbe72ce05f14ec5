<script setup lang="ts">
import { ElInput } from 'element-plus'
import { useTermsFormContext } from '@/composables/codes/useTermsForm'
import type { TextFieldName } from '@/domain/codes/draft'
import TermField from './TermField.vue'

// Numbers are typed as text too: ElInputNumber clamps and rounds, which would change an amount without a word.
defineProps<{ field: TextFieldName; inputmode?: 'decimal' | 'numeric'; unit?: string; placeholder?: string }>()

const form = useTermsFormContext()
</script>

<template>
  <TermField v-slot="{ control }" :field="field">
    <ElInput
      v-bind="control"
      :model-value="form.draft[field]"
      :inputmode="inputmode"
      :placeholder="placeholder"
      @update:model-value="form.set(field, $event)"
    >
      <template v-if="unit" #suffix>{{ unit }}</template>
    </ElInput>
  </TermField>
</template>
