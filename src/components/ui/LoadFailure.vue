<script setup lang="ts">
import { CloudOff } from '@lucide/vue'
import { ElButton } from 'element-plus'
import type { ApiError } from '@/api/client/ApiError'
import EmptyState from './EmptyState.vue'
import SignInLink from './SignInLink.vue'

defineProps<{ title: string; error: ApiError }>()
defineEmits<{ retry: [] }>()
</script>

<template>
  <EmptyState role="alert" :icon="CloudOff" :title="title">
    {{ error.message }} <SignInLink :error="error" />
    <template #action><ElButton @click="$emit('retry')">Retry</ElButton></template>
  </EmptyState>
</template>
