<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { useRouter } from 'vue-router'
import CodeList from '@/components/list/CodeList.vue'
import PageHeader from '@/components/ui/PageHeader.vue'

const router = useRouter()
</script>

<template>
  <PageHeader title="Discount Codes">
    <ElButton type="primary" @click="router.push({ name: 'new-code' })"><Plus />New Discount Code</ElButton>
  </PageHeader>
  <CodeList />
</template>
