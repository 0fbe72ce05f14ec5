<script setup lang="ts">
import { computed } from 'vue'
import { dateOrderQuestion } from '@/domain/import/conventions'
import { columnName } from '@/domain/import/messages'
import { restrictionWarning } from '@/domain/import/otherColumns'
import type { SheetOutline } from '@/domain/import/SheetSession'
import type { DateOrder } from '@/domain/shared/readDate'
import { localize, useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import RadioCards from '@/ui/components/RadioCards.vue'
import type { SheetStore } from '../stores/sheetImport'

const DATE_ORDERS = ['dmy', 'mdy'] as const

const props = defineProps<{ store: SheetStore; headings: readonly string[]; outline: SheetOutline }>()

const t = useTranslator(importScreen)
const ignored = computed(() => props.store.choices.ignoredColumns ?? [])
const doubtfulColumns = computed(() =>
  props.outline.unusedColumns.filter(
    (column) => props.outline.restrictingColumns.includes(column) || ignored.value.includes(column),
  ),
)

const dateOrders = computed(() =>
  DATE_ORDERS.map((value) => ({ value, label: t(`import.${value}`), description: t(`import.${value}Example`) })),
)

const optionsOf = (topic: string): { value: string; label: string; description?: string }[] =>
  (props.store.layout.answers[topic]?.options ?? []).map(({ value, label, description }) => ({
    value,
    label: localize(label),
    description: localize(description),
  }))

// The admin's answer shows at once, while the rows are still being read under it.
const chosenFor = (topic: string): string | undefined =>
  (props.store.choices as Record<string, string | undefined>)[topic]

function toggleIgnored(column: number): void {
  const others = ignored.value.filter((other) => other !== column)
  void props.store.check({ ignoredColumns: ignored.value.includes(column) ? others : [...others, column] })
}
</script>

<template>
  <div v-if="outline.questions.ambiguousDate || store.choices.dateOrder" class="question">
    <NoticeBox v-if="outline.questions.ambiguousDate" tone="warning">
      {{ localize(dateOrderQuestion(outline.questions.ambiguousDate)) }}
    </NoticeBox>
    <RadioCards
      :model-value="store.choices.dateOrder ?? ''"
      :label="t('import.dateOrder')"
      :options="dateOrders"
      @update:model-value="store.check({ dateOrder: $event as DateOrder })"
    />
  </div>
  <div v-for="{ topic, text, answer } in outline.asked" :key="topic" class="question">
    <NoticeBox :tone="answer ? 'info' : 'warning'">{{ localize(text) }}</NoticeBox>
    <RadioCards
      :model-value="chosenFor(topic) ?? answer ?? ''"
      :label="localize(store.layout.answers[topic]?.label) ?? ''"
      :options="optionsOf(topic)"
      @update:model-value="store.check({ [topic]: $event })"
    />
  </div>
  <div v-for="column in doubtfulColumns" :key="column" class="question">
    <NoticeBox :tone="ignored.includes(column) ? 'info' : 'warning'">
      {{ localize(restrictionWarning(store.layout, headings, column)) }} {{ t('import.settleColumn') }}
    </NoticeBox>
    <label class="check">
      <input type="checkbox" :checked="ignored.includes(column)" @change="toggleIgnored(column)" />
      {{ t('import.withoutColumn', { column: columnName(headings, column) }) }}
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
