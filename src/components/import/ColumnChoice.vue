<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed, ref, useId } from 'vue'
import SelectInput from '@/components/ui/SelectInput.vue'
import { choiceLabel } from '@/domain/codes/describe'
import { FIELD_LABELS } from '@/domain/codes/discountCode'
import type { TermField } from '@/domain/codes/fields'
import { choicesOf } from '@/domain/import/choiceWords'
import type { FieldSource } from '@/domain/import/sources'

const props = defineProps<{ field: TermField; headings: readonly string[]; source?: FieldSource; problem?: string }>()
const emit = defineEmits<{ change: [source: FieldSource | null] }>()

const id = useId()
const choices = choicesOf(props.field)
const value = ref(props.source && 'value' in props.source ? props.source.value : (choices[0] ?? ''))

const options = computed(() => [
  { value: '', label: 'Not in the file' },
  ...(props.field === 'discount_code' ? [] : [{ value: 'value', label: 'One value for all rows' }]),
  ...props.headings.map((heading, column) => ({
    value: String(column),
    label: `${column + 1}: ${heading.slice(0, 60) || 'no heading'}`,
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
    <label :for="id" class="small">{{ FIELD_LABELS[field] }}</label>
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
        :options="choices.map((choice) => ({ value: choice, label: choiceLabel(choice) }))"
        :aria-label="`${FIELD_LABELS[field]} for all rows`"
        @change="emit('change', { value })"
      />
      <ElInput
        v-else
        v-model="value"
        :aria-label="`${FIELD_LABELS[field]} for all rows`"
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
