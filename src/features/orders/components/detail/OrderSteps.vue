<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import { describeOff } from '@/domain/orders/describeOff'
import { stepOf, type OrderBreakdown } from '@/domain/orders/orderBreakdown'
import { localize, useTranslator } from '@/i18n'
import { poisha, tabularBdt } from '@/i18n/message'
import english from '@/locales/en/orderScreens'
import AmountList from '../AmountList.vue'

const props = defineProps<{ order: OrderBreakdown }>()

const t = useTranslator(english)
const steps = computed(() =>
  props.order.discounts.map((discount, position) => ({ ...discount, step: stepOf(props.order, position) })),
)
</script>

<template>
  <AmountList>
    <div>
      <dt>{{ t('orderPage.before') }}</dt>
      <dd>{{ localize(tabularBdt(order.amount)) }}</dd>
    </div>
    <div v-for="{ redemption_id, code_id, discount_code, discount_amount, terms, step } in steps" :key="redemption_id">
      <dt>
        <RouterLink v-if="code_id" class="mono" :to="`/discount-codes/${code_id}`">{{ discount_code }}</RouterLink>
        <span v-else class="mono">{{ discount_code }}</span>
        <p v-if="terms && step" class="muted small">
          {{ t('orderPage.step', { off: describeOff(terms), base: poisha(step.basePoisha) }) }}
          <template v-if="step.shortfall">{{
            t(`shortfall.${step.shortfall}`, { months: order.period_months })
          }}</template>
        </p>
      </dt>
      <dd>{{ t('orderPage.less', { amount: tabularBdt(discount_amount) }) }}</dd>
    </div>
    <div v-if="steps.length === 0" class="muted">
      <dt>{{ t('orderPage.noDiscount') }}</dt>
      <dd>{{ localize(tabularBdt(0)) }}</dd>
    </div>
    <div class="total">
      <dt>{{ t('orderList.total') }}</dt>
      <dd>{{ localize(tabularBdt(order.total)) }}</dd>
    </div>
  </AmountList>
</template>
