<script setup lang="ts">
import { computed } from 'vue'
import type { SheetField } from '@/domain/import/layout'
import type { SheetOutline } from '@/domain/import/SheetSession'
import { columnSource, type FieldSource } from '@/domain/import/sources'
import { useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'
import type { SheetStore } from '../stores/sheetImport'
import ColumnChoice from './ColumnChoice.vue'
import FileQuestions from './FileQuestions.vue'

const props = defineProps<{ store: SheetStore; headings: readonly string[]; outline: SheetOutline }>()

const t = useTranslator(importScreen)

const percentHeading = computed(
  () => props.headings[columnSource(props.outline.sources.discount_value)?.percentColumn ?? -1],
)

const unusedHeadings = computed(() =>
  props.outline.unusedColumns.map((column) => props.headings[column] || t('import.column', { column: column + 1 })),
)

// The admin's choice shows at once, while the rows are still being read under it.
function sourceOf({ name }: SheetField): FieldSource | undefined {
  const chosen = props.store.choices.sources?.[name]
  return chosen === null ? undefined : (chosen ?? props.outline.sources[name])
}

function problemOf({ name }: SheetField): string | undefined {
  const { missing, contested } = props.outline.questions
  if (contested.includes(name)) return t('import.contested')
  return missing.includes(name) ? t('import.missing') : undefined
}
</script>

<template>
  <section class="card padded stack">
    <h2>{{ t('import.columns') }}</h2>
    <div class="columns">
      <ColumnChoice
        v-for="field in store.fields"
        :key="field.name"
        :field="field"
        :headings="headings"
        :source="sourceOf(field)"
        :problem="problemOf(field)"
        @change="store.takeFrom(field.name, $event)"
      />
    </div>
    <p v-if="percentHeading" class="muted small unused">{{ t('import.percentColumn', { column: percentHeading }) }}</p>
    <p v-if="outline.unusedColumns.length > 0" class="muted small unused">
      {{ t('import.unusedColumns', { columns: unusedHeadings }) }}
    </p>
    <FileQuestions :store="store" :headings="headings" :outline="outline" />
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
