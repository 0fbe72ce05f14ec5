<script setup lang="ts">
import { computed } from 'vue'
import type { OrderBreakdown } from '@/domain/orders/orderBreakdown'
import { toHundredths } from '@/domain/shared/money'
import { localize, useTranslator } from '@/i18n'
import { tabularBdt, tabularPoisha } from '@/i18n/message'
import english from '@/locales/en/orderScreens'
import DataTable, { type Column } from '@/ui/components/DataTable.vue'

const props = defineProps<{ order: OrderBreakdown }>()

const t = useTranslator(english)
const hasPlans = computed(() => props.order.lines.some(({ plan }) => plan !== null))

const columns = computed((): Column[] => [
  { heading: t('orderPage.line') },
  ...(hasPlans.value ? [{ heading: t('orderPage.plan') }] : []),
  { heading: t('orderList.amount'), isNumeric: true },
  ...props.order.discounts.map(({ discount_code }) => ({ heading: discount_code, isNumeric: true, isCode: true })),
  { heading: t('orderList.total'), isNumeric: true },
])
</script>

<template>
  <DataTable :label="t('orderPage.lines')" :columns="columns">
    <tr v-for="(line, index) in order.lines" :key="index">
      <td class="row-title">
        <span v-if="line.id" class="mono long-id">{{ line.id }}</span>
        <template v-else>{{ t('orderPage.lineNumber', { number: index + 1 }) }}</template>
      </td>
      <td v-if="hasPlans" :class="{ 'wide-only': line.plan === null }">
        <span class="mono long-id">{{ line.plan }}</span>
      </td>
      <td class="numeric">{{ localize(tabularBdt(line.amount)) }}</td>
      <td v-for="{ redemption_id, shares } in order.discounts" :key="redemption_id" class="numeric">
        {{ shares[index] ? t('orderPage.less', { amount: tabularBdt(shares[index]) }) : '–' }}
      </td>
      <td class="numeric">
        {{ localize(tabularPoisha(toHundredths(line.amount) - toHundredths(line.discount_amount))) }}
      </td>
    </tr>
  </DataTable>
</template>
