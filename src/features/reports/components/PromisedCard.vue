<script setup lang="ts">
import { computed } from 'vue'
import { localize, useTranslator } from '@/i18n'
import { tabularBdt } from '@/i18n/message'
import reports from '@/locales/en/reports'
import DataTable, { type Column } from '@/ui/components/DataTable.vue'
import FigureRow, { type Figure } from '@/ui/components/FigureRow.vue'
import FoldedPart from '@/ui/components/FoldedPart.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import ToneBadge from '@/ui/components/ToneBadge.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { getPromised } from '../api/discounts'
import BarChart, { type Bar } from './BarChart.vue'
import { monthLabel } from './reportRows'

const t = useTranslator(reports)
const { data, error, reload } = useAsyncData((signal) => getPromised({ signal }))

const figures = computed((): Figure[] => {
  const promised = data.value
  return [
    { label: t('promised.total'), value: promised && localize(tabularBdt(promised.discount_amount)) },
    { label: t('promised.running'), value: localize(promised?.discounts) },
    {
      label: t('promised.openEnded'),
      value:
        promised &&
        (promised.open_ended.discounts === 0
          ? localize(0)
          : t('promised.openEndedValue', {
              discounts: promised.open_ended.discounts,
              amount: tabularBdt(promised.open_ended.monthly_amount),
            })),
    },
    { label: t('promised.notStarted'), value: localize(promised?.not_started.discounts) },
  ].map((figure) => ({ ...figure, to: '/companies?discount=running' }))
})

const months = computed((): (Bar & { invoices?: number })[] => {
  if (!data.value?.discounts) return []
  const { months, later_amount: later } = data.value
  return [
    ...months.map(({ key, invoices, discount_amount }) => ({
      label: monthLabel(key),
      value: discount_amount,
      invoices,
    })),
    ...(later > 0 ? [{ label: t('promised.later'), value: later }] : []),
  ]
})

const columns = computed((): Column[] => [
  { heading: t('report.by.month') },
  { heading: t('promised.invoices'), isNumeric: true },
  { heading: t('promised.amount'), isNumeric: true },
])
</script>

<template>
  <section class="stack promised" aria-labelledby="promised-title">
    <div>
      <div class="cluster">
        <h2 id="promised-title">{{ t('promised.title') }}</h2>
        <ToneBadge>{{ t('promised.estimate') }}</ToneBadge>
      </div>
      <p class="muted small">{{ t('promised.method') }}</p>
    </div>
    <LoadFailure v-if="error" class="card" :title="t('promised.loadFailed')" :error="error" @retry="reload" />
    <div v-else class="card">
      <FigureRow :figures="figures" />
      <div v-if="months.length > 0" class="by-month">
        <BarChart :label="t('promised.chart')" :bars="months" :height="180" />
        <FoldedPart class="as-table" :label="t('report.showTable')">
          <DataTable size="small" :label="t('promised.byMonth')" :columns="columns">
            <tr v-for="{ label, invoices, value } in months" :key="label">
              <td>{{ label }}</td>
              <td class="numeric">{{ invoices === undefined ? '' : localize({ grouped: invoices }) }}</td>
              <td class="numeric">{{ localize(tabularBdt(value)) }}</td>
            </tr>
          </DataTable>
        </FoldedPart>
      </div>
    </div>
  </section>
</template>

<style scoped>
.promised {
  break-inside: avoid;
  margin-top: var(--space-4);
}

p {
  margin-top: var(--space-1);
}

.by-month {
  border-top: 1px solid var(--border);
}

.as-table {
  margin: 0 var(--space-4) var(--space-3);
}
</style>
