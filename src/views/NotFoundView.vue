<script setup lang="ts">
import { Compass, Lock } from '@lucide/vue'
import { RouterLink } from 'vue-router'
import EmptyState from '@/components/ui/EmptyState.vue'
import PageHeader from '@/components/ui/PageHeader.vue'

defineProps<{ isForbidden?: boolean }>()
</script>

<template>
  <PageHeader :title="isForbidden ? 'No access' : 'Page not found'" />
  <EmptyState
    class="card"
    :icon="isForbidden ? Lock : Compass"
    :title="isForbidden ? 'Your role does not include this page' : 'There is nothing at this address'"
  >
    {{ isForbidden ? 'An admin can change your role.' : 'The link may be mistyped or out of date.' }}
    <template #action><RouterLink :to="{ name: 'codes' }">Go to the discount codes</RouterLink></template>
  </EmptyState>
</template>
