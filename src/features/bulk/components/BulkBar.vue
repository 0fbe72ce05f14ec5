<script setup lang="ts">
import { X } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { BULK_ACTIONS, type BulkAction } from '@/domain/campaigns/bulk'
import { ExportButton, useDiscountCodeStore, type SelectedCodes, type Selection } from '@/features/codes'
import { useTranslator } from '@/i18n'
import bulk from '@/locales/en/bulk'
import { useBackendStore } from '@/ui/stores/backend'
import BulkDialog from './BulkDialog.vue'

const props = defineProps<{ selection: Selection; target: SelectedCodes }>()

const t = useTranslator(bulk)
const backend = useBackendStore()
const store = useDiscountCodeStore()
const action = shallowRef<BulkAction['action']>()

const offered = computed(() =>
  BULK_ACTIONS.filter((name) => backend.mayChangeCodes(name === 'delete' ? 'delete' : 'edit')),
)
const total = computed(() => (store.page?.isExact ? store.page.total : undefined))
const picked = computed(() => ('codes' in props.target ? props.target.codes.length : undefined))
const leftOut = computed(() => ('filter' in props.target && props.target.exceptIds?.length) || 0)

const status = computed(() => {
  if (picked.value) return t('bulk.selected', { picked: picked.value })
  if (leftOut.value > 0)
    return t(total.value === undefined ? 'bulk.allSelectedBut' : 'bulk.totalSelectedBut', {
      total: total.value ?? 0,
      leftOut: leftOut.value,
    })
  return total.value === undefined ? t('bulk.allSelected') : t('bulk.totalSelected', { total: total.value })
})

const bar = useTemplateRef('bar')

function selectAll(): void {
  props.selection.selectAll()
  bar.value?.focus()
}

function close(isDone: boolean): void {
  action.value = undefined
  if (isDone) props.selection.clear()
}
</script>

<template>
  <section ref="bar" tabindex="-1" class="selection-bar card cluster screen-only" :aria-label="t('bulk.selection')">
    <p class="cluster count">
      <strong role="status">{{ status }}</strong>
      <button
        v-if="leftOut || (picked && (picked < (store.page?.total ?? 0) || store.page?.partial))"
        type="button"
        class="link-button"
        @click="selectAll"
      >
        {{ total === undefined ? t('bulk.selectAll') : t('bulk.selectTotal', { total }) }}
      </button>
    </p>
    <button
      type="button"
      class="icon-button clear"
      :aria-label="t('bulk.clear')"
      :title="t('bulk.clear')"
      @click="selection.clear"
    >
      <X />
    </button>
    <div class="cluster">
      <ElButton v-for="name in offered" :key="name" @click="action = name">{{ t(`bulk.${name}`) }}</ElButton>
      <ExportButton :target="target">{{ t('bulk.export') }}</ExportButton>
    </div>
    <BulkDialog v-if="action" :action="action" :target="target" @close="close" />
  </section>
</template>

<style scoped>
.selection-bar {
  position: sticky;
  bottom: var(--space-4);
  z-index: 1;
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  border-color: var(--control-border);
  box-shadow: var(--shadow-raised);
}

.count {
  flex: 1;
  gap: 0 var(--space-3);
}

strong {
  font-weight: 600;
  white-space: nowrap;
}

/* A row that takes the focus must not end up under the bar. */
:global(.stack:has(> .selection-bar) tbody :is(a, button, input)) {
  scroll-margin-bottom: 220px;
}

@media (min-width: 861px) {
  .clear {
    order: 1;
  }
}

@media (max-width: 860px) {
  div.cluster {
    flex-basis: 100%;
  }
}
</style>
