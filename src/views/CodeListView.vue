<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { useRouter } from 'vue-router'
import CodeList from '@/components/list/CodeList.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { useBackendStore } from '@/stores/backend'

const router = useRouter()
const backend = useBackendStore()
</script>

<template>
  <PageHeader title="Discount Codes">
    <ElButton v-if="backend.can('change_codes')" type="primary" @click="router.push({ name: 'new-code' })"
      ><Plus />New Discount Code</ElButton
    >
  </PageHeader>
  <CodeList />
</template>
