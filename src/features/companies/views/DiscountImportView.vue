<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { discountTemplateCsv } from '@/domain/import/discounts/discountTemplate'
import { SheetSteps } from '@/features/import'
import { useTranslator } from '@/i18n'
import companies from '@/locales/en/companies'
import english from '@/locales/en/discountImport'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import ToneBadge from '@/ui/components/ToneBadge.vue'
import { download } from '@/ui/download'
import { lastAddressOf } from '@/ui/composables/useUrlFilter'
import { useBackendStore } from '@/ui/stores/backend'
import DiscountRowPreview from '../components/DiscountRowPreview.vue'
import { useDiscountImportStore } from '../stores/discountImport'

const t = useTranslator(english, companies)
const router = useRouter()
const backend = useBackendStore()
const store = useDiscountImportStore()
const counts = computed(() => store.outline ?? { good: 0, idle: 0 })
</script>

<template>
  <PageHeader :title="t('discountImport.heading')" :back="lastAddressOf('/companies')" :back-label="t('company.all')" />
  <p class="muted intro">{{ t('discountImport.intro') }}</p>
  <SheetSteps
    :store="store"
    :commit="store.commit"
    draft-key="import-discounts"
    :submit-label="t('discountImport.submit', { count: counts.good })"
    :busy-label="t('discountImport.importing', { count: counts.good })"
    :nothing-to-do="t('discountImport.nothingNew')"
    @template="download('running-discounts-template.csv', discountTemplateCsv(backend.today))"
  >
    <template #counts>
      <ToneBadge v-if="counts.idle > 0">{{ t('discountImport.before', { rows: counts.idle }) }}</ToneBadge>
    </template>
    <template #row="{ row }"><DiscountRowPreview :row="row" /></template>
    <template #report="{ result: { count, skipped_count, leftOut } }">
      <NoticeBox :tone="leftOut ? 'warning' : 'info'" role="status">
        <p>{{ t('discountImport.done', { count }) }}</p>
        <p v-if="skipped_count > 0">{{ t('discountImport.skipped', { count: skipped_count }) }}</p>
        <p v-if="leftOut">{{ t('discountImport.leftOut', { count: leftOut.count }) }}</p>
      </NoticeBox>
      <p v-if="leftOut">
        <button type="button" class="link-button" @click="download('rows-with-problems.csv', leftOut.csv)">
          {{ t('discountImport.download') }}
        </button>
      </p>
    </template>
    <template #next>
      <ElButton type="primary" @click="router.push('/companies')">{{ t('discountImport.seeCompanies') }}</ElButton>
    </template>
  </SheetSteps>
</template>

<style scoped>
.intro {
  margin: calc(-1 * var(--space-3)) 0 var(--space-4);
}
</style>
