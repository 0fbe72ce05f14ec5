<script setup lang="ts">
import { ElInput } from 'element-plus'
import { useField } from 'vee-validate'
import { computed } from 'vue'
import FormField from '@/components/ui/FormField.vue'
import SelectInput from '@/components/ui/SelectInput.vue'
import { BILLING_PERIODS } from '@/domain/orders/trial'
import { localize, useTranslator } from '@/i18n'
import { unpackMessage } from '@/i18n/message'
import orders from '@/locales/en/orders'

// The parts of Try it's question that only the bundled server's orders have.
const t = useTranslator(orders)
const ids = [
  { label: 'tryIt.plan', field: useField<string>('plan') },
  { label: 'tryIt.subscription', field: useField<string>('subscription_id') },
] as const
const { value: period } = useField<string>('period_months')
const { value: firstOrder } = useField<string>('first_order')

const periods = computed(() =>
  BILLING_PERIODS.map((months) => ({ value: String(months), label: t(`tryIt.period${months}`) })),
)
</script>

<template>
  <FormField
    v-for="{ label, field } in ids"
    :key="label"
    v-slot="{ control }"
    :label="t(label)"
    :error="field.errorMessage.value && localize(unpackMessage(field.errorMessage.value))"
    is-optional
  >
    <ElInput v-bind="control" v-model="field.value.value" autocomplete="off" spellcheck="false" />
  </FormField>
  <FormField v-slot="{ control }" :label="t('tryIt.period')">
    <SelectInput v-bind="control" v-model="period" :options="periods" />
  </FormField>
  <label class="check">
    <input v-model="firstOrder" type="checkbox" true-value="yes" false-value="" />{{ t('tryIt.firstOrder') }}
  </label>
</template>

<style scoped>
.check {
  align-self: center;
}
</style>
