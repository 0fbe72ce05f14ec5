<script setup lang="ts">
import { computed } from 'vue'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import RadioCards from '@/components/ui/RadioCards.vue'
import { QUESTION_CHOICES } from '@/domain/import/answers'
import { dateOrderQuestion } from '@/domain/import/conventions'
import { restrictionWarning } from '@/domain/import/questions'
import type { Outline } from '@/domain/import/session'
import type { DateOrder } from '@/domain/shared/readDate'
import { useImportStore } from '@/stores/import/importing'

const DATE_ORDERS = [
  { value: 'dmy', label: 'Day first', description: '01/02 is 1 February' },
  { value: 'mdy', label: 'Month first', description: '01/02 is 2 January' },
]

const props = defineProps<{ headings: readonly string[]; outline: Outline }>()

const store = useImportStore()
const ignored = computed(() => store.choices.ignoredColumns ?? [])
const doubtfulColumns = computed(() =>
  props.outline.unusedColumns.filter(
    (column) => props.outline.restrictingColumns.includes(column) || ignored.value.includes(column),
  ),
)

const headingOf = (column: number): string => props.headings[column] || `#${column + 1}`

function toggleIgnored(column: number): void {
  const others = ignored.value.filter((other) => other !== column)
  void store.check({ ignoredColumns: ignored.value.includes(column) ? others : [...others, column] })
}
</script>

<template>
  <div v-if="outline.questions.ambiguousDate || store.choices.dateOrder" class="question">
    <NoticeBox v-if="outline.questions.ambiguousDate" tone="warning">
      {{ dateOrderQuestion(outline.questions.ambiguousDate) }}
    </NoticeBox>
    <RadioCards
      :model-value="store.choices.dateOrder ?? ''"
      label="Order of day and month"
      :options="DATE_ORDERS"
      @update:model-value="store.check({ dateOrder: $event as DateOrder })"
    />
  </div>
  <div v-for="{ topic, text, answer } in outline.asked" :key="topic" class="question">
    <NoticeBox :tone="answer ? 'info' : 'warning'">{{ text }}</NoticeBox>
    <RadioCards
      :model-value="store.choices[topic] ?? answer ?? ''"
      v-bind="QUESTION_CHOICES[topic]"
      @update:model-value="store.check({ [topic]: $event })"
    />
  </div>
  <div v-for="column in doubtfulColumns" :key="column" class="question">
    <NoticeBox :tone="ignored.includes(column) ? 'info' : 'warning'">
      {{ restrictionWarning(headingOf(column)) }} Choose it for a field above, or import without it.
    </NoticeBox>
    <label class="check">
      <input type="checkbox" :checked="ignored.includes(column)" @change="toggleIgnored(column)" />
      Import without “{{ headingOf(column) }}”
    </label>
  </div>
</template>

<style scoped>
.question {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  overflow-wrap: anywhere;
}
</style>
