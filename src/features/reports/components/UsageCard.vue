<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue'
import type { RouteLocationRaw } from 'vue-router'
import type { DiscountCode } from '@/domain/codes/discountCode'
import type { OrderStatus } from '@/domain/orders/order'
import { chartDays, type Usage } from '@/domain/reports/usage'
import { toHundredths } from '@/domain/shared/money'
import { getRenewals } from '@/features/orders'
import { localize, useTranslator } from '@/i18n'
import { bdt, poisha, tabularBdt } from '@/i18n/message'
import reports from '@/locales/en/reports'
import usage from '@/locales/en/usage'
import DataTable, { type Column } from '@/ui/components/DataTable.vue'
import FigureRow, { type Figure } from '@/ui/components/FigureRow.vue'
import FoldedPart from '@/ui/components/FoldedPart.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useBackendStore } from '@/ui/stores/backend'
import { getUsage } from '../api/usage'

const BarChart = defineAsyncComponent(() => import('./BarChart.vue'))

const props = defineProps<{ code: DiscountCode }>()

const t = useTranslator(usage, reports)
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

/** What imported discounts had given elsewhere. It is in the code's own total, and in none of its usage. */
const givenBeforePoisha = computed(() =>
  data.value ? Math.max(0, toHundredths(props.code.given_amount ?? 0) - toHundredths(data.value.discount_amount)) : 0,
)

function budgetLeft(budget: number, { discount_amount: given, held_amount: held }: Usage): string {
  const left = toHundredths(budget) - toHundredths(given) - toHundredths(held) - givenBeforePoisha.value
  return localize(poisha(Math.max(0, left)))
}

/** Only what this code has: no budget without one, and no word of renewals or holds until there are some. */
const figures = computed((): Figure[] => {
  const { budget_amount: budget, is_held: isHeld, usage_count: companies = 0, discount_number_cap: cap } = props.code
  const used = data.value
  const to = ordersThatAre('applied')
  const figures: (Figure | false)[] = [
    {
      label: t('usageCard.given'),
      value: used && localize(bdt(used.discount_amount)),
      note: used?.renewals.orders
        ? t('usageCard.onRenewals', { amount: bdt(used.renewals.discount_amount), count: used.renewals.orders })
        : undefined,
      to,
    },
    !!budget && {
      label: t('usageCard.budgetLeft'),
      value: used && budgetLeft(budget, used),
      note: t('usageCard.ofBudget', { budget: bdt(budget) }),
    },
    (!!isHeld || !!used?.holds) && {
      label: t('usageCard.held'),
      value: used && localize(bdt(used.held_amount)),
      note: used && t('usageCard.onOrders', { count: used.holds }),
      to: ordersThatAre('held'),
    },
    {
      label: t('usageCard.companies'),
      value: t('usageCard.usedOfCap', { used: companies, cap }),
      note: used && used.redemptions > companies ? t('usageCard.redeemed', { count: used.redemptions }) : undefined,
      to,
    },
    { label: t('usageCard.orderValue'), value: used && localize(bdt(used.order_amount)), to },
  ]
  return figures.filter((figure) => figure !== false)
})

const bars = computed(() =>
  chartDays(data.value?.days ?? []).map(({ date, redemptions: count, discount_amount }) => ({
    label: localize({ date }),
    value: count,
    tooltip: t('usageCard.tooltip', { count, discount: bdt(discount_amount) }),
  })),
)

const columns = computed((): Column[] => [
  { heading: t('usageCard.day') },
  { heading: t('usageCard.redemptions'), isNumeric: true },
  { heading: t('usageCard.given'), isNumeric: true },
])
</script>

<template>
  <LoadFailure v-if="error" class="card" :title="t('usageCard.loadFailed')" :error="error" @retry="reload" />
  <div v-else class="card">
    <FigureRow class="usage-figures" :figures="figures" />
    <p v-if="givenBeforePoisha > 0 && !isLoading" class="given-before muted small">
      {{ t('usageCard.givenBefore', { amount: poisha(givenBeforePoisha) }) }}
    </p>
    <div v-if="data ? data.days.length > 0 : code.is_used" class="by-day">
      <h3>
        {{ t('usageCard.byDay') }}
        <span class="muted small">{{ t('usageCard.timeZone', { timeZone: backend.timeZone }) }}</span>
      </h3>
      <div class="chart-place">
        <BarChart v-if="data" :label="t('usageCard.chart')" :bars="bars" :height="120" is-count />
      </div>
      <FoldedPart :label="t('report.showTable')">
        <DataTable size="small" :label="t('usageCard.byDay')" :columns="columns">
          <tr v-for="day in data?.days" :key="day.date">
            <td>{{ localize({ date: day.date }) }}</td>
            <td class="numeric">{{ localize({ grouped: day.redemptions }) }}</td>
            <td class="numeric">{{ localize(tabularBdt(day.discount_amount)) }}</td>
          </tr>
        </DataTable>
      </FoldedPart>
    </div>
  </div>
</template>

<style scoped>
/* As high as a figure with its note, so that the notes move nothing when they load. */
.usage-figures :deep(.figure) {
  min-height: 90px;
}

.given-before,
.by-day {
  padding-block: var(--space-3);
  border-top: 1px solid var(--border);
}

.given-before,
h3,
details {
  padding-inline: var(--space-4);
}

h3 span {
  margin-left: var(--space-1);
  font-weight: 400;
}

.chart-place {
  display: flow-root;
  height: 144px;
}
</style>
