<script setup lang="ts">
import { SearchX, Tags } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { defineAsyncComponent, shallowRef, watchEffect } from 'vue'
import EmptyState from '@/components/ui/EmptyState.vue'
import ErrorNotice from '@/components/ui/ErrorNotice.vue'
import LoadFailure from '@/components/ui/LoadFailure.vue'
import PageNavigation from '@/components/ui/PageNavigation.vue'
import { useListQuery } from '@/composables/useListQuery'
import { useListRefresh } from '@/composables/useListRefresh'
import type { DiscountCode } from '@/domain/discountCode'
import { NO_FILTER, isFiltered, lastPageOf } from '@/domain/listQuery'
import { useBackendStore } from '@/stores/backend'
import { useDiscountCodeStore } from '@/stores/discountCodes'
import CodeTable from './CodeTable.vue'
import ListToolbar from './ListToolbar.vue'
import UnreadableRows from './UnreadableRows.vue'

const DeleteCodeDialog = defineAsyncComponent(() => import('@/components/dialogs/DeleteCodeDialog.vue'))

const backend = useBackendStore()
const store = useDiscountCodeStore()
const { query, change } = useListQuery()
const deleting = shallowRef<DiscountCode>()

useListRefresh()

// An old link, or deleting the last row of the last page, can point past the end.
watchEffect(() => {
  const lastPage = store.page?.isExact && !store.isLoading ? lastPageOf(store.page.total) : Infinity
  if (query.value.page > lastPage) change({ page: lastPage }, { replace: true })
})
</script>

<template>
  <div class="stack">
    <ErrorNotice v-if="store.error && store.page?.total" :error="store.error">
      The list could not be refreshed, so it may be out of date. {{ store.error.message }}
      <button type="button" class="link-button" @click="store.refresh()">Retry</button>
    </ErrorNotice>
    <UnreadableRows v-if="store.page?.unreadable.length" :problems="store.page.unreadable" />

    <div class="card">
      <ListToolbar :filter="query" :types="store.types" @change="change" />
      <LoadFailure
        v-if="store.error && !store.page?.total"
        subject="Discount codes"
        :error="store.error"
        @retry="store.refresh()"
      />
      <template v-else-if="store.page?.total !== 0">
        <CodeTable
          :codes="store.page?.codes"
          :sort="query.sort"
          @sort="change({ sort: $event })"
          @delete="deleting = $event"
        />
        <PageNavigation
          v-if="store.page"
          label="Pages of codes"
          :page="query.page"
          :total="store.page.total"
          :is-lower-bound="!store.page.isExact"
          @change="change({ page: $event })"
        />
      </template>
      <EmptyState v-else-if="isFiltered(query)" role="status" :icon="SearchX" title="No matching codes">
        No discount code matches this search and these filters.
        <template #action><ElButton @click="change(NO_FILTER)">Clear filters</ElButton></template>
      </EmptyState>
      <EmptyState v-else-if="store.page.unreadable.length === 0" :icon="Tags" title="Nothing here yet">
        No discount codes available.
        <template v-if="backend.can('change_codes')">Click 'New Discount Code' to create one.</template>
      </EmptyState>
    </div>
    <DeleteCodeDialog v-if="deleting" :code="deleting" @close="deleting = undefined" />
  </div>
</template>
