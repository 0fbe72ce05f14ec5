<script setup lang="ts">
import { useField } from 'vee-validate'
import { computed } from 'vue'
import { AMOUNT_TYPES, choiceLabel } from '@/domain/codes/fields'
import { DEAL_LENGTHS } from '@/domain/companies/giftForm'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/companies'
import FormField from '@/ui/components/FormField.vue'
import InputField from '@/ui/components/InputField.vue'
import SelectInput from '@/ui/components/SelectInput.vue'

// The terms of a deal, in Give a discount. A field that does not apply is hidden and not removed, so it keeps its text.
const t = useTranslator(english)
const { value: amountType } = useField<string>('discount_amount_type')
const { value: lasts } = useField<string>('lasts')
const { value: combinable } = useField<string>('combinable')

const amountTypes = computed(() => AMOUNT_TYPES.map((value) => ({ value, label: localize(choiceLabel(value)) })))
const lengths = computed(() => DEAL_LENGTHS.map((value) => ({ value, label: t(`deal.lasts.${value}`) })))
</script>

<template>
  <div class="deal">
    <FormField v-slot="{ control }" :label="t('deal.amountType')">
      <SelectInput v-bind="control" v-model="amountType" :options="amountTypes" />
    </FormField>
    <InputField
      name="discount_value"
      inputmode="decimal"
      :label="t(amountType === 'fixed' ? 'deal.amount' : 'deal.percentage')"
    />
    <InputField
      v-show="amountType !== 'fixed'"
      class="wide"
      name="discount_amount_cap"
      inputmode="decimal"
      :label="t('deal.cap')"
      is-optional
    />
    <FormField v-slot="{ control }" :class="{ wide: lasts !== 'invoices' }" :label="t('deal.lasts')">
      <SelectInput v-bind="control" v-model="lasts" :options="lengths" />
    </FormField>
    <InputField v-show="lasts === 'invoices'" name="cycle_limit" inputmode="numeric" :label="t('deal.invoices')" />
    <label class="check wide"
      ><input v-model="combinable" type="checkbox" true-value="yes" false-value="" />{{ t('deal.combinable') }}</label
    >
  </div>
</template>

<style scoped>
.deal {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  column-gap: var(--space-3);
  margin-bottom: var(--space-4);
}

.wide {
  grid-column: 1 / -1;
}
</style>
