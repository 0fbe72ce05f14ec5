<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed, ref, useId } from 'vue'
import { describeTerm } from '@/domain/codes/describe'
import { FIELDS, fieldLabel, type TermField } from '@/domain/codes/fields'
import type { FieldSource } from '@/domain/import/sources'
import { localize, useTranslator } from '@/i18n'
import common from '@/locales/en/common'
import importScreen from '@/locales/en/importScreen'
import SelectInput from '@/ui/components/SelectInput.vue'

const props = defineProps<{ field: TermField; headings: readonly string[]; source?: FieldSource; problem?: string }>()
const emit = defineEmits<{ change: [source: FieldSource | null] }>()

const t = useTranslator(common, importScreen)
const id = useId()
const choices: readonly (string | boolean)[] =
  FIELDS[props.field].kind === 'flag' ? [false, true] : (FIELDS[props.field].choices ?? [])
const value = ref(props.source && 'value' in props.source ? props.source.value : String(choices[0] ?? ''))

const options = computed(() => [
  { value: '', label: t('import.notInFile') },
  ...(props.field === 'discount_code' ? [] : [{ value: 'value', label: t('import.oneValue') }]),
  ...props.headings.map((heading, column) => ({
    value: String(column),
    label: t('common.labelled', { label: column + 1, text: heading.slice(0, 60) || t('import.noHeading') }),
  })),
])

const chosen = computed({
  get: () => (!props.source ? '' : 'value' in props.source ? 'value' : String(props.source.column)),
  set: (option) =>
    emit('change', option === '' ? null : option === 'value' ? { value: value.value } : { column: Number(option) }),
})
</script>

<template>
  <div class="choice">
    <label :for="id" class="small">{{ localize(fieldLabel(field)) }}</label>
    <SelectInput
      :id="id"
      v-model="chosen"
      :options="options"
      :class="{ muted: !chosen }"
      :aria-invalid="!!problem"
      :aria-describedby="problem && `${id}-problem`"
    />
    <template v-if="chosen === 'value'">
      <SelectInput
        v-if="choices.length > 0"
        v-model="value"
        :options="choices.map((choice) => ({ value: String(choice), label: localize(describeTerm(field, choice)) }))"
        :aria-label="t('import.forAllRows', { field: fieldLabel(field) })"
        @change="emit('change', { value })"
      />
      <ElInput
        v-else
        v-model="value"
        :aria-label="t('import.forAllRows', { field: fieldLabel(field) })"
        @change="emit('change', { value })"
      />
    </template>
    <p v-if="problem" :id="`${id}-problem`" class="problem small">{{ problem }}</p>
  </div>
</template>

<style scoped>
.choice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: var(--space-1);
}

label {
  font-weight: 500;
}

.problem {
  color: var(--danger);
}
</style>
