<script setup lang="ts">
import { computed } from 'vue'
import { describeActor } from '@/domain/access/describe'
import { ACCESS_ACTIONS, FEED_ACTIONS, type AuditFilter } from '@/domain/reports/audit'
import { readRange } from '@/domain/reports/discounts'
import { localize, useTranslator } from '@/i18n'
import activity from '@/locales/en/activity'
import DateFilters from '@/ui/components/DateFilters.vue'
import FilterBar from '@/ui/components/FilterBar.vue'
import FilterSelect from '@/ui/components/FilterSelect.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useUrlFilter } from '@/ui/composables/useUrlFilter'
import { useBackendStore } from '@/ui/stores/backend'
import { listActors } from '../api/audit'
import ActivityFeed from '../components/ActivityFeed.vue'

const t = useTranslator(activity)
const backend = useBackendStore()
const { filter: inUrl, page, change, goToPage } = useUrlFilter(['actor', 'action', 'from', 'to'])
const { data: actors, error: actorsError } = useAsyncData((signal) => listActors({ signal }))

const actions = computed(() => [...FEED_ACTIONS, ...(backend.can('manage_access') ? ACCESS_ACTIONS : [])])
const filter = computed((): AuditFilter => ({
  actor: inUrl.value.actor,
  action: actions.value.find((action) => action === inUrl.value.action),
  ...readRange(inUrl.value),
}))

const actorOptions = computed(() => [
  { value: '', label: t(actorsError.value ? 'activity.anyoneUnlisted' : 'activity.anyone') },
  ...[...new Set([...(actors.value ?? []), filter.value.actor ?? ''])]
    .filter(Boolean)
    .map((value) => ({ value, label: localize(describeActor(value)) })),
])
const actionOptions = computed(() => [
  { value: '', label: t('activity.anyAction') },
  ...actions.value.map((value) => ({ value, label: t(`activity.kind.${value}`) })),
])
</script>

<template>
  <PageHeader :title="t('activity.title')" />
  <FilterBar>
    <FilterSelect
      :label="t('activity.person')"
      :options="actorOptions"
      :model-value="filter.actor ?? ''"
      @update:model-value="change({ actor: $event })"
    />
    <FilterSelect
      :label="t('activity.action')"
      :options="actionOptions"
      :model-value="filter.action ?? ''"
      @update:model-value="change({ action: $event })"
    />
    <DateFilters :range="filter" @change="change" />
  </FilterBar>
  <ActivityFeed :page="page" :filter="filter" @update:page="goToPage" />
</template>
