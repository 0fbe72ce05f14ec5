<script setup lang="ts">
import { Gift } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import { companyKey } from '@/domain/codes/companies'
import { bundledCompanies } from '@/features/codes'
import { RefusalTable } from '@/features/orders'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/companies'
import refusalWords from '@/locales/en/refusalScreens'
import suggestionWords from '@/locales/en/suggestions'
import PageHeader from '@/ui/components/PageHeader.vue'
import TitledSection from '@/ui/components/TitledSection.vue'
import ToneBadge from '@/ui/components/ToneBadge.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { lastAddressOf } from '@/ui/composables/useUrlFilter'
import { useBackendStore } from '@/ui/stores/backend'
import CompanyDiscounts from '../components/CompanyDiscounts.vue'
import CompanyNameDialog from '../components/CompanyNameDialog.vue'
import CompanyOrders from '../components/CompanyOrders.vue'
import GiveDiscountDialog from '../components/GiveDiscountDialog.vue'
import GuessingNotice from '../components/GuessingNotice.vue'
import ReservedCodes from '../components/ReservedCodes.vue'

const props = defineProps<{ id: string }>()

const t = useTranslator(english, refusalWords, suggestionWords)
const backend = useBackendStore()
const companyId = computed(() => companyKey(props.id))
const dialog = ref<'give' | 'name'>()

// Each section loads its part again when this changes. Closing any dialog does it, since a write whose reply was lost
// may have been stored.
const revision = ref(0)
const refresh = (): void => void revision.value++
useTabReturn(refresh)

// Null for an id that has never been seen. Undefined while it loads or if that fails, when the id alone heads the page.
const { data: company } = useAsyncData(
  async (signal) => (await bundledCompanies.lookUp([companyId.value], signal)).get(companyId.value),
  () => revision.value,
)

function closeDialog(): void {
  dialog.value = undefined
  refresh()
}
</script>

<template>
  <PageHeader :title="company?.name ?? companyId" :back="lastAddressOf('/companies')" :back-label="t('company.all')">
    <template #beside>
      <span v-if="company?.name" class="mono muted">{{ companyId }}</span>
      <ToneBadge v-else-if="company === null" tone="warning">{{ t('companyIds.unknownCompany') }}</ToneBadge>
    </template>
    <template v-if="backend.can('change_codes')" #default>
      <ElButton @click="dialog = 'name'">{{ t(company?.name ? 'naming.change' : 'naming.set') }}</ElButton>
      <ElButton type="primary" @click="dialog = 'give'"><Gift />{{ t('give.title') }}</ElButton>
    </template>
  </PageHeader>
  <div class="stack">
    <GuessingNotice :company-id="companyId" />
    <CompanyDiscounts :company-id="companyId" :revision="revision" @changed="refresh" />
    <TitledSection :title="t('refused.title')"
      ><RefusalTable :company-id="companyId" :revision="revision"
    /></TitledSection>
    <ReservedCodes :company-id="companyId" :revision="revision" />
    <CompanyOrders :company-id="companyId" :revision="revision" @changed="refresh" />
  </div>
  <GiveDiscountDialog v-if="dialog === 'give'" :company-id="companyId" @close="closeDialog" />
  <CompanyNameDialog
    v-if="dialog === 'name'"
    :company-id="companyId"
    :name="company?.name ?? null"
    @close="closeDialog"
  />
</template>
