<script setup lang="ts">
import { Gift } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import { companyKey } from '@/domain/codes/companies'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/companies'
import PageHeader from '@/ui/components/PageHeader.vue'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { useBackendStore } from '@/ui/stores/backend'
import CompanyDiscounts from '../components/CompanyDiscounts.vue'
import CompanyOrders from '../components/CompanyOrders.vue'
import GiveDiscountDialog from '../components/GiveDiscountDialog.vue'
import ReservedCodes from '../components/ReservedCodes.vue'

const props = defineProps<{ id: string }>()

const t = useTranslator(english)
const backend = useBackendStore()
const companyId = computed(() => companyKey(props.id))
const isGiving = ref(false)

// Each section loads its part again when this changes. Closing any dialog does it, since a write whose reply was lost
// may have been stored.
const revision = ref(0)
const refresh = (): void => void revision.value++
useTabReturn(refresh)

function closeDialog(): void {
  isGiving.value = false
  refresh()
}
</script>

<template>
  <PageHeader :title="companyId" back="/companies" :back-label="t('company.all')">
    <ElButton v-if="backend.can('change_codes')" type="primary" @click="isGiving = true"
      ><Gift />{{ t('give.title') }}</ElButton
    >
  </PageHeader>
  <div class="stack">
    <CompanyDiscounts :company-id="companyId" :revision="revision" @changed="refresh" />
    <ReservedCodes :company-id="companyId" :revision="revision" />
    <CompanyOrders :company-id="companyId" :revision="revision" @changed="refresh" />
  </div>
  <GiveDiscountDialog v-if="isGiving" :company-id="companyId" @close="closeDialog" />
</template>
