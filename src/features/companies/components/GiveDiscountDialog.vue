<script setup lang="ts">
import { ElButton } from 'element-plus'
import { nextTick, ref, shallowRef, useId, useTemplateRef, watch } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { randomCode } from '@/domain/codes/randomCode'
import type { Company } from '@/domain/companies/company'
import { describeOffer, scopeOf } from '@/domain/companies/describe'
import { giftFormSchema, type GiftRequest } from '@/domain/companies/giftSchema'
import { localize, useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import common from '@/locales/en/common'
import english from '@/locales/en/companies'
import BusyButton from '@/ui/components/BusyButton.vue'
import InputField from '@/ui/components/InputField.vue'
import ModalDialog from '@/ui/components/ModalDialog.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useAction } from '@/ui/composables/useAction'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useToastStore } from '@/ui/stores/toasts'
import { findCompany, giveDiscount, previewGift } from '../api/companies'

interface Checked {
  gift: GiftRequest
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

const initial = { company_id: props.companyId ?? '', discount_code: '', subscription_id: '' }
const form = useSubmitForm(giftFormSchema, initial, async (typed) => {
  const gift = { ...typed, first_order: isFirstOrder.value }
  const [code, company] = await Promise.all([previewGift(gift), findCompany(String(gift.company_id))])
  checked.value = { gift, code, company }
})
watch(form.error, (error) => (asksFirstOrder.value ||= error?.code === 'not_first_order'))

// The same request keeps its idempotency key, so a retry after a lost reply cannot give the discount twice.
const keys = new Map<string, string>()

const giving = useAction(async ({ gift, code }: Checked) => {
  const asked = JSON.stringify([gift.company_id, code.id, gift.subscription_id, gift.first_order])
  const key = keys.get(asked) ?? randomCode(24)
  keys.set(asked, key)
  const company = String((await giveDiscount(gift, key)).company_id)
  toasts.show(messagesOf(english)('give.done', { code: code.discount_code, company }))
  emit('given', company)
  emit('close')
})

watch(checked, async () => {
  giving.error.value = undefined
  await nextTick()
  ;(summary.value ?? fields.value?.querySelector<HTMLElement>('[name=discount_code]'))?.focus()
})

/** The second half of a double click on Continue may land here, and confirms nothing. */
function confirm({ detail: clicks }: MouseEvent): void {
  if (checked.value && clicks < 2) void giving.run(checked.value)
}
</script>

<template>
  <ModalDialog
    :title="
      checked
        ? t('give.confirmTitle', { code: checked.code.discount_code, company: String(checked.gift.company_id) })
        : t('give.title')
    "
    :is-busy="form.isBusy.value || giving.isBusy.value"
    :error="checked ? giving.error.value : form.error.value"
    @close="emit('close')"
  >
    <form v-show="!checked" :id="formId" ref="fields" novalidate @submit.prevent="form.submit">
      <InputField v-if="asksCompany" name="company_id" :label="t('give.company')" />
      <InputField name="discount_code" :label="t('give.code')" />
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
    <div v-if="checked" ref="summary" class="stack" tabindex="-1">
      <div>
        <p class="offer">{{ localize(describeOffer(checked.code)) }}</p>
        <p class="muted small">{{ checked.code.name }}</p>
        <p>{{ localize({ sentences: scopeOf(checked.code, checked.gift.subscription_id) }) }}</p>
      </div>
      <p class="muted">{{ t('give.starts') }}</p>
      <NoticeBox v-if="!checked.company" tone="warning">{{ t('give.unknownCompany') }}</NoticeBox>
      <NoticeBox v-else-if="checked.company.running_discounts > 0" tone="warning">{{
        t('give.hasOthers', { count: checked.company.running_discounts })
      }}</NoticeBox>
    </div>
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

<style scoped>
.offer {
  font-size: 16px;
  font-weight: 600;
}
</style>
