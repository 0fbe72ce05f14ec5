<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue'
import type { RouteLocationRaw } from 'vue-router'
import type { DiscountCode } from '@/domain/codes/discountCode'
import type { OrderStatus } from '@/domain/orders/order'
import type { Usage } from '@/domain/reports/usage'
import { toHundredths } from '@/domain/shared/money'
import { getRenewals } from '@/features/orders'
import { localize, useTranslator } from '@/i18n'
import { bdt, poisha } from '@/i18n/message'
import usage from '@/locales/en/usage'
import DataTable, { type Column } from '@/ui/components/DataTable.vue'
import FigureRow, { type Figure } from '@/ui/components/FigureRow.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useBackendStore } from '@/ui/stores/backend'
import { getUsage } from '../api/usage'

const UsageChart = defineAsyncComponent(() => import('./UsageChart.vue'))

const props = defineProps<{ code: DiscountCode }>()

const t = useTranslator(usage)
const backend = useBackendStore()
const { data, error, isLoading, reload } = useAsyncData(
  async (signal) => {
    const [used, renewals] = await Promise.all([
      getUsage(props.code.id, { signal }),
      getRenewals(props.code.id, { signal }),
    ])
    return { ...used, renewals }
  },
  () => props.code,
)

const ordersThatAre = (status: OrderStatus): RouteLocationRaw => ({
  path: '/orders',
  query: { code_id: props.code.id, status },
})

const figures = computed((): Figure[] => {
  const to = ordersThatAre('applied')
  return [
    {
      label: t('usageCard.companies'),
      value: t('usageCard.usedOfCap', { used: props.code.usage_count ?? 0, cap: props.code.discount_number_cap }),
      to,
    },
    { label: t('usageCard.redemptions'), value: data.value && localize(data.value.redemptions), to },
    { label: t('usageCard.given'), value: data.value && localize(bdt(data.value.discount_amount)), to },
    { label: t('usageCard.orderValue'), value: data.value && localize(bdt(data.value.order_amount)), to },
  ]
})

/** What imported discounts had given elsewhere. It is in the code's own total, and in none of its usage. */
const givenBeforePoisha = computed(() =>
  data.value ? Math.max(0, toHundredths(props.code.given_amount ?? 0) - toHundredths(data.value.discount_amount)) : 0,
)

function describeBudget({ discount_amount: given, held_amount: held }: Usage): string {
  const budget = props.code.budget_amount
  if (!budget) return t('usageCard.noBudget')
  const left = toHundredths(budget) - toHundredths(given) - toHundredths(held) - givenBeforePoisha.value
  return t('usageCard.leftOfBudget', { left: poisha(Math.max(0, left)), budget: bdt(budget) })
}

/** The first two add up to what was given away. */
const parts = computed((): Figure[] => {
  const used = data.value
  const to = ordersThatAre('applied')
  const onOrders = (amount: number, count: number): string =>
    count === 0 ? localize(bdt(amount)) : t('usageCard.onOrders', { amount: bdt(amount), count })
  return [
    {
      label: t('usageCard.onRedeeming'),
      value: used && localize(poisha(toHundredths(used.discount_amount) - toHundredths(used.renewals.discount_amount))),
      to,
    },
    {
      label: t('usageCard.onRenewals'),
      value: used && onOrders(used.renewals.discount_amount, used.renewals.orders),
      to,
    },
    { label: t('usageCard.held'), value: used && onOrders(used.held_amount, used.holds), to: ordersThatAre('held') },
    { label: t('usageCard.budgetLeft'), value: used && describeBudget(used) },
  ]
})

const columns = computed((): Column[] => [
  { heading: t('usageCard.day') },
  { heading: t('usageCard.redemptions'), isNumeric: true },
  { heading: t('usageCard.given'), isNumeric: true },
])
</script>

<template>
  <LoadFailure v-if="error" class="card" :title="t('usageCard.loadFailed')" :error="error" @retry="reload" />
  <div v-else class="card">
    <FigureRow :figures="[...figures, ...parts]" />
    <p v-if="givenBeforePoisha > 0 && !isLoading" class="given-before muted small">
      {{ t('usageCard.givenBefore', { amount: poisha(givenBeforePoisha) }) }}
    </p>
    <div v-if="data ? data.days.length > 0 : code.is_used" class="by-day">
      <h3>
        {{ t('usageCard.byDay') }}
        <span class="muted small">{{ t('usageCard.timeZone', { timeZone: backend.timeZone }) }}</span>
      </h3>
      <div class="chart"><UsageChart v-if="data" :days="data.days" /></div>
      <details>
        <summary class="muted small">{{ t('usageCard.showTable') }}</summary>
        <DataTable size="small" :label="t('usageCard.byDay')" :columns="columns">
          <tr v-for="day in data?.days" :key="day.date">
            <td>{{ localize({ date: day.date }) }}</td>
            <td class="numeric">{{ localize(day.redemptions) }}</td>
            <td class="numeric">{{ localize(bdt(day.discount_amount)) }}</td>
          </tr>
        </DataTable>
      </details>
    </div>
  </div>
</template>

<style scoped>
.given-before,
.by-day {
  padding: var(--space-4);
  border-top: 1px solid var(--border);
}

h3 span {
  margin-left: var(--space-1);
  font-weight: 400;
}

.chart {
  position: relative;
  height: 190px;
  margin-block: var(--space-3) var(--space-1);
}

summary {
  width: fit-content;
  line-height: 24px;
  cursor: pointer;
}
</style>
