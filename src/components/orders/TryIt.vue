<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import { getQuote } from '@/api/orders/redemptions'
import BusyButton from '@/components/ui/BusyButton.vue'
import ErrorNotice from '@/components/ui/ErrorNotice.vue'
import InputField from '@/components/ui/InputField.vue'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import { useSubmitForm } from '@/composables/shared/useSubmitForm'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { explainRefusal, quote, type Quote } from '@/domain/orders/quote'
import { isRecurring } from '@/domain/orders/offer'
import { trialSchema } from '@/domain/orders/schemas'
import { localize, useTranslator } from '@/i18n'
import { toEnglish } from '@/i18n/format'
import { bdt, type Localizable } from '@/i18n/message'
import orders from '@/locales/en/orders'
import { useBackendStore } from '@/stores/shared/backend'
import InvoiceSchedule from './InvoiceSchedule.vue'

const props = defineProps<{ code: DiscountCode }>()

const t = useTranslator(orders)
const backend = useBackendStore()
const outcome = shallowRef<Quote>()

const form = useSubmitForm(trialSchema, { company_id: '', amount: '' }, async ({ company_id, amount }) => {
  const asked = JSON.stringify(form.values)
  const answer = backend.isFull
    ? await getQuote({ discount_code: props.code.discount_code, company_id, amount })
    : quote(props.code, { companyId: company_id, amount, today: backend.today, companyUses: 0 })
  if (asked === JSON.stringify(form.values)) outcome.value = answer
})

/** The server's own words, if it judged by a date or an amount that has changed since this page loaded the code. */
function refusalOf({ reason, message }: Quote): Localizable {
  const explained = explainRefusal(reason, props.code)
  return toEnglish(explained) === message ? explained : message
}

// An answer never stays beside a question that has changed.
watch([form.values, () => JSON.stringify(props.code)], () => (outcome.value = undefined))
</script>

<template>
  <section class="card padded stack" aria-labelledby="try-title">
    <div>
      <h2 id="try-title">{{ t('tryIt.title') }}</h2>
      <p class="muted small">{{ t('tryIt.hint') }}</p>
    </div>
    <form class="question" novalidate @submit.prevent="form.submit">
      <InputField name="company_id" :label="t('tryIt.company')" />
      <InputField name="amount" :label="t('tryIt.amount')" />
      <BusyButton type="default" native-type="submit" :is-busy="form.isBusy.value">{{ t('tryIt.submit') }}</BusyButton>
    </form>
    <ErrorNotice v-if="form.error.value" :error="form.error.value" />
    <div class="stack" role="status">
      <NoticeBox v-if="outcome?.valid"
        ><strong>{{ t('tryIt.off', { discount: bdt(outcome.discount_amount) }) }}</strong>
        {{ t('tryIt.pays', { total: bdt(outcome.total) }) }}</NoticeBox
      >
      <NoticeBox v-else-if="outcome" tone="warning"
        ><strong>{{ t('tryIt.refused') }}</strong> {{ localize(refusalOf(outcome)) }}
        <span class="mono muted">{{ outcome.reason }}</span></NoticeBox
      >
    </div>
    <InvoiceSchedule v-if="outcome?.valid && isRecurring(code)" :code="code" :quote="outcome" />
    <p v-if="!backend.isFull" class="muted small">
      {{ t('tryIt.usesUnknown') }}
      <template v-if="code.usage_count === undefined">{{ t('tryIt.countUnknown') }}</template>
    </p>
  </section>
</template>

<style scoped>
.question {
  display: grid;
  grid-template-columns: 1fr 1fr auto;
  align-items: start;
  gap: 0 var(--space-3);
  margin-bottom: calc(-1 * var(--space-4));
}

.question > .el-button {
  margin-top: 27px;
}

strong {
  font-weight: 600;
}

@media (max-width: 500px) {
  .question {
    grid-template-columns: 1fr;
    margin-bottom: 0;
  }

  .question > .el-button {
    margin-top: 0;
  }
}
</style>
