<script setup lang="ts">
import { computed } from 'vue'
import { localize, useTranslator } from '@/i18n'
import { bdt } from '@/i18n/message'
import reports from '@/locales/en/reports'
import DataTable, { type Column } from '@/ui/components/DataTable.vue'
import FigureRow, { type Figure } from '@/ui/components/FigureRow.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import ToneBadge from '@/ui/components/ToneBadge.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { getPromised } from '../api/discounts'
import { monthLabel } from './reportRows'

const t = useTranslator(reports)
const { data, error, reload } = useAsyncData((signal) => getPromised({ signal }))

const figures = computed((): Figure[] => {
  const promised = data.value
  return [
    { label: t('promised.total'), value: promised && localize(bdt(promised.discount_amount)) },
    { label: t('promised.running'), value: localize(promised?.discounts) },
    {
      label: t('promised.openEnded'),
      value:
        promised &&
        (promised.open_ended.discounts === 0
          ? localize(0)
          : t('promised.openEndedValue', {
              discounts: promised.open_ended.discounts,
              amount: bdt(promised.open_ended.monthly_amount),
            })),
    },
    { label: t('promised.notStarted'), value: localize(promised?.not_started.discounts) },
  ].map((figure) => ({ ...figure, to: '/companies?discount=running' }))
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
      <DataTable
        v-if="data?.discounts"
        class="by-month"
        size="compact"
        :label="t('promised.byMonth')"
        :columns="columns"
      >
        <tr v-for="month in data.months" :key="month.key">
          <td>{{ monthLabel(month.key) }}</td>
          <td class="numeric">{{ localize(month.invoices) }}</td>
          <td class="numeric">{{ localize(bdt(month.discount_amount)) }}</td>
        </tr>
        <tr v-if="data.later_amount > 0">
          <td colspan="2">{{ t('promised.later') }}</td>
          <td class="numeric">{{ localize(bdt(data.later_amount)) }}</td>
        </tr>
      </DataTable>
    </div>
  </section>
</template>

<style scoped>
.promised {
  margin-top: var(--space-4);
}

p {
  margin-top: var(--space-1);
}

.by-month {
  border-top: 1px solid var(--border);
}
</style>
