<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { OrderBreakdown } from '@/domain/orders/orderBreakdown'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'
import terms from '@/locales/en/terms'
import InstantText from '@/ui/components/InstantText.vue'
import CompanyLink from '../CompanyLink.vue'

const props = defineProps<{ order: OrderBreakdown }>()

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
        <CompanyLink :id="order.company_id" :name="order.company_name" />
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
    <div v-if="order.replaces_id">
      <dt>{{ t('orderPage.replaces') }}</dt>
      <dd>
        <RouterLink class="mono" :to="`/orders/${order.replaces_id}`">{{ order.replaces }}</RouterLink>
      </dd>
    </div>
    <div v-if="order.replaced_by_id">
      <dt>{{ t('orderPage.replacedBy') }}</dt>
      <dd>
        <RouterLink class="mono" :to="`/orders/${order.replaced_by_id}`">{{ order.replaced_by }}</RouterLink>
      </dd>
    </div>
  </dl>
</template>
