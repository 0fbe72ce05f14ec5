<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { Order } from '@/domain/orders/order'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'
import terms from '@/locales/en/terms'
import InstantText from '@/ui/components/InstantText.vue'
import { companyLocation } from '../../composables/companyLocation'

const props = defineProps<{ order: Order }>()

const t = useTranslator(english, terms)

const paysFor = computed(() => {
  const { mid_cycle: isMidCycle, period_months: count, period_start: date } = props.order
  if (date === null) return isMidCycle ? t('orderPage.midCycle') : t('terms.months', { count })
  return t(isMidCycle ? 'orderPage.midCycleFrom' : 'orderPage.monthsFrom', { count, start: { date } })
})
</script>

<template>
  <dl class="card padded fact-grid">
    <div>
      <dt>{{ t('orderList.company') }}</dt>
      <dd>
        <RouterLink class="mono" :to="companyLocation(order.company_id)">{{ order.company_id }}</RouterLink>
      </dd>
    </div>
    <div v-if="order.subscription_id">
      <dt>{{ t('orderPage.subscription') }}</dt>
      <dd class="mono">{{ order.subscription_id }}</dd>
    </div>
    <div>
      <dt>{{ t('orderList.date') }}</dt>
      <dd>{{ localize({ date: order.date }) }}</dd>
    </div>
    <div>
      <dt>{{ t('orderPage.paysFor') }}</dt>
      <dd>{{ paysFor }}</dd>
    </div>
    <div>
      <dt>{{ t('orderPage.received') }}</dt>
      <dd><InstantText :at="order.created_at" /></dd>
    </div>
  </dl>
</template>
