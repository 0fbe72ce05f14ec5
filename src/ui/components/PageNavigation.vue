<script setup lang="ts">
import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from '@lucide/vue'
import { computed } from 'vue'
import { PAGE_SIZE, lastPageOf } from '@/domain/codes/listQuery'
import { useTranslator } from '@/i18n'
import shell from '@/locales/en/shell'

const props = withDefaults(
  defineProps<{
    page: number
    pageSize?: number
    total: number
    label: string
    /** The server stopped counting: there are at least `total` rows. */
    isLowerBound?: boolean
    /** Only some of the rows have been loaded. */
    isPartial?: boolean
  }>(),
  { pageSize: PAGE_SIZE },
)
const emit = defineEmits<{ change: [page: number] }>()

const t = useTranslator(shell)
const lastPage = computed(() => lastPageOf(props.total, props.pageSize))
const range = computed(() => {
  const { page, pageSize, total } = props
  const rows = { first: Math.min((page - 1) * pageSize + 1, total), last: Math.min(page * pageSize, total) }
  if (props.isPartial) return t('shell.rangeOfAtLeast', { ...rows, total })
  return props.isLowerBound
    ? t('shell.rangeOfOver', { ...rows, total: total - 1 })
    : t('shell.range', { ...rows, total })
})
const steps = computed(() => [
  { name: t('shell.firstPage'), icon: ChevronsLeft, to: 1 },
  { name: t('shell.previousPage'), icon: ChevronLeft, to: Math.max(1, props.page - 1) },
  { name: t('shell.nextPage'), icon: ChevronRight, to: Math.min(lastPage.value, props.page + 1) },
  ...(props.isLowerBound ? [] : [{ name: t('shell.lastPage'), icon: ChevronsRight, to: lastPage.value }]),
])
</script>

<template>
  <nav class="pages cluster" :aria-label="label">
    <p class="muted small" aria-live="polite">{{ range }}</p>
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
