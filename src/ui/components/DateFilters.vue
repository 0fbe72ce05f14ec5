<script setup lang="ts">
import { reactive, shallowRef, watch } from 'vue'
import type { DateRange } from '@/domain/reports/discounts'
import { isCalendarDate } from '@/domain/shared/calendar'
import { readDate } from '@/domain/shared/readDate'
import { localize, useTranslator } from '@/i18n'
import { messagesOf, type Localizable } from '@/i18n/message'
import dateFilters from '@/locales/en/dateFilters'
import DateInput from './DateInput.vue'
import FormField from './FormField.vue'

const ENDS = ['from', 'to'] as const

const props = defineProps<{ range: DateRange }>()
const emit = defineEmits<{ change: [range: DateRange] }>()

const t = useTranslator(dateFilters)
const typed = reactive({ from: '', to: '' })
const problems = shallowRef<{ from?: Localizable; to?: Localizable }>({})

watch(
  [() => props.range.from, () => props.range.to],
  ([from = '', to = '']) => {
    Object.assign(typed, { from, to })
    problems.value = {}
  },
  { immediate: true },
)

function apply(): void {
  const [from, to] = ENDS.map((end) => (typed[end].trim() ? readDate(typed[end]) : undefined))
  const isBackwards = from?.value && to?.value && from.value > to.value
  problems.value = {
    from: from?.problem,
    to: isBackwards ? messagesOf(dateFilters)('dateFilter.backwards') : to?.problem,
  }
  if (!problems.value.from && !problems.value.to) emit('change', { from: from?.value, to: to?.value })
}

/** A whole date, as the calendar gives, applies at once. Anything else waits for Enter or for the focus to leave. */
function type(end: (typeof ENDS)[number], text: string): void {
  typed[end] = text
  if (isCalendarDate(text)) apply()
}
</script>

<template>
  <FormField
    v-for="end in ENDS"
    :key="end"
    v-slot="{ control }"
    :label="t(`dateFilter.${end}`)"
    :error="localize(problems[end])"
  >
    <DateInput
      v-bind="{ ...control, 'aria-required': undefined }"
      :model-value="typed[end]"
      :calendar-label="t(`dateFilter.${end}Calendar`)"
      @update:model-value="type(end, $event)"
      @change="apply"
    />
  </FormField>
</template>
