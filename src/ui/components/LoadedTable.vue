<script setup lang="ts" generic="Item extends { id: number | string }">
import type { ApiError } from '@/api/ApiError'
import { lastPageOf } from '@/domain/codes/listQuery'
import DataTable, { type Column } from './DataTable.vue'
import LoadFailure from './LoadFailure.vue'
import PageNavigation from './PageNavigation.vue'
import SkeletonRows from './SkeletonRows.vue'

// A table of rows that come from a request: a skeleton, then the rows, the `empty` slot or the failure.
// The default slot takes one item's cells.
const { page = 1 } = defineProps<{
  label: string
  failureTitle: string
  columns: readonly Column[]
  /** Undefined while they load. */
  items: readonly Item[] | undefined
  error?: ApiError
  /** Names the page buttons. A table without it has none, and ignores the props below. */
  pagesLabel?: string
  page?: number
  pageSize?: number
  /** How many rows there are on all pages. Undefined while they load. */
  total?: number
  /** There are at least `total` rows. */
  isLowerBound?: boolean
  /** Shows no paging when every row fits on one page. */
  hidesSinglePage?: boolean
}>()
defineEmits<{ retry: []; changePage: [page: number] }>()
</script>

<template>
  <LoadFailure v-if="error" :title="failureTitle" :error="error" @retry="$emit('retry')" />
  <slot v-else-if="items?.length === 0" name="empty" />
  <template v-else>
    <DataTable :label="label" :columns="columns" :is-loading="!items">
      <SkeletonRows v-if="!items" :columns="columns.length" :rows="3" />
      <tr v-for="item in items" :key="item.id">
        <slot :item="item" />
      </tr>
    </DataTable>
    <PageNavigation
      v-if="pagesLabel && total !== undefined && !(hidesSinglePage && lastPageOf(total, pageSize) === 1)"
      :label="pagesLabel"
      :page="page"
      :page-size="pageSize"
      :total="total"
      :is-lower-bound="isLowerBound"
      @change="$emit('changePage', $event)"
    />
  </template>
</template>
