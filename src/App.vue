<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue'
import { RouterView } from 'vue-router'
import { useTranslator } from '@/i18n'
import shell from '@/locales/en/shell'
import AppShell from './components/shell/AppShell.vue'
import ErrorBoundary from './components/shell/ErrorBoundary.vue'
import LoadFailure from './components/ui/LoadFailure.vue'
import { useTabReturn } from './composables/shared/useTabReturn'
import { useAccountStore } from './stores/access/account'
import { useBackendStore } from './stores/shared/backend'

const t = useTranslator(shell)
const NotFoundView = defineAsyncComponent(() => import('./views/NotFoundView.vue'))
const SignInAgainDialog = defineAsyncComponent(() => import('./components/access/SignInAgainDialog.vue'))

const backend = useBackendStore()
// Another user who signs in over a screen gets it afresh, without the first one's typing.
const lastUserId = computed<number | undefined>((previous) => backend.user?.id ?? previous)
const reload = (): void => location.reload()
useTabReturn(useAccountStore().checkUser)
</script>

<template>
  <AppShell>
    <LoadFailure
      v-if="backend.error"
      class="card"
      :title="t('shell.loadFailed')"
      :error="backend.error"
      @retry="reload"
    />
    <ErrorBoundary v-else>
      <RouterView v-slot="{ Component, route }">
        <!-- Someone who has just been signed out keeps their screen until the sign-in page takes over. -->
        <component
          :is="Component"
          v-if="backend.isSignedOut || backend.offers(route.meta)"
          :key="route.meta.isOpen ? route.path : `${lastUserId} ${route.path}`"
        />
        <NotFoundView v-else :is-forbidden="backend.isFull" />
      </RouterView>
      <SignInAgainDialog v-if="backend.hasLapsed" />
    </ErrorBoundary>
  </AppShell>
</template>
