<script setup lang="ts">
import { computed } from 'vue'
import { listActors } from '@/api/reports/audit'
import ActivityFeed from '@/components/reports/ActivityFeed.vue'
import DateFilters from '@/components/reports/DateFilters.vue'
import FilterBar from '@/components/reports/FilterBar.vue'
import FilterSelect from '@/components/reports/FilterSelect.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { useUrlFilters } from '@/composables/reports/useUrlFilters'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import { describeActor } from '@/domain/access/describe'
import { ACCESS_ACTIONS, FEED_ACTIONS, type AuditFilter } from '@/domain/reports/audit'
import { localize, useTranslator } from '@/i18n'
import activity from '@/locales/en/activity'
import { useBackendStore } from '@/stores/shared/backend'

const t = useTranslator(activity)
const backend = useBackendStore()
const { textOf, range, page, change } = useUrlFilters()
const { data: actors, error: actorsError } = useAsyncData((signal) => listActors({ signal }))

const actions = computed(() => [...FEED_ACTIONS, ...(backend.can('manage_access') ? ACCESS_ACTIONS : [])])
const filter = computed((): AuditFilter => ({
  actor: textOf('actor') || undefined,
  action: actions.value.find((action) => action === textOf('action')),
  ...range.value,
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
      @update:model-value="change({ actor: $event || undefined })"
    />
    <FilterSelect
      :label="t('activity.action')"
      :options="actionOptions"
      :model-value="filter.action ?? ''"
      @update:model-value="change({ action: $event || undefined })"
    />
    <DateFilters :range="range" @change="change({ ...$event })" />
  </FilterBar>
  <ActivityFeed v-model:page="page" :filter="filter" />
</template>
