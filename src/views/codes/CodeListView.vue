<script setup lang="ts">
import { Plus, Upload } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { useRouter } from 'vue-router'
import ExportButton from '@/components/codes/ExportButton.vue'
import CodeList from '@/components/codes/list/CodeList.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { filterOf } from '@/domain/codes/listQuery'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'
import { useBackendStore } from '@/stores/shared/backend'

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
