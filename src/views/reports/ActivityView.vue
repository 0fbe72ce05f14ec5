<script setup lang="ts">
import { computed } from 'vue'
import { listActors } from '@/api/reports/audit'
import ActivityFeed from '@/components/reports/ActivityFeed.vue'
import DateFilters from '@/components/reports/DateFilters.vue'
import FilterBar from '@/components/reports/FilterBar.vue'
import FilterSelect from '@/components/reports/FilterSelect.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import { useUrlFilter } from '@/composables/shared/useUrlFilter'
import { describeActor } from '@/domain/access/describe'
import { ACCESS_ACTIONS, FEED_ACTIONS, type AuditFilter } from '@/domain/reports/audit'
import { readRange } from '@/domain/reports/discounts'
import { localize, useTranslator } from '@/i18n'
import activity from '@/locales/en/activity'
import { useBackendStore } from '@/stores/shared/backend'

const t = useTranslator(activity)
const backend = useBackendStore()
const { filter: inUrl, page, change, turnTo } = useUrlFilter(['actor', 'action', 'from', 'to'])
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
  <ActivityFeed :page="page" :filter="filter" @update:page="turnTo" />
</template>
