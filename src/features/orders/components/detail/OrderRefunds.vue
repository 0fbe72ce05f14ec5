<script setup lang="ts">
import type { Order, Refund } from '@/domain/orders/order'
import { leftToRefund, refundedOf } from '@/domain/orders/refunds'
import { localize, useTranslator } from '@/i18n'
import { bdt, messagesOf, tabularBdt, type Message } from '@/i18n/message'
import common from '@/locales/en/common'
import orderWords from '@/locales/en/orderScreens'
import english from '@/locales/en/refundScreens'
import AmountList from '../AmountList.vue'

defineProps<{ order: Order }>()

const t = useTranslator(english)
const message = messagesOf(common, orderWords)

/** "seats: 600 BDT, sms: 400 BDT" */
const linesOf = ({ lines }: Refund): Message[] =>
  lines.flatMap(({ id, amount }, index) =>
    amount === 0
      ? []
      : message('common.labelled', {
          label: id ?? message('orderPage.lineNumber', { number: index + 1 }),
          text: bdt(amount),
        }),
  )
</script>

<template>
  <AmountList>
    <div v-for="refund in order.refunds" :key="refund.refund_id">
      <dt>
        <span class="mono">{{ refund.refund_id }}</span>
        <p class="muted small">
          {{
            t('refunds.facts', {
              date: { date: refund.date },
              amount: bdt(refund.amount),
              discount: bdt(refund.discount_amount),
            })
          }}
        </p>
        <p v-if="order.lines.length > 1" class="muted small">{{ localize(linesOf(refund)) }}</p>
      </dt>
      <dd>{{ localize(tabularBdt(refund.total)) }}</dd>
    </div>
    <div class="total">
      <dt>{{ t('refund.toCustomer') }}</dt>
      <dd>{{ localize(tabularBdt(refundedOf(order).total)) }}</dd>
    </div>
    <div v-if="order.status === 'applied'" class="muted">
      <dt>{{ t('refunds.left') }}</dt>
      <dd>{{ localize(tabularBdt(leftToRefund(order).amount)) }}</dd>
    </div>
  </AmountList>
</template>
