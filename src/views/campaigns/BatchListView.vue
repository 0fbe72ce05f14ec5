<script setup lang="ts">
import { Layers, Plus } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { RouterLink, useRouter } from 'vue-router'
import { listBatches } from '@/api/campaigns/campaigns'
import ExportButton from '@/components/codes/ExportButton.vue'
import EmptyState from '@/components/ui/EmptyState.vue'
import InstantText from '@/components/ui/InstantText.vue'
import LoadedTable from '@/components/ui/LoadedTable.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import PageNavigation from '@/components/ui/PageNavigation.vue'
import { listLocation } from '@/composables/codes/useListQuery'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import { usePageInUrl } from '@/composables/shared/usePageInUrl'
import { filterOfBatch } from '@/domain/codes/listQuery'
import { formatCount } from '@/domain/shared/money'
import { useBackendStore } from '@/stores/shared/backend'

const COLUMNS = [
  { heading: 'Name' },
  { heading: 'Pattern' },
  { heading: 'Codes made', isNumeric: true },
  { heading: 'Created' },
  { heading: 'Actions', isNumeric: true },
]

const router = useRouter()
const backend = useBackendStore()
const page = usePageInUrl()
const { data, error, reload } = useAsyncData(
  (signal) => listBatches(page.value, { signal }),
  () => page.value,
)
</script>

<template>
  <PageHeader title="Batches">
    <ElButton v-if="backend.can('change_codes')" type="primary" @click="router.push('/batches/new')"
      ><Plus />New Batch</ElButton
    >
  </PageHeader>
  <div class="card">
    <LoadedTable subject="Batches" :columns="COLUMNS" :items="data?.items" :error="error" @retry="reload">
      <template #default="{ item: batch }">
        <td class="wrap name">
          <RouterLink :to="listLocation(filterOfBatch(batch.id))">{{ batch.name }}</RouterLink>
        </td>
        <td class="mono">{{ batch.prefix }}{{ '•'.repeat(batch.length) }}</td>
        <td class="numeric">{{ formatCount(batch.count) }}</td>
        <td>
          <InstantText :at="batch.created_at" /> <span class="muted">by {{ batch.created_by }}</span>
        </td>
        <td class="numeric">
          <ExportButton
            :target="{ filter: filterOfBatch(batch.id) }"
            :name="`batch-${batch.id}`"
            :aria-label="`Download ${batch.name}`"
            >Download</ExportButton
          >
        </td>
      </template>
      <template #empty>
        <EmptyState :icon="Layers" title="No batches yet"
          >A batch is many random codes with the same terms, for flyers or a mailing.</EmptyState
        >
      </template>
      <template #footer>
        <PageNavigation v-if="data" label="Pages of batches" :page="page" :total="data.total" @change="page = $event" />
      </template>
    </LoadedTable>
  </div>
</template>

<style scoped>
.name {
  min-width: 160px;
  font-weight: 500;
}
</style>
