<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { RouterLink } from 'vue-router'
import type { ApiError } from '@/api/client/ApiError'
import EmptyState from '@/components/ui/EmptyState.vue'
import LoadFailure from '@/components/ui/LoadFailure.vue'

defineProps<{ error: ApiError }>()
defineEmits<{ retry: [] }>()
</script>

<template>
  <EmptyState v-if="error.kind === 'not_found'" class="card" :icon="SearchX" title="Code not found">
    {{ error.message }}
    <template #action><RouterLink :to="{ name: 'codes' }">Back to the list</RouterLink></template>
  </EmptyState>
  <LoadFailure v-else class="card" title="This code could not be loaded" :error="error" @retry="$emit('retry')" />
</template>
