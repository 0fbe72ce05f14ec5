<script setup lang="ts">
import NoticeBox from '@/components/ui/NoticeBox.vue'
import RadioCards from '@/components/ui/RadioCards.vue'
import { fieldsOf, type TermField } from '@/domain/discountCode'
import type { FieldSource } from '@/domain/import/sources'
import type { Outline } from '@/domain/import/session'
import type { DateOrder } from '@/domain/readDate'
import { useBackendStore } from '@/stores/backend'
import { useImportStore } from '@/stores/importing'
import ColumnChoice from './ColumnChoice.vue'

const DATE_ORDERS = [
  { value: 'dmy', label: 'Day first', description: '01/02 is 1 February' },
  { value: 'mdy', label: 'Month first', description: '01/02 is 2 January' },
]

const props = defineProps<{ headings: readonly string[]; outline: Outline }>()

const backend = useBackendStore()
const store = useImportStore()

// The admin's choice shows at once, while the rows are still being read under it.
function sourceOf(field: TermField): FieldSource | undefined {
  const chosen = store.choices.sources?.[field]
  return chosen === null ? undefined : (chosen ?? props.outline.sources[field])
}

function problemOf(field: TermField): string | undefined {
  const { missing, contested } = props.outline.questions
  if (contested.includes(field)) return 'Several columns have this name. Choose one.'
  return missing.includes(field) ? 'Required. Choose where it comes from.' : undefined
}
</script>

<template>
  <section class="card padded stack">
    <h2>Columns</h2>
    <div class="columns">
      <ColumnChoice
        v-for="field in fieldsOf(backend.profile)"
        :key="field"
        :field="field"
        :headings="headings"
        :source="sourceOf(field)"
        :problem="problemOf(field)"
        @change="store.takeFrom(field, $event)"
      />
    </div>
    <p v-if="outline.unusedColumns.length > 0" class="muted small unused">
      Not imported: {{ outline.unusedColumns.map((column) => headings[column] || `column ${column + 1}`).join(', ') }}.
    </p>
    <NoticeBox v-if="outline.questions.ambiguousDate" tone="warning">
      In the date {{ outline.questions.ambiguousDate }}, day and month could be either way round. Which comes first in
      this file?
    </NoticeBox>
    <RadioCards
      v-if="outline.questions.ambiguousDate || store.choices.dateOrder"
      :model-value="store.choices.dateOrder ?? ''"
      label="Order of day and month"
      :options="DATE_ORDERS"
      @update:model-value="store.check({ dateOrder: $event as DateOrder })"
    />
  </section>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 220px), 1fr));
  gap: var(--space-3) var(--space-4);
}

.unused {
  overflow-wrap: anywhere;
}
</style>
