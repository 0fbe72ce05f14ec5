<script setup lang="ts">
import type { DiscountCode } from '@/domain/codes/discountCode'
import { examplesOf } from '@/domain/orders/trial'
import { localize, useTranslator } from '@/i18n'
import { poisha } from '@/i18n/message'
import orders from '@/locales/en/orders'

defineProps<{ code: DiscountCode }>()

const t = useTranslator(orders)
</script>

<template>
  <div>
    <p class="small muted">{{ t('tryIt.examplesHint') }}</p>
    <div class="table-scroll short-table" role="region" tabindex="0" :aria-label="t('tryIt.examples')">
      <table class="table">
        <thead>
          <tr>
            <th scope="col" class="numeric">{{ t('schedule.invoice') }}</th>
            <th scope="col" class="numeric">{{ t('orders.discount') }}</th>
            <th scope="col" class="numeric">{{ t('schedule.toPay') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ amountPoisha, discountPoisha } in examplesOf(code)" :key="amountPoisha">
            <td class="numeric">{{ localize(poisha(amountPoisha)) }}</td>
            <td class="numeric">{{ localize(poisha(discountPoisha)) }}</td>
            <td class="numeric">{{ localize(poisha(amountPoisha - discountPoisha)) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>
