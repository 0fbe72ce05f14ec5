<script setup lang="ts">
import { Plus, Upload } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { useRouter } from 'vue-router'
import ExportButton from '@/components/code/ExportButton.vue'
import CodeList from '@/components/list/CodeList.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { filterOf } from '@/domain/listQuery'
import { useBackendStore } from '@/stores/backend'
import { useDiscountCodeStore } from '@/stores/discountCodes'

const router = useRouter()
const backend = useBackendStore()
const store = useDiscountCodeStore()
</script>

<template>
  <PageHeader title="Discount Codes">
    <ElButton v-if="backend.can('change_codes')" @click="router.push({ name: 'import' })"><Upload />Import</ElButton>
    <ExportButton :target="{ filter: filterOf(store.query) }" />
    <ElButton v-if="backend.can('change_codes')" type="primary" @click="router.push({ name: 'new-code' })"
      ><Plus />New Discount Code</ElButton
    >
  </PageHeader>
  <CodeList />
</template>
