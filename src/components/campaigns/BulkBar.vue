<script setup lang="ts">
import { X } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, shallowRef, useTemplateRef } from 'vue'
import ExportButton from '@/components/codes/ExportButton.vue'
import type { Selection } from '@/composables/codes/useSelection'
import { BULK_ACTIONS, type BulkAction } from '@/domain/campaigns/bulk'
import { formatCount } from '@/domain/shared/money'
import type { Target } from '@/stores/campaigns/manyCodes'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'
import { useBackendStore } from '@/stores/shared/backend'
import BulkDialog from './BulkDialog.vue'
import { BULK_WORDS } from './bulkWords'

const props = defineProps<{ selection: Selection; target: Target }>()

const backend = useBackendStore()
const store = useDiscountCodeStore()
const action = shallowRef<BulkAction['action']>()

const matching = computed(() => (store.page?.isExact ? `${formatCount(store.page.total)} matching` : 'matching'))
const picked = computed(() => ('codes' in props.target ? props.target.codes.length : undefined))

const bar = useTemplateRef('bar')

function pickEverything(): void {
  props.selection.pickEverything()
  bar.value?.focus()
}

function close(isDone: boolean): void {
  action.value = undefined
  if (isDone) props.selection.clear()
}
</script>

<template>
  <section ref="bar" tabindex="-1" class="bar card cluster" aria-label="Selection">
    <p class="cluster count">
      <strong role="status">{{ picked ? formatCount(picked) : `All ${matching}` }} selected</strong>
      <button
        v-if="picked && (picked < (store.page?.total ?? 0) || store.page?.partial)"
        type="button"
        class="link-button"
        @click="pickEverything"
      >
        Select all {{ matching }}
      </button>
    </p>
    <button
      type="button"
      class="icon-button clear"
      aria-label="Clear selection"
      title="Clear selection"
      @click="selection.clear"
    >
      <X />
    </button>
    <div class="cluster">
      <ElButton v-for="name in backend.can('change_codes') ? BULK_ACTIONS : []" :key="name" @click="action = name">{{
        BULK_WORDS[name].button
      }}</ElButton>
      <ExportButton :target="target">Export selected</ExportButton>
    </div>
    <BulkDialog v-if="action" :action="action" :target="target" @close="close" />
  </section>
</template>

<style scoped>
.bar {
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
:global(body:has([aria-label='Selection']) tbody :is(a, button, input)) {
  scroll-margin-bottom: 170px;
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
