<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import {
  GROUPINGS,
  isByDate,
  PRESETS,
  presetRange,
  readRange,
  sumOfRows,
  type DateRange,
  type Preset,
  type ReportQuery,
} from '@/domain/reports/discounts'
import { sameValue } from '@/domain/shared/values'
import { useTranslator } from '@/i18n'
import reports from '@/locales/en/reports'
import BusyButton from '@/ui/components/BusyButton.vue'
import DateFilters from '@/ui/components/DateFilters.vue'
import FigureRow, { type Figure } from '@/ui/components/FigureRow.vue'
import FilterBar from '@/ui/components/FilterBar.vue'
import FilterSelect from '@/ui/components/FilterSelect.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import SkeletonCard from '@/ui/components/SkeletonCard.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useDownload } from '@/ui/composables/useDownload'
import { useUrlFilter } from '@/ui/composables/useUrlFilter'
import { useBackendStore } from '@/ui/stores/backend'
import { exportDiscountReport, getDiscountReport } from '../api/discounts'
import PromisedCard from '../components/PromisedCard.vue'
import ReportCard from '../components/ReportCard.vue'
import { figureText, ordersBehind } from '../components/reportRows'

const t = useTranslator(reports)
const backend = useBackendStore()
const { filter, page, change, goToPage } = useUrlFilter(['by', 'from', 'to', 'period'])

// A URL without dates means the last 12 months, so "All time" is written as `period=all`.
const range = computed(() => {
  const { from, to, period } = filter.value
  return from || to || period === 'all' ? readRange({ from, to }) : presetRange('last_12_months', backend.today)
})
const setRange = ({ from, to }: DateRange): void => change({ from, to, period: from || to ? undefined : 'all' })
const query = computed((): ReportQuery => ({
  by: GROUPINGS.find((by) => by === filter.value.by) ?? 'month',
  ...range.value,
}))

// In December two presets have the same dates, so the one that was picked is preferred.
const picked = shallowRef<Preset>('last_12_months')
const preset = computed({
  get: (): string =>
    [picked.value, ...PRESETS].find((name) => isSameRange(presetRange(name, backend.today), range.value)) ?? '',
  set(name) {
    picked.value = PRESETS.find((known) => known === name) ?? picked.value
    setRange(presetRange(picked.value, backend.today))
  },
})
const isSameRange = (one: DateRange, other: DateRange): boolean => one.from === other.from && one.to === other.to
const presets = computed(() => [
  ...PRESETS.map((value) => ({ value, label: t(`report.preset.${value}`) })),
  ...(preset.value ? [] : [{ value: '', label: t('report.preset.custom') }]),
])
const groupings = computed(() => GROUPINGS.map((value) => ({ value, label: t(`report.by.${value}`) })))

const { data, error, isLoading, reload } = useAsyncData(
  async (signal) => {
    const asked = query.value
    const [rows, months] = await Promise.all([
      getDiscountReport({ ...asked, page: page.value }, { signal }),
      isByDate(asked.by) ? undefined : getDiscountReport({ ...asked, by: 'month' }, { signal }),
    ])
    return { query: asked, rows, totals: sumOfRows((months ?? rows).items) }
  },
  () => JSON.stringify([query.value, page.value]),
)
/** The last reply stays while another page of it loads, but is hidden as soon as the filters change. */
const report = computed(() => (sameValue(data.value?.query, query.value) ? data.value : undefined))

const figures = computed(() =>
  (['net_amount', 'discount_amount', 'voided_amount', 'refunded_amount', 'orders'] as const).map((figure): Figure => ({
    label: t(`report.figure.${figure}`),
    value: report.value && figureText(report.value.totals, figure),
    to: ordersBehind(query.value, figure),
  })),
)

const { run, isBusy } = useDownload()
function download(): Promise<void> {
  const { by, from, to } = query.value
  const name = ['discounts-by', by, from && `from-${from}`, to && `to-${to}`].filter(Boolean).join('-')
  return run(`${name}.csv`, () => exportDiscountReport({ by, from, to }))
}
</script>

<template>
  <PageHeader :title="t('report.title')">
    <BusyButton type="default" :is-busy="isBusy" @click="download"
      ><Download v-if="!isBusy" />{{ t('report.download') }}</BusyButton
    >
  </PageHeader>
  <FilterBar>
    <FilterSelect
      :label="t('report.groupBy')"
      :options="groupings"
      :model-value="query.by"
      @update:model-value="change({ by: $event })"
    />
    <FilterSelect v-model="preset" :label="t('report.period')" :options="presets" />
    <DateFilters :range="range" @change="setRange" />
  </FilterBar>
  <div class="stack">
    <LoadFailure v-if="error" class="card" :title="t('report.loadFailed')" :error="error" @retry="reload" />
    <template v-else>
      <div class="card"><FigureRow :figures="figures" /></div>
      <ReportCard
        v-if="report"
        :page="page"
        :query="report.query"
        :rows="report.rows"
        :aria-busy="isLoading"
        @change-page="goToPage"
      />
      <SkeletonCard v-else :label="t('report.loading')" :lines="10" />
    </template>
    <PromisedCard />
  </div>
</template>
