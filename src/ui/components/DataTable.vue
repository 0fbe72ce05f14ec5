<script setup lang="ts">
export interface Column {
  heading: string
  /** Aligns the heading right. Its cells take the class `numeric`. */
  isNumeric?: boolean
  /** The heading is a discount code, so it is set in monospace. */
  isCode?: boolean
}

// Every table in the panel. The default slot takes the rows. LoadedTable adds loading, failure and paging.
// Not ElTable, which puts the headings and the rows in two separate tables, so a screen reader cannot pair them.
const { size = 'regular' } = defineProps<{
  /** Names the area that scrolls sideways, and lets the keyboard reach it. */
  label?: string
  /** Names the table itself. */
  caption?: string
  /** Headings that are more than text go in the `headings` slot instead. */
  columns?: readonly Column[]
  /** `compact` has lower rows. `small` has lower ones still, and scrolls within a fixed height. */
  size?: 'regular' | 'compact' | 'small'
  isLoading?: boolean
  /** Keeps the last column in view while the others scroll sideways. */
  pinsLastColumn?: boolean
}>()
</script>

<template>
  <div
    class="table-scroll"
    :class="`table-${size}`"
    :role="label ? 'region' : undefined"
    :tabindex="label ? 0 : undefined"
    :aria-label="label"
  >
    <table class="table" :class="{ 'table-pinned': pinsLastColumn }" :aria-busy="isLoading">
      <caption v-if="caption" class="visually-hidden">
        {{
          caption
        }}
      </caption>
      <thead>
        <tr>
          <slot name="headings">
            <th
              v-for="({ heading, isNumeric, isCode }, index) in columns"
              :key="index"
              scope="col"
              :class="{ numeric: isNumeric, mono: isCode }"
            >
              {{ heading }}
            </th>
          </slot>
        </tr>
      </thead>
      <tbody>
        <slot />
      </tbody>
    </table>
  </div>
</template>
