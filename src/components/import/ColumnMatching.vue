<script setup lang="ts">
import { computed } from 'vue'
import { fieldsOf, type TermField } from '@/domain/codes/fields'
import type { Outline } from '@/domain/import/session'
import { columnSource, type FieldSource } from '@/domain/import/sources'
import { useImportStore } from '@/stores/import/importing'
import { useBackendStore } from '@/stores/shared/backend'
import ColumnChoice from './ColumnChoice.vue'
import FileQuestions from './FileQuestions.vue'

const props = defineProps<{ headings: readonly string[]; outline: Outline }>()

const backend = useBackendStore()
const store = useImportStore()

const percentHeading = computed(
  () => props.headings[columnSource(props.outline.sources.discount_value)?.percentColumn ?? -1],
)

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
    <p v-if="percentHeading" class="muted small unused">Percentages come from the column “{{ percentHeading }}”.</p>
    <p v-if="outline.unusedColumns.length > 0" class="muted small unused">
      Not imported: {{ outline.unusedColumns.map((column) => headings[column] || `column ${column + 1}`).join(', ') }}.
    </p>
    <FileQuestions :headings="headings" :outline="outline" />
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
