<script setup lang="ts">
import { Compass } from '@lucide/vue'
import { RouterLink } from 'vue-router'
import EmptyState from '@/components/ui/EmptyState.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
</script>

<template>
  <PageHeader title="Page not found" />
  <EmptyState class="card" :icon="Compass" title="There is nothing at this address">
    The link may be mistyped or out of date.
    <template #action><RouterLink :to="{ name: 'codes' }">Go to the discount codes</RouterLink></template>
  </EmptyState>
</template>
