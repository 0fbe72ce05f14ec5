<script setup lang="ts">
import { exportRedemptions } from '@/api/campaigns/exports'
import CodeLoadFailure from '@/components/codes/CodeLoadFailure.vue'
import CodeActions from '@/components/codes/detail/CodeActions.vue'
import CodeOrders from '@/components/codes/detail/CodeOrders.vue'
import ExportedPart from '@/components/codes/detail/ExportedPart.vue'
import TermsCard from '@/components/codes/detail/TermsCard.vue'
import StateBadge from '@/components/codes/StateBadge.vue'
import RedemptionTable from '@/components/orders/RedemptionTable.vue'
import TryIt from '@/components/orders/TryIt.vue'
import ActivityFeed from '@/components/reports/ActivityFeed.vue'
import UsageCard from '@/components/reports/UsageCard.vue'
import CopyButton from '@/components/ui/CopyButton.vue'
import ErrorNotice from '@/components/ui/ErrorNotice.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import SkeletonCard from '@/components/ui/SkeletonCard.vue'
import { listLocation } from '@/composables/codes/useListQuery'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import { useTabReturn } from '@/composables/shared/useTabReturn'
import { isUsed } from '@/domain/codes/locks'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codePage'
import common from '@/locales/en/common'
import orders from '@/locales/en/orders'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'
import { useBackendStore } from '@/stores/shared/backend'

const props = defineProps<{ id: string }>()

const t = useTranslator(english, common, orders)
const backend = useBackendStore()
const store = useDiscountCodeStore()
// Each section loads its own part again whenever the code has been.
const { data: code, error, reload } = useAsyncData((signal) => store.fetchOne(props.id, { signal }))
useTabReturn(reload)
</script>

<template>
  <PageHeader :title="code?.discount_code ?? t('codePage.title')" :back="listLocation(store.query)">
    <template v-if="code" #beside>
      <CopyButton :text="code.discount_code" />
      <StateBadge :code="code" />
    </template>
    <CodeActions v-if="code" :code="code" @changed="reload" />
  </PageHeader>

  <CodeLoadFailure v-if="error && (!code || error.kind === 'not_found')" :error="error" @retry="reload" />
  <SkeletonCard v-else-if="!code" :label="t('codePage.loading')" :lines="6" />
  <div v-else class="stack">
    <ErrorNotice v-if="error" :error="error">
      {{ t('codePage.stale', { reason: error.text }) }}
      <button type="button" class="link-button" @click="reload">{{ t('common.retry') }}</button>
    </ErrorNotice>
    <div class="pair">
      <TermsCard :code="code" />
      <TryIt v-if="code.source !== 'api'" :code="code" />
    </div>
    <template v-if="backend.isFull">
      <section class="stack part" aria-labelledby="usage-title">
        <h2 id="usage-title">{{ t('codePage.usage') }}</h2>
        <UsageCard :code="code" />
        <ExportedPart
          :title="t('redemptions.label')"
          :hint="t('redemptions.hint')"
          :export-label="t('codePage.exportRedemptions')"
          :file-name="`${code.discount_code}-redemptions.csv`"
          :load="() => exportRedemptions(id)"
          :has-rows="code.is_used"
        >
          <RedemptionTable :code="code" @voided="reload" />
        </ExportedPart>
        <CodeOrders v-if="isUsed(code)" :code="code" />
      </section>
      <section class="stack part" aria-labelledby="history-title">
        <h2 id="history-title">{{ t('codePage.history') }}</h2>
        <ActivityFeed :code="code" />
      </section>
    </template>
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr));
  align-items: start;
  gap: var(--space-4);
}

.part {
  gap: var(--space-3);
  margin-top: var(--space-4);
}
</style>
