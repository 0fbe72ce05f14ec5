<script setup lang="ts">
import { ChartColumn } from '@lucide/vue'
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { Page } from '@/api/replies'
import { chartKeys, isByDate, type ReportQuery, type ReportRow } from '@/domain/reports/discounts'
import { CompanyLink } from '@/features/orders'
import { useTranslator } from '@/i18n'
import reports from '@/locales/en/reports'
import DataTable, { type Column } from '@/ui/components/DataTable.vue'
import EmptyState from '@/ui/components/EmptyState.vue'
import NoMatch from '@/ui/components/NoMatch.vue'
import PageNavigation from '@/ui/components/PageNavigation.vue'
import BarChart from './BarChart.vue'
import { figureText, ordersBehind, rowLabel } from './reportRows'

const FIGURES = ['net_amount', 'discount_amount', 'voided_amount', 'refunded_amount', 'orders', 'amount'] as const
const MOST_RANKED = 10

const props = defineProps<{ query: ReportQuery; rows: Page<ReportRow>; page: number }>()
defineEmits<{ changePage: [page: number] }>()

const t = useTranslator(reports)
const by = computed(() => props.query.by)
const title = computed(() => t(`report.netBy.${by.value}`))
const bars = computed(() => {
  const { items } = props.rows
  if (!isByDate(by.value))
    return items.slice(0, MOST_RANKED).map((row) => ({ label: rowLabel(by.value, row), value: row.net_amount }))
  const amounts = new Map(items.map((row) => [row.key, row.net_amount]))
  return chartKeys(by.value, items).map((key) => ({
    label: rowLabel(by.value, { key }),
    value: amounts.get(key) ?? 0,
  }))
})

const columns = computed((): Column[] => [
  { heading: t(`report.by.${by.value}`) },
  ...FIGURES.map((figure) => ({ heading: t(`report.figure.${figure}`), isNumeric: true })),
])
</script>

<template>
  <EmptyState v-if="rows.total === 0" class="card" :icon="ChartColumn" :title="t('report.empty')">{{
    t('report.emptyHint')
  }}</EmptyState>
  <NoMatch
    v-else-if="rows.items.length === 0"
    class="card"
    :title="title"
    :total="rows.total"
    @first-page="$emit('changePage', 1)"
  />
  <div v-else class="card">
    <div class="cluster heading">
      <h2>{{ title }}</h2>
      <span v-if="bars.length < rows.items.length" class="muted small">{{
        t('report.firstRows', { rows: bars.length })
      }}</span>
    </div>
    <BarChart
      :label="t('report.chart')"
      :bars="bars"
      :is-ranking="!isByDate(by)"
      :height="isByDate(by) ? 220 : 40 + 24 * bars.length"
    />
    <DataTable size="compact" :label="title" :columns="columns">
      <tr v-for="row in rows.items" :key="row.key ?? ''">
        <th scope="row" class="wrap row-title" :class="{ mono: (by === 'code' || by === 'plan') && row.key !== null }">
          <RouterLink v-if="row.code_id" :to="`/discount-codes/${row.code_id}`">{{ row.key }}</RouterLink>
          <CompanyLink v-else-if="by === 'company' && row.key" :id="row.key" :name="row.company_name" />
          <template v-else>{{ rowLabel(by, row) }}</template>
        </th>
        <td
          v-for="figure in FIGURES"
          :key="figure"
          class="numeric"
          :class="figure === 'net_amount' ? 'net row-aside' : { 'wide-only': row[figure] === 0 }"
        >
          <span v-if="row[figure] === 0 && figure !== 'net_amount'" class="muted">{{ figureText(row, figure) }}</span>
          <RouterLink v-else :to="ordersBehind(query, figure, row)">{{ figureText(row, figure) }}</RouterLink>
        </td>
      </tr>
    </DataTable>
    <PageNavigation
      v-if="!isByDate(by)"
      :label="t('report.pages')"
      :page="page"
      :total="rows.total"
      @change="$emit('changePage', $event)"
    />
    <p class="note muted small">
      <span class="screen-only">{{ t('report.figuresLink') }}</span>
      {{ t('report.howCounted') }}
      <template v-if="by === 'code' || by === 'batch' || by === 'plan'">{{ t(`report.overlap.${by}`) }}</template>
    </p>
  </div>
</template>

<style scoped>
.heading {
  padding: var(--space-4) var(--space-4) 0;
}

tbody th {
  min-width: 110px;
  font-weight: 500;
}

.net {
  font-weight: 600;
}

.note {
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
