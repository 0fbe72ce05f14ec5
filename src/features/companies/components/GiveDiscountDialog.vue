<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, nextTick, ref, shallowRef, useId, useTemplateRef, watch } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { randomCode } from '@/domain/codes/randomCode'
import type { Company } from '@/domain/companies/company'
import { companyLabel } from '@/domain/companies/companyLabel'
import { describeOffer } from '@/domain/companies/describe'
import { BLANK_GIFT, GIFT_KINDS, giftFormSchema } from '@/domain/companies/giftForm'
import { CompanyField } from '@/features/codes'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import common from '@/locales/en/common'
import english from '@/locales/en/companies'
import BusyButton from '@/ui/components/BusyButton.vue'
import InputField from '@/ui/components/InputField.vue'
import ModalDialog from '@/ui/components/ModalDialog.vue'
import { useAction } from '@/ui/composables/useAction'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useToastStore } from '@/ui/stores/toasts'
import { findCompany, giveDiscount, previewGift, type Gift } from '../api/companies'
import DealFields from './DealFields.vue'
import GiftSummary from './GiftSummary.vue'

interface Checked {
  gift: Gift
  code: DiscountCode
  company?: Company
}

const props = defineProps<{ companyId?: string; /** The company can be typed over. */ asksCompany?: boolean }>()
const emit = defineEmits<{ close: []; given: [companyId: string] }>()

const t = useTranslator(english, common)
const toasts = useToastStore()
const formId = useId()
const fields = useTemplateRef('fields')
const summary = useTemplateRef('summary')
const checked = shallowRef<Checked>()
const asksFirstOrder = ref(false)
const isFirstOrder = ref(false)

const kinds = computed(() => GIFT_KINDS.map((value) => ({ value, label: t(`give.kind.${value}`) })))
const initial = { ...BLANK_GIFT, company_id: props.companyId ?? '' }
const form = useSubmitForm(giftFormSchema, initial, async (typed) => {
  const gift = { ...typed, first_order: isFirstOrder.value }
  const [code, company] = await Promise.all([previewGift(gift), findCompany(String(gift.company_id))])
  checked.value = { gift, code, company }
})
watch(form.error, (error) => (asksFirstOrder.value ||= error?.code === 'not_first_order'))

const title = computed(() => {
  if (!checked.value) return t('give.title')
  const { gift, code, company } = checked.value
  const values = { code: code.discount_code, company: companyLabel(gift.company_id, company?.name) }
  return t('discount' in gift ? 'deal.confirmTitle' : 'give.confirmTitle', values)
})

// The same request keeps its idempotency key, so a retry after a lost reply cannot give the discount twice.
const keys = new Map<string, string>()

const giving = useAction(async ({ gift, code }: Checked) => {
  const what = 'discount' in gift ? gift.discount : code.id
  const asked = JSON.stringify([gift.company_id, what, gift.subscription_id, gift.first_order])
  const key = keys.get(asked) ?? randomCode(24)
  keys.set(asked, key)
  const given = await giveDiscount(gift, key)
  const company = companyLabel(given.company_id, given.company_name)
  toasts.show(
    messagesOf(english)('give.done', { code: 'discount' in gift ? describeOffer(code) : code.discount_code, company }),
  )
  emit('given', String(given.company_id))
  emit('close')
})

watch(checked, async () => {
  giving.error.value = undefined
  await nextTick()
  const name = form.values.kind === 'deal' ? 'discount_value' : 'discount_code'
  ;(summary.value ?? fields.value?.querySelector<HTMLElement>(`[name=${name}]`))?.focus()
})

/** The second half of a double click on Continue may land here, and confirms nothing. */
function confirm({ detail: clicks }: MouseEvent): void {
  if (checked.value && clicks < 2) void giving.run(checked.value)
}
</script>

<template>
  <ModalDialog
    :title="title"
    :is-busy="form.isBusy.value || giving.isBusy.value"
    :error="checked ? giving.error.value : form.error.value"
    @close="emit('close')"
  >
    <form v-show="!checked" :id="formId" ref="fields" novalidate @submit.prevent="form.submit">
      <CompanyField v-if="asksCompany" :label="t('give.company')" />
      <InputField name="kind" :label="t('give.kind')" :options="kinds" />
      <InputField v-show="form.values.kind === 'code'" name="discount_code" :label="t('give.code')" />
      <DealFields v-show="form.values.kind === 'deal'" />
      <InputField
        name="subscription_id"
        :label="t('give.subscription')"
        :hint="t('give.subscriptionHint')"
        is-optional
      />
      <label v-if="asksFirstOrder" class="check"
        ><input v-model="isFirstOrder" type="checkbox" />{{ t('give.firstOrder') }}</label
      >
    </form>
    <div v-if="checked" ref="summary" tabindex="-1"><GiftSummary v-bind="checked" /></div>
    <template #actions>
      <template v-if="checked">
        <ElButton :disabled="giving.isBusy.value" @click="checked = undefined">{{ t('give.back') }}</ElButton>
        <BusyButton :is-busy="giving.isBusy.value" @click="confirm">{{ t('give.confirm') }}</BusyButton>
      </template>
      <template v-else>
        <ElButton :disabled="form.isBusy.value" @click="emit('close')">{{ t('common.cancel') }}</ElButton>
        <BusyButton native-type="submit" :form="formId" :is-busy="form.isBusy.value">{{
          t('give.continue')
        }}</BusyButton>
      </template>
    </template>
  </ModalDialog>
</template>
