<script setup lang="ts">
import { PackageCheck } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import type { Batch } from '@/domain/campaigns/batch'
import { filterOfBatch } from '@/domain/codes/listQuery'
import { ExportButton, listLocation } from '@/features/codes'
import { useTranslator } from '@/i18n'
import batches from '@/locales/en/batches'
import EmptyState from '@/ui/components/EmptyState.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import { lastAddressOf } from '@/ui/composables/useUrlFilter'
import BatchForm from '../components/BatchForm.vue'

const t = useTranslator(batches)
const router = useRouter()
const made = shallowRef<Batch>()
</script>

<template>
  <PageHeader :title="t('batch.title')" :back="lastAddressOf('/batches')" :back-label="t('batch.back')" />
  <EmptyState
    v-if="made"
    class="card"
    role="status"
    :icon="PackageCheck"
    :title="t('batch.created', { count: made.count })"
  >
    {{ t('batch.ready', { name: made.name }) }}
    <template #action>
      <ExportButton type="primary" :target="{ filter: filterOfBatch(made.id) }" :name="`batch-${made.id}`">{{
        t('batch.download')
      }}</ExportButton>
      <ElButton @click="router.push(listLocation(filterOfBatch(made.id)))">{{ t('batch.seeCodes') }}</ElButton>
    </template>
  </EmptyState>
  <BatchForm v-else @made="made = $event" @cancel="router.push('/batches')" />
</template>
