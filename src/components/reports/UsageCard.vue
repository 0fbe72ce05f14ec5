<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue'
import { getUsage } from '@/api/reports/usage'
import FigureRow, { type Figure } from '@/components/ui/FigureRow.vue'
import LoadFailure from '@/components/ui/LoadFailure.vue'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { localize, useTranslator } from '@/i18n'
import { bdt } from '@/i18n/message'
import usage from '@/locales/en/usage'
import { useBackendStore } from '@/stores/shared/backend'

const UsageChart = defineAsyncComponent(() => import('./UsageChart.vue'))

const props = defineProps<{ code: DiscountCode }>()

const t = useTranslator(usage)
const backend = useBackendStore()
const { data, error, reload } = useAsyncData(
  (signal) => getUsage(props.code.id, { signal }),
  () => props.code,
)

const figures = computed((): Figure[] => [
  {
    label: t('usageCard.companies'),
    value: t('usageCard.usedOfCap', { used: props.code.usage_count ?? 0, cap: props.code.discount_number_cap }),
  },
  { label: t('usageCard.redemptions'), value: data.value && localize(data.value.redemptions) },
  { label: t('usageCard.given'), value: data.value && localize(bdt(data.value.discount_amount)) },
  { label: t('usageCard.orderValue'), value: data.value && localize(bdt(data.value.order_amount)) },
])
</script>

<template>
  <LoadFailure v-if="error" class="card" :title="t('usageCard.loadFailed')" :error="error" @retry="reload" />
  <div v-else class="card">
    <FigureRow :figures="figures" />
    <div v-if="data ? data.days.length > 0 : code.is_used" class="by-day">
      <h3>
        {{ t('usageCard.byDay') }}
        <span class="muted small">{{ t('usageCard.timeZone', { timeZone: backend.timeZone }) }}</span>
      </h3>
      <div class="chart"><UsageChart v-if="data" :days="data.days" /></div>
      <details>
        <summary class="muted small">{{ t('usageCard.showTable') }}</summary>
        <div class="table-scroll short-table" role="region" tabindex="0" :aria-label="t('usageCard.byDay')">
          <table class="table">
            <thead>
              <tr>
                <th scope="col">{{ t('usageCard.day') }}</th>
                <th scope="col" class="numeric">{{ t('usageCard.redemptions') }}</th>
                <th scope="col" class="numeric">{{ t('usageCard.given') }}</th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="day in data?.days" :key="day.date">
                <td>{{ localize({ date: day.date }) }}</td>
                <td class="numeric">{{ localize(day.redemptions) }}</td>
                <td class="numeric">{{ localize(bdt(day.discount_amount)) }}</td>
              </tr>
            </tbody>
          </table>
        </div>
      </details>
    </div>
  </div>
</template>

<style scoped>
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
