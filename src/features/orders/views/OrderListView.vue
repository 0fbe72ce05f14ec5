<script setup lang="ts">
import { Download, ReceiptText } from '@lucide/vue'
import { useTemplateRef } from 'vue'
import { ORDER_FILTERS } from '@/domain/orders/orderListFilter'
import { useDiscountCodeStore } from '@/features/codes'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'
import BusyButton from '@/ui/components/BusyButton.vue'
import EmptyState from '@/ui/components/EmptyState.vue'
import NoMatch from '@/ui/components/NoMatch.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useDownload } from '@/ui/composables/useDownload'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { useUrlFilter } from '@/ui/composables/useUrlFilter'
import { useBackendStore } from '@/ui/stores/backend'
import { exportOrders, listOrders } from '../api/orderHistory'
import OrderTable from '../components/list/OrderTable.vue'
import OrderToolbar from '../components/list/OrderToolbar.vue'

const t = useTranslator(english)
const backend = useBackendStore()
const codes = useDiscountCodeStore()
const toolbar = useTemplateRef('toolbar')
const { filter, isFiltered, page, change, clear, goToPage } = useUrlFilter(ORDER_FILTERS)
const { data, error, reload } = useAsyncData(
  (signal) => listOrders({ ...filter.value, page: page.value }, { signal }),
  () => JSON.stringify([filter.value, page.value]),
)
useTabReturn(reload)

// Only to name the filter. Without it, the filter shows the code's number.
const { data: code } = useAsyncData(
  async (signal) => (filter.value.code_id ? codes.fetchOne(filter.value.code_id, { signal }) : undefined),
  () => filter.value.code_id,
)

const { run: download, isBusy: isExporting } = useDownload()
</script>

<template>
  <PageHeader :title="t('orderList.title')">
    <BusyButton
      type="default"
      :is-busy="isExporting"
      aria-describedby="export-hint"
      @click="download(`orders-${backend.today}.csv`, () => exportOrders(filter))"
      ><Download v-if="!isExporting" />{{ t('orderList.export') }}</BusyButton
    >
  </PageHeader>
  <OrderToolbar
    ref="toolbar"
    :filter="filter"
    :code="String(code?.id) === filter.code_id ? code?.discount_code : undefined"
    @change="change"
  />
  <div class="stack">
    <div class="card">
      <OrderTable :orders="data" :error="error" :page="page" @retry="reload" @change-page="goToPage">
        <template #empty>
          <NoMatch
            v-if="isFiltered || data?.total"
            :title="t('orderList.noMatch')"
            :total="data?.total ?? 0"
            @clear="(clear(), toolbar?.focus())"
            @first-page="(goToPage(1), toolbar?.focus())"
            >{{ t('orderList.noMatchHint') }}</NoMatch
          >
          <EmptyState v-else :icon="ReceiptText" :title="t('orderList.empty')">{{
            t('orderList.emptyHint')
          }}</EmptyState>
        </template>
      </OrderTable>
    </div>
    <p id="export-hint" class="muted small">{{ t('orderList.exportHint') }}</p>
  </div>
</template>
