<script setup lang="ts">
import { Layers, Plus } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { describeAuthor } from '@/domain/access/describe'
import type { Batch } from '@/domain/campaigns/batch'
import { filterOfBatch } from '@/domain/codes/listQuery'
import { ExportButton, listLocation } from '@/features/codes'
import { localize, useTranslator } from '@/i18n'
import { tabularBdt } from '@/i18n/message'
import batches from '@/locales/en/batches'
import EmptyState from '@/ui/components/EmptyState.vue'
import InstantText from '@/ui/components/InstantText.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useUrlFilter } from '@/ui/composables/useUrlFilter'
import { useBackendStore } from '@/ui/stores/backend'
import { listBatches } from '../api/batches'
import CompanyLimitDialog from '../components/CompanyLimitDialog.vue'

const t = useTranslator(batches)
const columns = computed(() => [
  { heading: t('batches.name') },
  { heading: t('batches.pattern') },
  { heading: t('batches.codesMade'), isNumeric: true },
  { heading: t('batches.redeemed'), isNumeric: true },
  { heading: t('batches.given'), isNumeric: true },
  { heading: t('batches.orderValue'), isNumeric: true },
  { heading: t('batchLimit.column') },
  { heading: t('batches.createdAt') },
  { heading: t('batches.actions'), isActions: true },
])

const router = useRouter()
const backend = useBackendStore()
const { page, goToPage } = useUrlFilter([])
const { data, error, reload } = useAsyncData(
  (signal) => listBatches(page.value, { signal }),
  () => page.value,
)

const limiting = shallowRef<Batch>()

function closeDialog(): void {
  limiting.value = undefined
  void reload()
}
</script>

<template>
  <PageHeader :title="t('batches.title')">
    <ElButton v-if="backend.can('change_codes')" type="primary" @click="router.push('/batches/new')"
      ><Plus />{{ t('batches.new') }}</ElButton
    >
  </PageHeader>
  <div class="card">
    <LoadedTable
      :label="t('batches.title')"
      :failure-title="t('batches.loadFailed')"
      :columns="columns"
      :items="data?.items"
      :error="error"
      :pages-label="t('batches.pages')"
      :page="page"
      :total="data?.total"
      @change-page="goToPage"
      @retry="reload"
    >
      <template #default="{ item: batch }">
        <td class="wrap name row-title">
          <RouterLink :to="listLocation(filterOfBatch(batch.id))">{{ batch.name }}</RouterLink>
        </td>
        <td>
          <span class="mono long-id">{{ batch.prefix }}{{ '•'.repeat(batch.length) }}</span>
        </td>
        <td class="numeric">{{ localize({ grouped: batch.count }) }}</td>
        <td
          v-for="(figure, index) in [
            { grouped: batch.redeemed_count },
            tabularBdt(batch.discount_amount),
            tabularBdt(batch.order_amount),
          ]"
          :key="index"
          class="numeric"
        >
          <RouterLink :to="{ path: '/orders', query: { batch_id: batch.id, status: 'applied' } }">{{
            localize(figure)
          }}</RouterLink>
        </td>
        <td>
          <div>
            {{
              batch.company_limit === null
                ? t('batchLimit.none')
                : t('batchLimit.codes', { count: batch.company_limit })
            }}
          </div>
          <button
            v-if="backend.can('change_codes')"
            type="button"
            class="link-button"
            :aria-label="t('batchLimit.changeNamed', { name: batch.name })"
            @click="limiting = batch"
          >
            {{ t('batchLimit.change') }}
          </button>
        </td>
        <td>
          <InstantText :at="batch.created_at" />
          {{ ' ' }}
          <div class="muted">{{ localize(describeAuthor(batch.created_by)) }}</div>
        </td>
        <td class="row-actions">
          <ExportButton
            :target="{ filter: filterOfBatch(batch.id) }"
            :name="`batch-${batch.id}`"
            :aria-label="t('batches.downloadNamed', { name: batch.name })"
            >{{ t('batches.download') }}</ExportButton
          >
        </td>
      </template>
      <template #empty>
        <EmptyState :icon="Layers" :title="t('batches.empty')">{{ t('batches.emptyHint') }}</EmptyState>
      </template>
    </LoadedTable>
  </div>
  <CompanyLimitDialog v-if="limiting" :batch="limiting" @close="closeDialog" />
</template>

<style scoped>
.name {
  min-width: 110px;
  font-weight: 500;
}
</style>
