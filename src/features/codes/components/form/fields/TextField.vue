<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed } from 'vue'
import { FIELDS, type FieldKind, type FieldOfKind } from '@/domain/codes/fields'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import TermField from './TermField.vue'

const INPUT_MODES: Partial<Record<FieldKind, 'decimal' | 'numeric'>> = {
  count: 'numeric',
  money: 'decimal',
  discount: 'decimal',
}

// Numbers are typed as text too: ElInputNumber clamps and rounds, which would change an amount without a word.
const props = defineProps<{ field: FieldOfKind<'text' | 'count' | 'money' | 'discount'>; unit?: string }>()

const t = useTranslator(english)
const form = useTermsFormContext()
const kind = computed(() => FIELDS[props.field].kind)
</script>

<template>
  <TermField v-slot="{ control }" :field="field">
    <ElInput
      v-bind="control"
      :model-value="form.draft[field]"
      :inputmode="INPUT_MODES[kind]"
      @update:model-value="form.set(field, $event)"
    >
      <template v-if="unit || kind === 'money'" #suffix>{{ unit ?? t('codeForm.bdt') }}</template>
    </ElInput>
  </TermField>
</template>
