<script setup lang="ts">
import { Search, X } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, useTemplateRef } from 'vue'
import SelectInput from '@/components/ui/SelectInput.vue'
import { useEventListener } from '@/composables/shared/useEventListener'
import { SOURCE_LABELS, choiceLabel } from '@/domain/codes/describe'
import { SOURCES } from '@/domain/codes/discountCode'
import { LIMITS } from '@/domain/codes/fields'
import type { CodeFilter } from '@/domain/codes/listQuery'
import { CORE_STATE_FILTERS, STATE_FILTERS, STATE_FILTER_LABELS } from '@/domain/codes/state'
import { useBackendStore } from '@/stores/shared/backend'

const props = defineProps<{ filter: CodeFilter; types: readonly string[] }>()
const emit = defineEmits<{ change: [patch: Partial<CodeFilter>]; search: [q: string] }>()

const backend = useBackendStore()

const typeOptions = computed(() => [
  { value: '', label: 'All types' },
  ...[...new Set([...props.types, props.filter.type])]
    .filter(Boolean)
    .map((value) => ({ value, label: choiceLabel(value) })),
])
const stateOptions = computed(() => [
  { value: '', label: 'All states' },
  ...(backend.isFull ? STATE_FILTERS : CORE_STATE_FILTERS).map((value) => ({
    value,
    label: STATE_FILTER_LABELS[value],
  })),
])
const sourceOptions = [
  { value: '', label: 'All but API' },
  ...SOURCES.map((value) => ({ value, label: SOURCE_LABELS[value] })),
]

const search = useTemplateRef('search')
useEventListener<KeyboardEvent>(document, 'keydown', (event) => {
  const isTyping =
    event.target instanceof Element && event.target.closest('input:not([type=checkbox]), textarea, [role=dialog]')
  if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey || event.altKey) return
  event.preventDefault()
  search.value?.focus()
})
</script>

<template>
  <div class="toolbar cluster" role="search">
    <!-- A native box, like the selects: ElInput alone would add an eighth to the list's first load. -->
    <span class="search">
      <Search />
      <!-- Not v-model, which waits while a word is being composed, as phone and Bengali keyboards do. -->
      <input
        ref="search"
        :value="filter.q"
        type="search"
        aria-label="Search by name or code"
        aria-keyshortcuts="/"
        placeholder="Search by name or code"
        autocomplete="off"
        :maxlength="LIMITS.nameLength"
        @input="emit('search', search?.value ?? '')"
      />
      <kbd v-if="!filter.q" aria-hidden="true">/</kbd>
    </span>
    <ElButton
      v-if="backend.isFull && filter.batch_id"
      :aria-label="`Batch ${filter.batch_id}: remove this filter`"
      @click="emit('change', { batch_id: '' })"
      >Batch {{ filter.batch_id }}<X
    /></ElButton>
    <SelectInput
      :model-value="filter.type"
      :options="typeOptions"
      aria-label="Filter by type"
      @update:model-value="emit('change', { type: $event })"
    />
    <SelectInput
      :model-value="filter.state"
      :options="stateOptions"
      aria-label="Filter by state"
      @update:model-value="emit('change', { state: $event as CodeFilter['state'] })"
    />
    <SelectInput
      v-if="backend.isFull"
      :model-value="filter.source"
      :options="sourceOptions"
      aria-label="Filter by source"
      @update:model-value="emit('change', { source: $event as CodeFilter['source'] })"
    />
  </div>
</template>

<style scoped>
.toolbar {
  padding: var(--space-3) var(--space-4);
  border-bottom: 1px solid var(--border);
}

.search {
  position: relative;
  display: flex;
  align-items: center;
  flex: 1 1 240px;
  max-width: 380px;
  margin-right: auto;
}

input {
  width: 100%;
  height: var(--control-height);
  padding: 0 var(--space-2) 0 34px;
  border: 1px solid var(--control-border);
  border-radius: var(--radius);
  outline-offset: -2px;
  background: var(--surface);
}

input::placeholder {
  color: var(--text-muted);
}

.search > :not(input) {
  position: absolute;
  color: var(--text-muted);
  pointer-events: none;
}

.search .lucide {
  left: 11px;
}

kbd {
  right: var(--space-2);
  padding: 0 6px;
  border: 1px solid var(--border);
  border-radius: 4px;
  font: 12px/18px var(--font-mono);
}

@media (max-width: 600px) {
  .search {
    flex-basis: 100%;
    max-width: none;
  }

  .toolbar > :deep(.select) {
    flex: 1 1 40%;
  }

  kbd {
    display: none;
  }
}
</style>
