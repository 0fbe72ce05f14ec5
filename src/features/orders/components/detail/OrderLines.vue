<script setup lang="ts">
import { computed } from 'vue'
import type { OrderBreakdown } from '@/domain/orders/orderBreakdown'
import { toHundredths } from '@/domain/shared/money'
import { localize, useTranslator } from '@/i18n'
import { bdt, poisha } from '@/i18n/message'
import english from '@/locales/en/orderScreens'

const props = defineProps<{ order: OrderBreakdown }>()

const t = useTranslator(english)
const hasPlans = computed(() => props.order.lines.some(({ plan }) => plan !== null))
</script>

<template>
  <div class="table-scroll" role="region" tabindex="0" :aria-label="t('orderPage.lines')">
    <table class="table">
      <thead>
        <tr>
          <th scope="col">{{ t('orderPage.line') }}</th>
          <th v-if="hasPlans" scope="col">{{ t('orderPage.plan') }}</th>
          <th scope="col" class="numeric">{{ t('orderList.amount') }}</th>
          <th
            v-for="{ redemption_id, discount_code } in order.discounts"
            :key="redemption_id"
            scope="col"
            class="numeric mono"
          >
            {{ discount_code }}
          </th>
          <th scope="col" class="numeric">{{ t('orderList.total') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(line, index) in order.lines" :key="index">
          <td>
            <span v-if="line.id" class="mono long-id">{{ line.id }}</span>
            <template v-else>{{ t('orderPage.lineNumber', { number: index + 1 }) }}</template>
          </td>
          <td v-if="hasPlans">
            <span class="mono long-id">{{ line.plan }}</span>
          </td>
          <td class="numeric">{{ localize(bdt(line.amount)) }}</td>
          <td v-for="{ redemption_id, shares } in order.discounts" :key="redemption_id" class="numeric">
            {{ shares[index] ? t('orderPage.less', { amount: bdt(shares[index]) }) : '–' }}
          </td>
          <td class="numeric">
            {{ localize(poisha(toHundredths(line.amount) - toHundredths(line.discount_amount))) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
