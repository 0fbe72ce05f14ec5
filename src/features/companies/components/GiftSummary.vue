<script setup lang="ts">
import type { DiscountCode } from '@/domain/codes/discountCode'
import type { Company } from '@/domain/companies/company'
import { describeOffer, scopeOf } from '@/domain/companies/describe'
import type { TypedGift } from '@/domain/companies/giftForm'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/companies'
import NoticeBox from '@/ui/components/NoticeBox.vue'

// What a company is about to be given, and anything to check first.
defineProps<{ gift: TypedGift; code: DiscountCode; company?: Company }>()

const t = useTranslator(english)
</script>

<template>
  <div class="stack">
    <div>
      <p class="offer">{{ localize(describeOffer(code)) }}</p>
      <p v-if="'discount_code' in gift" class="muted small">{{ code.name }}</p>
      <p v-else>{{ t(code.combinable ? 'deal.addsUp' : 'deal.standsAlone') }}</p>
      <p>{{ localize({ sentences: scopeOf(code, gift.subscription_id) }) }}</p>
    </div>
    <p class="muted">{{ t('discount_code' in gift ? 'give.starts' : 'deal.starts') }}</p>
    <NoticeBox v-if="!company" tone="warning">{{ t('give.unknownCompany') }}</NoticeBox>
    <NoticeBox v-else-if="company.running_discounts > 0" tone="warning">{{
      t('give.hasOthers', { count: company.running_discounts })
    }}</NoticeBox>
  </div>
</template>

<style scoped>
.offer {
  font-size: 16px;
  font-weight: 600;
}
</style>
