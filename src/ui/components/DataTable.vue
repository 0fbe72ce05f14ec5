<script setup lang="ts">
import { onMounted, onUpdated, useTemplateRef } from 'vue'

export interface Column {
  heading: string
  /** Aligns the heading right. Its cells take the class `numeric`. */
  isNumeric?: boolean
  /** The heading is a discount code, so it is set in monospace. */
  isCode?: boolean
  /** It holds buttons, and is not printed. Its cells take the class `row-actions`. */
  isActions?: boolean
}

// Every table in the panel. The default slot takes the rows. LoadedTable adds loading, failure and paging.
// Not ElTable, which puts the headings and the rows in two separate tables, so a screen reader cannot pair them.
//
// On a phone, a table with `columns` folds each row into lines, unless it is small. The first line has the cells of
// class `row-title` and `row-aside`. Each other cell gets a line of its own, after its column's heading.
const { size = 'regular', columns } = defineProps<{
  /** Names the area that scrolls sideways, and lets the keyboard reach it. */
  label?: string
  /** Names the table itself. */
  caption?: string
  /** Headings that are more than text go in the `headings` slot instead. */
  columns?: readonly Column[]
  /** `compact` has lower rows. `small` has lower ones still, and scrolls within a fixed height. */
  size?: 'regular' | 'compact' | 'small'
  isLoading?: boolean
}>()

const body = useTemplateRef('body')

/** The cells come through the slot, so their headings are copied to them here, for table.css to show. */
function labelCells(): void {
  if (!columns) return
  for (const cell of body.value?.querySelectorAll('td') ?? []) cell.dataset.label = columns[cell.cellIndex]?.heading
}
onMounted(labelCells)
onUpdated(labelCells)
</script>

<template>
  <div
    class="table-scroll"
    :class="`table-${size}`"
    :role="label ? 'region' : undefined"
    :tabindex="label ? 0 : undefined"
    :aria-label="label"
  >
    <table class="table" :class="{ 'table-folds': columns && size !== 'small' }" :aria-busy="isLoading">
      <caption v-if="caption" class="visually-hidden">
        {{
          caption
        }}
      </caption>
      <thead>
        <tr>
          <slot name="headings">
            <th
              v-for="({ heading, isNumeric, isCode, isActions }, index) in columns"
              :key="index"
              scope="col"
              :class="{ numeric: isNumeric, 'row-actions': isActions }"
            >
              <span v-if="isCode" class="mono long-id">{{ heading }}</span><template v-else>{{ heading }}</template>
            </th>
          </slot>
        </tr>
      </thead>
      <tbody ref="body">
        <slot />
      </tbody>
    </table>
  </div>
</template>
