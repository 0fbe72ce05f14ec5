<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { useRouter } from 'vue-router'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { fieldLabel } from '@/domain/codes/fields'
import type { Sort } from '@/domain/codes/listQuery'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import DataTable from '@/ui/components/DataTable.vue'
import SkeletonRows from '@/ui/components/SkeletonRows.vue'
import { useBackendStore } from '@/ui/stores/backend'
import type { Selection } from '../../composables/useSelection'
import CodeRow from './CodeRow.vue'
import SortHeader from './SortHeader.vue'

const props = defineProps<{
  /** Undefined while they load. */
  codes: DiscountCode[] | undefined
  sort: Sort
  selection: Selection
}>()
const emit = defineEmits<{ sort: [sort: Sort]; delete: [code: DiscountCode] }>()

const t = useTranslator(english)
const backend = useBackendStore()
// Wherever the app has mounted the list. Resolving a route for each link would slow the first rows.
const listPath = useRouter().resolve({ name: 'discount-desk:codes' }).path.replace(/\/$/, '')
const pickedCount = computed(() => props.codes?.filter(props.selection.has).length ?? 0)
const isPagePicked = computed(() => pickedCount.value > 0 && pickedCount.value === props.codes?.length)
const onSort = (sort: Sort): void => emit('sort', sort)

const pageBox = useTemplateRef('pageBox')

/** Scrolls only for someone on the keyboard, who has to see where the focus is. */
function focus(): void {
  pageBox.value?.focus({ preventScroll: true })
  if (pageBox.value?.matches(':focus-visible')) pageBox.value.scrollIntoView({ block: 'nearest' })
}

defineExpose({ focus })
</script>

<template>
  <DataTable class="code-table" :caption="t(codes ? 'list.caption' : 'list.loading')" :is-loading="!codes">
    <template #headings>
      <td class="pick screen-only">
        <input
          ref="pageBox"
          type="checkbox"
          :aria-label="t('list.selectPage')"
          :checked="isPagePicked"
          :indeterminate="pickedCount > 0 && !isPagePicked"
          :disabled="!codes"
          @change="selection.set(codes ?? [], !isPagePicked)"
        />
      </td>
      <SortHeader field="name" :sort="sort" @sort="onSort">{{ localize(fieldLabel('name')) }}</SortHeader>
      <SortHeader class="code" field="discount_code" :sort="sort" @sort="onSort">{{ t('list.code') }}</SortHeader>
      <th class="type" scope="col">{{ t('list.type') }}</th>
      <th class="discount numeric" scope="col">{{ t('list.discount') }}</th>
      <SortHeader class="usage numeric" field="usage_count" :sort="sort" @sort="onSort">{{
        t('list.usage')
      }}</SortHeader>
      <SortHeader class="date" field="expiration_date" :sort="sort" @sort="onSort">{{
        localize(fieldLabel('expiration_date'))
      }}</SortHeader>
      <th class="status" scope="col">{{ localize(fieldLabel('status')) }}</th>
      <th class="actions row-actions" scope="col">{{ t('list.actions') }}</th>
    </template>
    <SkeletonRows v-if="!codes" :columns="9" :rows="12" />
    <!-- Keyed by position: patching a row as the search changes is much quicker than building a new one. -->
    <CodeRow
      v-for="(code, position) in codes"
      :key="position"
      :code="code"
      :is-picked="selection.has(code)"
      :list-path="listPath"
      :may="backend.mayChangeCodes"
      @pick="selection.set([code], $event)"
      @delete="emit('delete', code)"
    />
  </DataTable>
</template>

<style scoped>
/* Set widths keep the columns still from skeleton to rows, and from page to page. */
.code,
.type,
.status {
  width: 146px;
}

.discount {
  width: 156px;
}

.usage,
.date {
  width: 132px;
}

.pick {
  width: 32px;
  padding-right: 0;
}

.pick input {
  display: block;
}

.actions {
  width: 118px;
}

/* On a phone the header shrinks to a line of sort buttons. */
@media screen and (max-width: 700px) {
  .code-table :deep(:is(table, thead, tbody)) {
    display: block;
  }

  .code-table :deep(thead tr) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    padding: var(--space-1) var(--space-4);
  }

  .code-table :deep(thead tr :is(th, td)) {
    width: auto;
    height: auto;
    padding: 0;
  }

  .type,
  .discount,
  .status,
  .actions {
    position: absolute;
    top: 0;
    left: 0;
    clip-path: inset(50%);
  }

  .code-table :deep(tr[aria-hidden]) {
    display: grid;
    align-items: center;
    height: 128px;
    border-top: 1px solid var(--border);
  }

  .code-table :deep(tr[aria-hidden] td) {
    height: auto;
    border: 0;
  }
}
</style>
