<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed, ref, useId } from 'vue'
import { choiceLabel } from '@/domain/codes/fields'
import type { SheetField } from '@/domain/import/layout'
import type { FieldSource } from '@/domain/import/sources'
import { localize, useTranslator } from '@/i18n'
import common from '@/locales/en/common'
import importScreen from '@/locales/en/importScreen'
import terms from '@/locales/en/terms'
import SelectInput from '@/ui/components/SelectInput.vue'

const props = defineProps<{ field: SheetField; headings: readonly string[]; source?: FieldSource; problem?: string }>()
const emit = defineEmits<{ change: [source: FieldSource | null] }>()

const t = useTranslator(common, importScreen, terms)
const id = useId()
const choices = computed(() =>
  props.field.kind === 'flag'
    ? [
        { value: 'false', label: t('terms.no') },
        { value: 'true', label: t('terms.yes') },
      ]
    : (props.field.choices ?? []).map((choice) => ({ value: choice, label: localize(choiceLabel(choice)) })),
)
const value = ref(props.source && 'value' in props.source ? props.source.value : (choices.value[0]?.value ?? ''))

const options = computed(() => [
  { value: '', label: t('import.notInFile') },
  ...(props.field.isKey ? [] : [{ value: 'value', label: t('import.oneValue') }]),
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
    <label :for="id" class="small">{{ localize(field.label) }}</label>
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
        :options="choices"
        :aria-label="t('import.forAllRows', { field: field.label })"
        @change="emit('change', { value })"
      />
      <ElInput
        v-else
        v-model="value"
        :aria-label="t('import.forAllRows', { field: field.label })"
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
