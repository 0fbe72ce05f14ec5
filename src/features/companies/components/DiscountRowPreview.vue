<script setup lang="ts">
import { computed } from 'vue'
import { describeDiscountRow } from '@/domain/import/discounts/describeDiscountRow'
import type { DiscountRow } from '@/domain/import/discounts/interpretDiscount'
import { isBad } from '@/domain/import/sheet'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/discountImport'
import ToneBadge from '@/ui/components/ToneBadge.vue'

const props = defineProps<{ row: DiscountRow }>()

const t = useTranslator(english)
const summary = computed(() =>
  describeDiscountRow(props.row)
    .map((phrase) => localize(phrase))
    .join(' · '),
)
</script>

<template>
  <p class="title">
    <strong v-if="row.body.company_name">{{ row.body.company_name }}</strong>
    <span v-if="row.body.company_id" :class="{ muted: row.body.company_name }">{{ row.body.company_id }}</span>
    <span v-if="row.body.discount_code" class="mono">{{ row.body.discount_code }}</span>
    <ToneBadge v-else-if="row.body.discount">{{ t('discountImport.deal') }}</ToneBadge>
  </p>
  <p v-if="!isBad(row)" class="muted small">{{ summary }}</p>
</template>

<style scoped>
.title {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 var(--space-2);
}

strong {
  font-weight: 500;
}
</style>
