<script setup lang="ts">
import { Search, X } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { sourceLabel, stateLabel } from '@/domain/codes/describe'
import { SOURCES } from '@/domain/codes/discountCode'
import { LIMITS, choiceLabel } from '@/domain/codes/fields'
import type { CodeFilter } from '@/domain/codes/listQuery'
import { CORE_STATE_FILTERS, STATE_FILTERS } from '@/domain/codes/state'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import BusyButton from '@/ui/components/BusyButton.vue'
import FilterBar from '@/ui/components/FilterBar.vue'
import SelectInput from '@/ui/components/SelectInput.vue'
import { useBackendStore } from '@/ui/stores/backend'

const props = defineProps<{ filter: CodeFilter; types: readonly string[] }>()
const emit = defineEmits<{ change: [patch: Partial<CodeFilter>]; search: [q: string] }>()

const t = useTranslator(english)
const backend = useBackendStore()

const typeOptions = computed(() => [
  { value: '', label: t('list.allTypes') },
  ...[...new Set([...props.types, props.filter.type])]
    .filter(Boolean)
    .map((value) => ({ value, label: localize(choiceLabel(value)) })),
])
const stateOptions = computed(() => [
  { value: '', label: t('list.allStates') },
  ...(backend.isFull ? STATE_FILTERS : CORE_STATE_FILTERS).map((value) => ({
    value,
    label: localize(stateLabel(value)),
  })),
])
const sourceOptions = computed(() => [
  { value: '', label: t('list.shareableCodes') },
  ...SOURCES.map((value) => ({ value, label: localize(sourceLabel(value)) })),
])

const search = useTemplateRef('search')
useEventListener(document, 'keydown', (event) => {
  const isTyping =
    event.target instanceof Element &&
    event.target.closest('input:not([type=checkbox]), textarea, [contenteditable], [role=dialog]')
  if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey || event.altKey) return
  event.preventDefault()
  search.value?.focus()
})

function removeBatch(): void {
  emit('change', { batch_id: '' })
  search.value?.focus()
}

defineExpose({ focus: () => search.value?.focus() })
</script>

<template>
  <FilterBar class="toolbar" role="search" is-in-card>
    <!-- A native box, like the selects: ElInput alone would add an eighth to the list's first load. -->
    <span class="search">
      <Search />
      <!-- Not v-model, which waits while a word is being composed, as phone and Bengali keyboards do. -->
      <input
        ref="search"
        :value="filter.q"
        type="search"
        :aria-label="t('list.search')"
        aria-keyshortcuts="/"
        :placeholder="t('list.search')"
        autocomplete="off"
        :maxlength="LIMITS.nameLength"
        @input="emit('search', search?.value ?? '')"
      />
      <kbd v-if="!filter.q" aria-hidden="true">/</kbd>
    </span>
    <BusyButton
      v-if="backend.isFull && filter.batch_id"
      type="default"
      :aria-label="t('list.removeBatch', { id: filter.batch_id })"
      @click="removeBatch"
      >{{ t('list.batch', { id: filter.batch_id }) }}<X
    /></BusyButton>
    <SelectInput
      :model-value="filter.type"
      :options="typeOptions"
      :aria-label="t('list.byType')"
      @update:model-value="emit('change', { type: $event })"
    />
    <SelectInput
      :model-value="filter.state"
      :options="stateOptions"
      :aria-label="t('list.byState')"
      @update:model-value="emit('change', { state: $event as CodeFilter['state'] })"
    />
    <SelectInput
      v-if="backend.isFull"
      :model-value="filter.source"
      :options="sourceOptions"
      :aria-label="t('list.bySource')"
      @update:model-value="emit('change', { source: $event as CodeFilter['source'] })"
    />
    <p v-if="backend.isFull && filter.source === 'api'" class="muted small">{{ t('list.apiCodesHint') }}</p>
  </FilterBar>
</template>

<style scoped>
p {
  flex-basis: 100%;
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

  div.toolbar {
    gap: var(--space-2) var(--space-1);
    padding: var(--space-2);
  }

  .toolbar > :deep(.select) {
    flex: 1 1 27%;
  }

  .toolbar > :deep(.select:nth-of-type(4)) {
    flex-basis: 41%;
  }

  .toolbar :deep(select) {
    padding-inline: 6px 24px;
    font-size: 13px;
  }

  kbd {
    display: none;
  }
}
</style>
