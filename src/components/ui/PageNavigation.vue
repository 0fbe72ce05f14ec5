<script setup lang="ts">
import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from '@lucide/vue'
import { computed } from 'vue'
import { PAGE_SIZE, lastPageOf } from '@/domain/codes/listQuery'
import { formatCount } from '@/domain/shared/money'

const props = withDefaults(
  defineProps<{
    page: number
    pageSize?: number
    total: number
    label: string
    isLowerBound?: boolean
    /** Only some of the rows have been loaded. */ isPartial?: boolean
  }>(),
  { pageSize: PAGE_SIZE },
)
const emit = defineEmits<{ change: [page: number] }>()

const lastPage = computed(() => lastPageOf(props.total, props.pageSize))
const range = computed(() => {
  const [first, last] = [(props.page - 1) * props.pageSize + 1, props.page * props.pageSize]
  return [first, last].map((row) => formatCount(Math.min(row, props.total))).join('–')
})
const totalText = computed(() => {
  if (props.isPartial) return `at least ${formatCount(props.total)}`
  return props.isLowerBound ? `over ${formatCount(props.total - 1)}` : formatCount(props.total)
})
const steps = computed(() => [
  { name: 'First page', icon: ChevronsLeft, to: 1 },
  { name: 'Previous page', icon: ChevronLeft, to: Math.max(1, props.page - 1) },
  { name: 'Next page', icon: ChevronRight, to: Math.min(lastPage.value, props.page + 1) },
  ...(props.isLowerBound ? [] : [{ name: 'Last page', icon: ChevronsRight, to: lastPage.value }]),
])
</script>

<template>
  <nav class="pages cluster" :aria-label="label">
    <p class="muted small" aria-live="polite">{{ range }} of {{ totalText }}</p>
    <!-- aria-disabled, because a disabled button would drop the keyboard's focus on reaching the last page. -->
    <button
      v-for="step in lastPage > 1 ? steps : []"
      :key="step.name"
      type="button"
      class="icon-button"
      :aria-label="step.name"
      :title="step.name"
      :aria-disabled="step.to === page"
      @click="step.to !== page && emit('change', step.to)"
    >
      <component :is="step.icon" />
    </button>
  </nav>
</template>

<style scoped>
.pages {
  min-height: 52px;
  padding: var(--space-2) var(--space-4);
  border-top: 1px solid var(--border);
}

p {
  flex: 1;
  font-variant-numeric: tabular-nums;
}

button {
  border: 1px solid var(--border);
  color: var(--text);
}

button[aria-disabled='true'] {
  background: none;
  opacity: 0.4;
  cursor: default;
}
</style>
