<script setup lang="ts">
import { computed } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { invoiceSchedule, type Quote } from '@/domain/orders/quote'
import { dateIn } from '@/domain/shared/calendar'
import { toHundredths } from '@/domain/shared/money'
import { localize, useTranslator } from '@/i18n'
import { bdt, poisha } from '@/i18n/message'
import orders from '@/locales/en/orders'
import { useBackendStore } from '@/stores/shared/backend'

const props = defineProps<{ code: DiscountCode; quote: Quote }>()

const t = useTranslator(orders)
const backend = useBackendStore()
const dates = computed(() => {
  const [now, { timeZone }] = [new Date(), backend]
  const billing = { amount: props.quote.discount_amount + props.quote.total }
  return invoiceSchedule(props.code, billing, { now, timeZone, today: dateIn(timeZone, now) }).map(({ date }) => date)
})
const inAll = computed(() => poisha(toHundredths(props.quote.discount_amount) * dates.value.length))
</script>

<template>
  <div>
    <p class="small">
      {{ t('schedule.summary', { discount: inAll, count: dates.length }) }}
    </p>
    <div class="table-scroll short-table" role="region" tabindex="0" :aria-label="t('schedule.label')">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">{{ t('schedule.invoice') }}</th>
            <th scope="col">{{ t('schedule.date') }}</th>
            <th scope="col" class="numeric">{{ t('orders.discount') }}</th>
            <th scope="col" class="numeric">{{ t('schedule.toPay') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(date, index) in dates" :key="date">
            <td>{{ localize(index + 1) }}</td>
            <td>{{ localize({ date }) }}</td>
            <td class="numeric">{{ localize(bdt(quote.discount_amount)) }}</td>
            <td class="numeric">{{ localize(bdt(quote.total)) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>
