<script setup lang="ts">
import { computed, watch } from 'vue'
import { ApiError } from '@/api/ApiError'
import { randomCode } from '@/domain/codes/randomCode'
import type { Order, Refund } from '@/domain/orders/order'
import { linesToRefund, previewTypedRefund, refundFormSchema } from '@/domain/orders/refundForm'
import { leftToRefund } from '@/domain/orders/refunds'
import { localize, useTranslator } from '@/i18n'
import { bdt, messagesOf, tabularBdt } from '@/i18n/message'
import english from '@/locales/en/refundScreens'
import FormDialog from '@/ui/components/FormDialog.vue'
import InputField from '@/ui/components/InputField.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useToastStore } from '@/ui/stores/toasts'
import { refundOrder } from '../../api/orderHistory'
import AmountList from '../AmountList.vue'

const props = defineProps<{ order: Order }>()
const emit = defineEmits<{ close: []; /** The order may have changed. */ failed: [] }>()

const t = useTranslator(english)
const message = messagesOf(english)
const toasts = useToastStore()

// One id for every try, whatever is retyped, so that a try after a lost reply cannot refund a second time.
const ownId = `RF-${randomCode(12)}`
const schema = refundFormSchema(() => props.order)
const lines = computed(() => linesToRefund(props.order))
const offersLines = computed(() => props.order.lines.length > 1 && lines.value.length > 0)
const ways = computed(() => (['amount', 'lines'] as const).map((value) => ({ value, label: t(`refund.by.${value}`) })))

function finish({ total }: Refund): void {
  toasts.show(message('refund.done', { order: props.order.order_id, total: bdt(total) }))
  emit('close')
}

let unanswered: { id: string; amount?: number } | undefined

const blank: Record<string, string> = { by: 'amount', amount: '', refund_id: '' }
for (const { field } of lines.value) blank[field] = ''

const form = useSubmitForm(schema, blank, async (typed) => {
  const id = typed.refund_id ?? ownId
  // The server would take the same again as a repeat, and the admin would believe that there are two.
  if (props.order.refunds.some(({ refund_id }) => refund_id === id))
    throw new ApiError('refused', { fieldErrors: { refund_id: message('refund.idInUse') } })
  const sent = { id, amount: previewTypedRefund(props.order, typed)?.amount }
  unanswered = undefined
  try {
    finish(await refundOrder(props.order.id, { ...typed, refund_id: id }))
  } catch (failure) {
    unanswered = sent
    emit('failed')
    throw failure
  }
})

// A refund whose reply was lost shows in the order once that has been loaded again.
watch(
  () => props.order,
  ({ refunds }) => {
    const stored = refunds.find(({ refund_id, amount }) => refund_id === unanswered?.id && amount === unanswered.amount)
    if (stored) finish(stored)
  },
)

const preview = computed(() => {
  const typed = schema.safeParse(form.values).data
  return typed && previewTypedRefund(props.order, typed)
})
</script>

<template>
  <FormDialog
    :form="form"
    :title="t('refund.title', { order: order.order_id })"
    :submit-label="t('refund.confirm')"
    @close="emit('close')"
  >
    <InputField v-show="offersLines" name="by" :label="t('refund.by')" :options="ways" />
    <InputField
      v-show="form.values.by !== 'lines'"
      name="amount"
      inputmode="decimal"
      :label="t('refund.amount')"
      :hint="t('refund.leftHint', { left: bdt(leftToRefund(order).amount) })"
    />
    <div v-if="offersLines" v-show="form.values.by === 'lines'">
      <InputField
        v-for="{ field, id, left } in lines"
        :key="field"
        :name="field"
        inputmode="decimal"
        :label="t('refund.lineAmount', { line: id })"
        :hint="t('refund.leftHint', { left: bdt(left) })"
        is-optional
      />
    </div>
    <InputField name="refund_id" :label="t('refund.id')" :hint="t('refund.idHint')" is-optional />
    <div aria-live="polite">
      <AmountList class="card">
        <div>
          <dt>{{ t('refund.discountBack') }}</dt>
          <dd>{{ preview ? localize(tabularBdt(preview.discount_amount)) : '–' }}</dd>
        </div>
        <div class="total">
          <dt>{{ t('refund.toCustomer') }}</dt>
          <dd>{{ preview ? localize(tabularBdt(preview.total)) : '–' }}</dd>
        </div>
      </AmountList>
    </div>
    <p class="warning muted small">{{ t('refund.warning') }}</p>
  </FormDialog>
</template>

<style scoped>
.warning {
  margin-top: var(--space-3);
}
</style>
