<script setup lang="ts">
import { useField, useFieldError } from 'vee-validate'
import { computed } from 'vue'
import { BILLING_PERIODS } from '@/domain/orders/trial'
import { useTranslator } from '@/i18n'
import orders from '@/locales/en/orders'
import FoldedPart from '@/ui/components/FoldedPart.vue'
import FormField from '@/ui/components/FormField.vue'
import InputField from '@/ui/components/InputField.vue'
import SelectInput from '@/ui/components/SelectInput.vue'
import { useSuggestions } from '@/ui/composables/useSuggestions'
import { searchPlans } from '../../api/plans'

// The parts of Try it's question that only the bundled server's orders have.
defineProps<{ /** The code's terms depend on one of them, so they start unfolded. */ isInUse: boolean }>()

const t = useTranslator(orders)
const plans = useSuggestions(searchPlans)
const { value: period } = useField<string>('period_months')
const { value: firstOrder } = useField<string>('first_order')
const { value: replacesRunning } = useField<string>('replace_running')
const planError = useFieldError('plan')
const subscriptionError = useFieldError('subscription_id')

const periods = computed(() =>
  BILLING_PERIODS.map((months) => ({ value: String(months), label: t(`tryIt.period${months}`) })),
)
</script>

<template>
  <FoldedPart class="more" :label="t('tryIt.more')" :opens="isInUse || !!planError || !!subscriptionError"
    ><div class="options">
      <InputField name="plan" :label="t('tryIt.plan')" :suggestions="plans" is-optional />
      <InputField name="subscription_id" :label="t('tryIt.subscription')" is-optional />
      <FormField v-slot="{ control }" :label="t('tryIt.period')">
        <SelectInput v-bind="control" v-model="period" :options="periods" />
      </FormField>
      <label class="check">
        <input v-model="firstOrder" type="checkbox" true-value="yes" false-value="" />{{ t('tryIt.firstOrder') }}
      </label>
      <label class="check wide">
        <input v-model="replacesRunning" type="checkbox" true-value="yes" false-value="" />{{
          t('tryIt.replaceRunning')
        }}
      </label>
    </div></FoldedPart
  >
</template>

<style scoped>
.more {
  grid-column: 1 / -1;
  margin-bottom: var(--space-3);
}

.options {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  column-gap: var(--space-3);
  margin-top: var(--space-2);
}

.check {
  align-self: center;
}

.wide {
  grid-column: 1 / -1;
}
</style>
