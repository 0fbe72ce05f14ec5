<script setup lang="ts">
import { RouterView } from 'vue-router'
import AppShell from './components/shell/AppShell.vue'
import ErrorBoundary from './components/shell/ErrorBoundary.vue'
import { useBackendStore } from './stores/backend'

void useBackendStore().detect()
</script>

<template>
  <AppShell>
    <ErrorBoundary>
      <RouterView v-slot="{ Component, route }">
        <component :is="Component" :key="route.path" />
      </RouterView>
    </ErrorBoundary>
  </AppShell>
</template>
