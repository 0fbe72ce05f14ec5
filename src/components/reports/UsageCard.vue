<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue'
import { getUsage } from '@/api/reports/usage'
import FigureRow, { type Figure } from '@/components/ui/FigureRow.vue'
import LoadFailure from '@/components/ui/LoadFailure.vue'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { formatDate } from '@/domain/shared/calendar'
import { formatBdt, formatCount } from '@/domain/shared/money'
import { useBackendStore } from '@/stores/shared/backend'

const UsageChart = defineAsyncComponent(() => import('./UsageChart.vue'))

const props = defineProps<{ code: DiscountCode }>()

const backend = useBackendStore()
const {
  data: usage,
  error,
  reload,
} = useAsyncData(
  (signal) => getUsage(props.code.id, { signal }),
  () => props.code,
)

const figures = computed((): Figure[] => [
  {
    label: 'Companies',
    value: `${formatCount(props.code.usage_count ?? 0)} of ${formatCount(props.code.discount_number_cap)}`,
  },
  { label: 'Redemptions', value: usage.value && formatCount(usage.value.redemptions) },
  { label: 'Given away', value: usage.value && formatBdt(usage.value.discount_amount) },
  { label: 'Order value', value: usage.value && formatBdt(usage.value.order_amount) },
])
</script>

<template>
  <LoadFailure v-if="error" class="card" title="The usage could not be loaded" :error="error" @retry="reload" />
  <div v-else class="card">
    <FigureRow :figures="figures" />
    <div v-if="usage ? usage.days.length > 0 : code.is_used" class="by-day">
      <h3>
        Redemptions by day <span class="muted small">{{ backend.timeZone }} time</span>
      </h3>
      <div class="chart"><UsageChart v-if="usage" :days="usage.days" /></div>
      <details>
        <summary class="muted small">Show as a table</summary>
        <div class="table-scroll short-table" role="region" tabindex="0" aria-label="Redemptions by day">
          <table class="table">
            <thead>
              <tr>
                <th scope="col">Day</th>
                <th scope="col" class="numeric">Redemptions</th>
                <th scope="col" class="numeric">Given away</th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="day in usage?.days" :key="day.date">
                <td>{{ formatDate(day.date) }}</td>
                <td class="numeric">{{ formatCount(day.redemptions) }}</td>
                <td class="numeric">{{ formatBdt(day.discount_amount) }}</td>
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
