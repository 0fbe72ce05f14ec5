<script setup lang="ts">
import { SearchX, Tags } from '@lucide/vue'
import { computed, defineAsyncComponent, shallowRef, useTemplateRef, watch, watchEffect, type Component } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { NO_FILTER, isFiltered, lastPageOf } from '@/domain/codes/listQuery'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import BusyButton from '@/ui/components/BusyButton.vue'
import EmptyState from '@/ui/components/EmptyState.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import PageNavigation from '@/ui/components/PageNavigation.vue'
import { useBackendStore } from '@/ui/stores/backend'
import { useCodeSlots } from '../../composables/useCodeSlots'
import { useListQuery } from '../../composables/useListQuery'
import { useListRefresh } from '../../composables/useListRefresh'
import { usePreload } from '../../composables/usePreload'
import { useSelection } from '../../composables/useSelection'
import { useDiscountCodeStore } from '../../stores/discountCodes'
import CodeTable from './CodeTable.vue'
import ListToolbar from './ListToolbar.vue'

const loadNotices = (): Promise<Component> => import('./ListNotices.vue').then((module) => module.default)
const ListNotices = defineAsyncComponent(loadNotices)
const DeleteCodeDialog = defineAsyncComponent(() => import('../dialogs/DeleteCodeDialog.vue'))

const t = useTranslator(english)
const backend = useBackendStore()
const store = useDiscountCodeStore()
const { query, change, search } = useListQuery()
const selection = useSelection()
const codeSlots = useCodeSlots()
const deleting = shallowRef<DiscountCode>()

useListRefresh()

// These buttons go away when they are pressed, and would take the keyboard's focus with them.
const toolbar = useTemplateRef('toolbar')
const table = useTemplateRef('table')

function clearFilters(): void {
  change(NO_FILTER)
  toolbar.value?.focus()
}

watch(
  selection.target,
  (target) => !target && document.activeElement === document.body && (table.value ?? toolbar.value)?.focus(),
  { flush: 'post' },
)

// A hand-made URL can name a type that the server does not have. Trying again would not help.
const isBadFilter = computed(() => store.error?.kind === 'refused' && backend.isFull && isFiltered(query.value))

const hasLoaded = shallowRef(false)
watchEffect(() => (hasLoaded.value ||= !!(store.page ?? store.error)))

const hasNotices = computed(
  () => (store.error && store.page?.total) || store.loaded?.partial || store.page?.unreadable.length,
)
// Fetched soon after the rows, because one of them says that the network is down.
usePreload(hasLoaded, 300, loadNotices)

// An old link, or deleting the last row of the last page, can point past the end.
watchEffect(() => {
  const lastPage =
    (store.page?.isExact || store.page?.partial) && !store.isLoading ? lastPageOf(store.page.total) : Infinity
  if (query.value.page > lastPage) change({ page: lastPage }, { replace: true })
})
</script>

<template>
  <div class="stack">
    <ListNotices v-if="hasNotices" />

    <!-- Its place is held from the start, and it loads after the rows. -->
    <section v-if="backend.isFull && codeSlots.listOverview" class="card overview" :aria-label="t('list.overview')">
      <component :is="codeSlots.listOverview" v-if="hasLoaded" />
    </section>

    <div class="card">
      <ListToolbar ref="toolbar" :filter="query" :types="store.types" @change="change" @search="search" />
      <LoadFailure
        v-if="store.error && !store.page?.total && !isBadFilter"
        :title="t('list.failed')"
        :error="store.error"
        @retry="store.refresh()"
      />
      <template v-else-if="store.page?.total !== 0 && !isBadFilter">
        <CodeTable
          ref="table"
          :codes="store.page?.codes"
          :sort="query.sort"
          :selection="selection"
          @sort="change({ sort: $event })"
          @delete="deleting = $event"
        />
        <PageNavigation
          v-if="store.page"
          :label="t('list.pages')"
          :page="query.page"
          :total="store.page.total"
          :is-lower-bound="!store.page.isExact"
          :is-partial="!!store.page.partial"
          @change="change({ page: $event })"
        />
      </template>
      <EmptyState v-else-if="isFiltered(query)" role="status" :icon="SearchX" :title="t('list.noMatch')">
        {{ t(store.page?.partial ? 'list.noMatchInPart' : 'list.noMatchHint') }}
        <template #action
          ><BusyButton type="default" @click="clearFilters">{{ t('list.clearFilters') }}</BusyButton></template
        >
      </EmptyState>
      <EmptyState
        v-else-if="store.page?.unreadable.length === 0 && !store.page.partial"
        :icon="Tags"
        :title="t('list.emptyTitle')"
      >
        {{ t('list.empty') }}
        <template v-if="backend.mayChangeCodes('create')">{{ t('list.emptyHint') }}</template>
      </EmptyState>
    </div>
    <component
      :is="codeSlots.selectionBar"
      v-if="codeSlots.selectionBar && selection.target.value"
      :selection="selection"
      :target="selection.target.value"
    />
    <DeleteCodeDialog
      v-if="deleting"
      :code="deleting"
      @deleted="selection.forget(deleting)"
      @close="deleting = undefined"
    />
  </div>
</template>

<style scoped>
.overview {
  display: grid;
  min-height: 74px;
}

.overview:empty::before {
  content: '';
  height: 12px;
  margin: auto var(--space-4);
  background: linear-gradient(90deg, var(--border) 50%, transparent 0) 0 0 / 25% 100%;
}

@media screen and (max-width: 860px) {
  .overview {
    min-height: 147px;
  }
}

@media (max-width: 600px) {
  .overview {
    min-height: 91px;
  }

  .stack {
    gap: var(--space-2);
  }
}
</style>
