<script setup lang="ts">
import type { DiscountCode } from '@/domain/codes/discountCode'
import { isUsed } from '@/domain/codes/locks'
import { useTranslator } from '@/i18n'
import codePage from '@/locales/en/codePage'
import orders from '@/locales/en/orders'
import { exportRedemptions } from '../../api/redemptions'
import CodeOrders from './CodeOrders.vue'
import CodeRefusals from './CodeRefusals.vue'
import ExportableSection from './ExportableSection.vue'
import RedemptionTable from './RedemptionTable.vue'

// A code's redemptions, orders and refused attempts, on that code's page.
defineProps<{ code: DiscountCode }>()
defineEmits<{ changed: [] }>()

const t = useTranslator(orders, codePage)
</script>

<template>
  <ExportableSection
    v-if="isUsed(code)"
    :title="t('redemptions.label')"
    :hint="t('redemptions.hint')"
    :export-label="t('codePage.exportRedemptions')"
    :file-name="`${code.discount_code}-redemptions.csv`"
    :load="() => exportRedemptions(code.id)"
    :has-rows="code.is_used"
  >
    <RedemptionTable :code="code" @voided="$emit('changed')" />
  </ExportableSection>
  <CodeOrders v-if="isUsed(code)" :code="code" />
  <CodeRefusals v-if="code.source !== 'api'" :code="code" />
</template>
