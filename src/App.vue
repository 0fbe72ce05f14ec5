<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { RouterView } from 'vue-router'
import AppShell from './components/shell/AppShell.vue'
import ErrorBoundary from './components/shell/ErrorBoundary.vue'
import LoadFailure from './components/ui/LoadFailure.vue'
import { useBackendStore } from './stores/backend'

const NotFoundView = defineAsyncComponent(() => import('./views/NotFoundView.vue'))

const backend = useBackendStore()
const reload = (): void => location.reload()
</script>

<template>
  <AppShell>
    <LoadFailure v-if="backend.error" class="card" subject="Discount Desk" :error="backend.error" @retry="reload" />
    <ErrorBoundary v-else>
      <RouterView v-slot="{ Component, route }">
        <!-- Someone who has just been signed out keeps their screen until the sign-in page takes over. -->
        <component :is="Component" v-if="backend.isSignedOut || backend.offers(route.meta)" :key="route.path" />
        <NotFoundView v-else :is-forbidden="backend.isFull" />
      </RouterView>
    </ErrorBoundary>
  </AppShell>
</template>
