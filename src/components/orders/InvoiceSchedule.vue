<script setup lang="ts">
import { computed } from 'vue'
import { countOf } from '@/domain/codes/describe'
import type { DiscountCode } from '@/domain/codes/discountCode'
import type { Quote } from '@/domain/orders/quote'
import { monthlySchedule } from '@/domain/orders/renewal'
import { formatDate } from '@/domain/shared/calendar'
import { formatBdt, formatPoisha, toHundredths } from '@/domain/shared/money'
import { useBackendStore } from '@/stores/shared/backend'

const props = defineProps<{ code: DiscountCode; quote: Quote }>()

const backend = useBackendStore()
const dates = computed(() => monthlySchedule(props.code, new Date(), backend.timeZone))
const inAll = computed(() => formatPoisha(toHundredths(props.quote.discount_amount) * dates.value.length))
</script>

<template>
  <div>
    <p class="small">
      At the same amount each month: {{ inAll }} off over {{ countOf(dates.length, 'invoice') }}, then the full price.
    </p>
    <div class="table-scroll short-table" role="region" tabindex="0" aria-label="Invoice by invoice">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">Invoice</th>
            <th scope="col">Date</th>
            <th scope="col" class="numeric">Discount</th>
            <th scope="col" class="numeric">To pay</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(date, index) in dates" :key="date">
            <td>{{ index + 1 }}</td>
            <td>{{ formatDate(date) }}</td>
            <td class="numeric">{{ formatBdt(quote.discount_amount) }}</td>
            <td class="numeric">{{ formatBdt(quote.total) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>
