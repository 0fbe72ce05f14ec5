<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { isRecurring } from '@/domain/orders/offer'
import { quote } from '@/domain/orders/quote'
import {
  orderTrialSchema,
  outcomeOfPreview,
  outcomeOfQuote,
  type Trial,
  type TrialOutcome,
} from '@/domain/orders/trial'
import { localize, useTranslator } from '@/i18n'
import { bdt } from '@/i18n/message'
import orders from '@/locales/en/orders'
import BusyButton from '@/ui/components/BusyButton.vue'
import ErrorNotice from '@/ui/components/ErrorNotice.vue'
import InputField from '@/ui/components/InputField.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useBackendStore } from '@/ui/stores/backend'
import { previewTrial } from '../../api/trial'
import CompanyField from '../CompanyField.vue'
import InvoiceSchedule from './InvoiceSchedule.vue'
import TrialExamples from './TrialExamples.vue'
import TrialOptions from './TrialOptions.vue'

const props = defineProps<{ code: DiscountCode }>()

const t = useTranslator(orders)
const backend = useBackendStore()
const outcome = shallowRef<TrialOutcome & { trial: Trial }>()

async function price(code: DiscountCode, trial: Trial): Promise<TrialOutcome> {
  if (backend.isFull) return outcomeOfPreview(code, await previewTrial(code.discount_code, trial))
  const attempt = { companyId: trial.company_id, amount: trial.amount, today: backend.today, companyUses: 0 }
  return outcomeOfQuote(code, quote(code, attempt))
}

// It starts as an order that the code's terms allow.
const start = {
  company_id: '',
  amount: '',
  plan: props.code.plans?.[0] ?? '',
  subscription_id: '',
  period_months: '1',
  first_order: props.code.first_order_only ? 'yes' : '',
  replace_running: '',
}
const question = (): string => JSON.stringify([form.values, props.code])
const form = useSubmitForm(orderTrialSchema, start, async (trial) => {
  const asked = question()
  const answer = await price(props.code, trial)
  if (asked === question()) outcome.value = { ...answer, trial }
})

// An answer never stays beside a question that has changed.
watch(question, () => (outcome.value = undefined))
</script>

<template>
  <section class="card padded stack" :class="{ 'screen-only': !outcome }" aria-labelledby="try-title">
    <div>
      <h2 id="try-title">{{ t('tryIt.title') }}</h2>
      <p class="muted small">{{ t('tryIt.hint') }}</p>
    </div>
    <form class="question" novalidate @submit.prevent="form.submit">
      <CompanyField :label="t('tryIt.company')" />
      <InputField name="amount" :label="t('tryIt.amount')" />
      <TrialOptions v-if="backend.isFull" :is-in-use="!!(start.plan || start.first_order)" />
      <BusyButton type="default" native-type="submit" :is-busy="form.isBusy.value">{{ t('tryIt.submit') }}</BusyButton>
    </form>
    <ErrorNotice v-if="form.error.value" :error="form.error.value" />
    <div class="stack answer" role="status">
      <NoticeBox v-if="outcome?.refusal" tone="warning"
        ><strong>{{ t('tryIt.refused') }}</strong> {{ localize(outcome.refusal.text) }}
        <span class="mono muted">{{ outcome.refusal.reason }}</span></NoticeBox
      >
      <NoticeBox v-else-if="outcome"
        ><strong>{{ t('tryIt.off', { discount: bdt(outcome.discount_amount) }) }}</strong>
        {{ t(outcome.others.length > 0 ? 'tryIt.paysInAll' : 'tryIt.pays', { total: bdt(outcome.total) }) }}</NoticeBox
      >
    </div>
    <section v-if="outcome?.others.length" class="others" aria-labelledby="others-title">
      <h3 id="others-title">{{ t('tryIt.others') }}</h3>
      <dl class="small">
        <template v-for="({ code: spelling, discount_amount, why }, index) in outcome.others" :key="index">
          <dt class="mono">{{ spelling }}</dt>
          <dd>{{ why ? localize(why) : t('tryIt.off', { discount: bdt(discount_amount ?? 0) }) }}</dd>
        </template>
      </dl>
      <p v-if="outcome.refusal" class="small">{{ t('tryIt.paysWithout', { total: bdt(outcome.total) }) }}</p>
    </section>
    <TrialExamples v-if="!outcome" :code="code" />
    <InvoiceSchedule
      v-else-if="!outcome.refusal && isRecurring(code)"
      :code="code"
      :trial="outcome.trial"
      :has-others="outcome.others.length > 0"
    />
    <p v-if="!backend.isFull" class="muted small">
      {{ t('tryIt.usesUnknown') }}
      <template v-if="code.usage_count === undefined">{{ t('tryIt.countUnknown') }}</template>
    </p>
  </section>
</template>

<style scoped>
.question {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: 0 var(--space-3);
}

.question > .el-button {
  grid-column: 1 / -1;
  justify-self: start;
  min-width: 96px;
}

/* It stays in the page so that a screen reader hears it fill, and takes no room until then. */
.answer:empty {
  position: absolute;
}

strong {
  font-weight: 600;
}

.others,
dl {
  display: grid;
  gap: var(--space-1) var(--space-4);
}

dl {
  grid-template-columns: fit-content(40%) minmax(0, 1fr);
  overflow-wrap: anywhere;
}
</style>
