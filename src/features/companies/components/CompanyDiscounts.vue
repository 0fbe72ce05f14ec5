<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { RouterLink } from 'vue-router'
import type { CompanyDiscount } from '@/domain/companies/company'
import { companyLabel } from '@/domain/companies/companyLabel'
import { conditionsOf, describeProgress, stateOfDiscount, type DiscountState } from '@/domain/companies/describe'
import { VoidRedemptionDialog } from '@/features/orders'
import { localize, useTranslator } from '@/i18n'
import { messagesOf, tabularBdt } from '@/i18n/message'
import english from '@/locales/en/companies'
import ConfirmDialog from '@/ui/components/ConfirmDialog.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import TitledSection from '@/ui/components/TitledSection.vue'
import ToneBadge, { type Tone } from '@/ui/components/ToneBadge.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useBackendStore } from '@/ui/stores/backend'
import { useToastStore } from '@/ui/stores/toasts'
import { endDiscount, listDiscounts } from '../api/companies'

const PAGE_SIZE = 10
const TONES: Partial<Record<DiscountState, Tone>> = { running: 'success', waiting: 'accent' }

const props = defineProps<{ companyId: string; revision: number }>()
const emit = defineEmits<{ changed: [] }>()

const t = useTranslator(english)
const backend = useBackendStore()
const toasts = useToastStore()
const page = ref(1)
const ending = shallowRef<CompanyDiscount>()
const toVoid = shallowRef<CompanyDiscount>()
const { data, error, reload } = useAsyncData(
  (signal) => listDiscounts({ company_id: props.companyId, page: page.value, page_size: PAGE_SIZE }, { signal }),
  () => [props.revision, page.value],
)

const columns = computed(() => [
  { heading: t('company.discount') },
  { heading: t('company.given'), isNumeric: true },
  ...(backend.can('void') ? [{ heading: t('company.actions'), isActions: true }] : []),
])

async function end({ id, discount_code: code, company_name: name }: CompanyDiscount): Promise<void> {
  await endDiscount(id)
  toasts.show(messagesOf(english)('endDiscount.done', { code, company: companyLabel(props.companyId, name) }))
}

function closeDialog(): void {
  ending.value = toVoid.value = undefined
  emit('changed')
}
</script>

<template>
  <TitledSection :title="t('company.discounts')">
    <LoadedTable
      :label="t('company.discounts')"
      :failure-title="t('company.discountsFailed')"
      :columns="columns"
      :items="data?.items"
      :error="error"
      :pages-label="t('company.discountPages')"
      :page="page"
      :page-size="PAGE_SIZE"
      :total="data?.total"
      hides-single-page
      @change-page="page = $event"
      @retry="reload"
    >
      <template #default="{ item }">
        <td class="wrap what row-title">
          <div class="cluster">
            <RouterLink class="mono" :to="`/discount-codes/${item.code_id}`">{{ item.discount_code }}</RouterLink>
            <ToneBadge :tone="TONES[stateOfDiscount(item)]">{{
              t(`discountState.${stateOfDiscount(item)}`)
            }}</ToneBadge>
            <ToneBadge v-if="item.is_imported">{{ t('company.imported') }}</ToneBadge>
          </div>
          <p :class="item.is_running ? 'running' : 'muted'">{{ localize(describeProgress(item)) }}</p>
          <p class="muted">{{ localize({ sentences: conditionsOf(item, backend.timeZone) }) }}</p>
          <p v-if="item.is_imported && item.given_amount > 0" class="muted">{{ t('company.importedAmount') }}</p>
        </td>
        <td class="numeric">
          <RouterLink
            :to="{ path: '/orders', query: { company_id: companyId, code_id: item.code_id, status: 'applied' } }"
            >{{ localize(tabularBdt(item.given_amount)) }}</RouterLink
          >
        </td>
        <td v-if="backend.can('void')" class="row-actions">
          <button
            v-if="item.is_running"
            type="button"
            class="link-button"
            :aria-label="t('endDiscount.named', { code: item.discount_code })"
            @click="ending = item"
          >
            {{ t('endDiscount.open') }}
          </button>
          <button
            v-if="item.is_imported && item.status !== 'voided'"
            type="button"
            class="link-button"
            :aria-label="t('voidDiscount.named', { code: item.discount_code })"
            @click="toVoid = item"
          >
            {{ t('voidDiscount.open') }}
          </button>
        </td>
      </template>
      <template #empty
        ><p class="padded muted">{{ t('company.noDiscounts') }}</p></template
      >
    </LoadedTable>
    <ConfirmDialog
      v-if="ending"
      :title="
        t('endDiscount.title', { code: ending.discount_code, company: companyLabel(companyId, ending.company_name) })
      "
      :confirm-label="t('endDiscount.confirm')"
      :action="end.bind(null, ending)"
      @close="closeDialog"
    >
      {{ t('endDiscount.warning', { progress: describeProgress(ending) }) }}
    </ConfirmDialog>
    <VoidRedemptionDialog v-if="toVoid" :redemption="toVoid" @close="closeDialog" />
  </TitledSection>
</template>

<style scoped>
.what {
  min-width: 150px;
}

.link-button + .link-button {
  margin-left: var(--space-3);
}

.muted {
  font-weight: 400;
}

.running {
  font-size: 14px;
  font-weight: 500;
}
</style>
