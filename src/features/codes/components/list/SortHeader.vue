<script setup lang="ts">
import { ArrowDown, ArrowUp, ChevronsUpDown } from '@lucide/vue'
import { computed } from 'vue'
import { DEFAULT_QUERY, splitSort, type Sort, type SortField } from '@/domain/codes/listQuery'

const props = defineProps<{ field: SortField; sort: Sort }>()
const emit = defineEmits<{ sort: [sort: Sort] }>()

const ICONS = { ascending: ArrowUp, descending: ArrowDown, none: ChevronsUpDown }

const direction = computed(() => {
  const { field, descending } = splitSort(props.sort)
  if (field !== props.field) return 'none'
  return descending ? 'descending' : 'ascending'
})

/** Up, then down, then back to newest first. */
function cycle(): void {
  const next = { none: props.field, ascending: `-${props.field}`, descending: DEFAULT_QUERY.sort } as const
  emit('sort', next[direction.value])
}
</script>

<template>
  <th scope="col" :aria-sort="direction === 'none' ? undefined : direction">
    <button type="button" @click="cycle"><slot /><component :is="ICONS[direction]" /></button>
  </th>
</template>

<style scoped>
button {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}

button:hover,
[aria-sort] button {
  color: var(--text);
}

.lucide {
  width: 13px;
  height: 13px;
}

@media print {
  /* Chromium leaves a button out of the headings that it repeats on each page. */
  button {
    display: contents;
  }

  th:not([aria-sort]) .lucide {
    display: none;
  }
}
</style>
