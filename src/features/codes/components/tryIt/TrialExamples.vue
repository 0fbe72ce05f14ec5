<script setup lang="ts">
import { computed } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { examplesOf } from '@/domain/orders/trial'
import { localize, useTranslator } from '@/i18n'
import { tabularPoisha } from '@/i18n/message'
import orders from '@/locales/en/orders'
import DataTable, { type Column } from '@/ui/components/DataTable.vue'

defineProps<{ code: DiscountCode }>()

const t = useTranslator(orders)

const columns = computed((): Column[] => [
  { heading: t('schedule.invoice'), isNumeric: true },
  { heading: t('orders.discount'), isNumeric: true },
  { heading: t('schedule.toPay'), isNumeric: true },
])
</script>

<template>
  <div>
    <p class="small muted">{{ t('tryIt.examplesHint') }}</p>
    <DataTable size="small" :label="t('tryIt.examples')" :columns="columns">
      <tr v-for="{ amountPoisha, discountPoisha } in examplesOf(code)" :key="amountPoisha">
        <td class="numeric">{{ localize(tabularPoisha(amountPoisha)) }}</td>
        <td class="numeric">{{ localize(tabularPoisha(discountPoisha)) }}</td>
        <td class="numeric">{{ localize(tabularPoisha(amountPoisha - discountPoisha)) }}</td>
      </tr>
    </DataTable>
  </div>
</template>
