<script setup lang="ts">
import { PackageCheck } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import BatchForm from '@/components/campaigns/BatchForm.vue'
import ExportButton from '@/components/codes/ExportButton.vue'
import EmptyState from '@/components/ui/EmptyState.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { listLocation } from '@/composables/codes/useListQuery'
import type { Batch } from '@/domain/campaigns/batch'
import { countOf } from '@/domain/codes/describe'
import { filterOfBatch } from '@/domain/codes/listQuery'

const router = useRouter()
const made = shallowRef<Batch>()
</script>

<template>
  <PageHeader title="Create Batch" back="/batches" back-label="All batches" />
  <EmptyState
    v-if="made"
    class="card"
    role="status"
    :icon="PackageCheck"
    :title="`${countOf(made.count, 'code')} created`"
  >
    The batch {{ made.name }} is ready. You can download it again from Batches at any time.
    <template #action>
      <ExportButton type="primary" :target="{ filter: filterOfBatch(made.id) }" :name="`batch-${made.id}`"
        >Download CSV</ExportButton
      >
      <ElButton @click="router.push(listLocation(filterOfBatch(made.id)))">See the codes</ElButton>
    </template>
  </EmptyState>
  <BatchForm v-else @made="made = $event" @cancel="router.push('/batches')" />
</template>
