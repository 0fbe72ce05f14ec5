<script setup lang="ts">
import { History } from '@lucide/vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { lastPageOf } from '@/domain/codes/listQuery'
import type { AuditFilter } from '@/domain/reports/audit'
import { useTranslator } from '@/i18n'
import activity from '@/locales/en/activity'
import EmptyState from '@/ui/components/EmptyState.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import PageNavigation from '@/ui/components/PageNavigation.vue'
import SkeletonCard from '@/ui/components/SkeletonCard.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { listAudit } from '../api/audit'
import ActivityEntry from './ActivityEntry.vue'

const props = defineProps<{
  /** Shows only this code's history. */
  code?: DiscountCode
  filter?: AuditFilter
}>()
const page = defineModel<number>('page', { default: 1 })

const t = useTranslator(activity)
const { data, error, reload } = useAsyncData(
  (signal) => listAudit({ ...props.filter, page: page.value, code_id: props.code?.id }, { signal }),
  () => [page.value, props.code, props.filter],
)
</script>

<template>
  <LoadFailure v-if="error" class="card" :title="t('activity.loadFailed')" :error="error" @retry="reload" />
  <SkeletonCard v-else-if="!data" :label="t('activity.loading')" :lines="6" />
  <EmptyState
    v-else-if="data.total === 0 && Object.values(filter ?? {}).some(Boolean)"
    class="card"
    :icon="History"
    :title="t('activity.noMatch')"
  >
    {{ t('activity.noMatchHint') }}
  </EmptyState>
  <EmptyState v-else-if="data.total === 0" class="card" :icon="History" :title="t('activity.empty')">
    {{ t('activity.emptyHint') }}
  </EmptyState>
  <div v-else class="card">
    <ol>
      <ActivityEntry v-for="entry in data.items" :key="entry.id" :entry="entry" />
    </ol>
    <PageNavigation
      v-if="!code || lastPageOf(data.total) > 1"
      :label="t('activity.pages')"
      :page="page"
      :total="data.total"
      @change="page = $event"
    />
  </div>
</template>

<style scoped>
ol {
  padding: 0;
  list-style: none;
}
</style>
