<script setup lang="ts">
import { computed } from 'vue'
import { localize, useTranslator } from '@/i18n'
import { bdt } from '@/i18n/message'
import reports from '@/locales/en/reports'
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
      <div v-if="data?.discounts" class="table-scroll" role="region" tabindex="0" :aria-label="t('promised.byMonth')">
        <table class="table">
          <thead>
            <tr>
              <th scope="col">{{ t('report.by.month') }}</th>
              <th scope="col" class="numeric">{{ t('promised.invoices') }}</th>
              <th scope="col" class="numeric">{{ t('promised.amount') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="month in data.months" :key="month.key">
              <td>{{ monthLabel(month.key) }}</td>
              <td class="numeric">{{ localize(month.invoices) }}</td>
              <td class="numeric">{{ localize(bdt(month.discount_amount)) }}</td>
            </tr>
            <tr v-if="data.later_amount > 0">
              <td colspan="2">{{ t('promised.later') }}</td>
              <td class="numeric">{{ localize(bdt(data.later_amount)) }}</td>
            </tr>
          </tbody>
        </table>
      </div>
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

.table-scroll {
  border-top: 1px solid var(--border);
}

.table tbody td {
  height: 40px;
}
</style>
