<script setup lang="ts" generic="Item extends { id: number | string }">
import type { ApiError } from '@/api/ApiError'
import LoadFailure from './LoadFailure.vue'
import SkeletonRows from './SkeletonRows.vue'

defineProps<{
  label: string
  failureTitle: string
  columns: readonly { heading: string; isNumeric?: boolean }[]
  /** Undefined while they load. */
  items: readonly Item[] | undefined
  error?: ApiError
  /** Keeps the last column in view while the others scroll sideways. */
  pinsActions?: boolean
}>()
defineEmits<{ retry: [] }>()
</script>

<template>
  <LoadFailure v-if="error" :title="failureTitle" :error="error" @retry="$emit('retry')" />
  <slot v-else-if="items?.length === 0" name="empty" />
  <template v-else>
    <div class="table-scroll" role="region" tabindex="0" :aria-label="label">
      <table class="table" :class="{ pinned: pinsActions && items }" :aria-busy="!items">
        <thead>
          <tr>
            <th v-for="{ heading, isNumeric } in columns" :key="heading" scope="col" :class="{ numeric: isNumeric }">
              {{ heading }}
            </th>
          </tr>
        </thead>
        <tbody>
          <SkeletonRows v-if="!items" :columns="columns.length" :rows="3" />
          <tr v-for="item in items" :key="item.id">
            <slot :item="item" />
          </tr>
        </tbody>
      </table>
    </div>
    <slot name="footer" />
  </template>
</template>

<style scoped>
@media (max-width: 860px) {
  .pinned :deep(tr > :last-child) {
    position: sticky;
    right: 0;
    padding-inline: var(--space-2);
    background: var(--surface);
    box-shadow: inset 1px 0 var(--border);
  }
}
</style>
