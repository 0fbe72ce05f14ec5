<script setup lang="ts">
import { computed } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { sum } from '@/domain/orders/pricing'
import { invoiceSchedule } from '@/domain/orders/quote'
import type { Trial } from '@/domain/orders/trial'
import { dateIn } from '@/domain/shared/calendar'
import { localize, useTranslator } from '@/i18n'
import { poisha, tabularPoisha } from '@/i18n/message'
import orders from '@/locales/en/orders'
import DataTable, { type Column } from '@/ui/components/DataTable.vue'
import { useBackendStore } from '@/ui/stores/backend'

const props = defineProps<{ code: DiscountCode; trial: Trial; hasOthers: boolean }>()

const t = useTranslator(orders)
const backend = useBackendStore()
const invoices = computed(() => {
  const [now, { timeZone }] = [new Date(), backend]
  const { amount, plan, period_months: periodMonths } = props.trial
  return invoiceSchedule(props.code, { amount, plan, periodMonths }, { now, timeZone, today: dateIn(timeZone, now) })
})
const summary = computed(() =>
  t(props.trial.period_months === 1 ? 'schedule.summary' : 'schedule.summaryOfPeriods', {
    discount: poisha(sum(invoices.value.map(({ discountPoisha }) => discountPoisha))),
    count: invoices.value.length,
  }),
)

const columns = computed((): Column[] => [
  { heading: t('schedule.invoice') },
  { heading: t('schedule.date') },
  { heading: t('orders.discount'), isNumeric: true },
  { heading: t('schedule.toPay'), isNumeric: true },
])
</script>

<template>
  <div v-if="invoices.length > 0">
    <p class="small">
      {{ summary }}
      <template v-if="hasOthers">{{ t('schedule.alone') }}</template>
    </p>
    <DataTable size="small" :label="t('schedule.label')" :columns="columns">
      <tr v-for="({ date, discountPoisha, totalPoisha }, index) in invoices" :key="date">
        <td>{{ localize(index + 1) }}</td>
        <td>{{ localize({ date }) }}</td>
        <td class="numeric">{{ localize(tabularPoisha(discountPoisha)) }}</td>
        <td class="numeric">{{ localize(tabularPoisha(totalPoisha)) }}</td>
      </tr>
    </DataTable>
  </div>
</template>
