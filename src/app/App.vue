<script setup lang="ts">
import { computed, defineAsyncComponent, watchEffect } from 'vue'
import { RouterView } from 'vue-router'
import { SignInAgainDialog, useAccountStore } from '@/features/access'
import { provideCodeSlots } from '@/features/codes'
import { locale, useTranslator } from '@/i18n'
import shell from '@/locales/en/shell'
import LoadFailure from '@/ui/components/LoadFailure.vue'
import { providePageTitle } from '@/ui/composables/usePageTitle'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { useBackendStore } from '@/ui/stores/backend'
import { codeSlots } from './features'
import AppShell from './shell/AppShell.vue'
import ErrorBoundary from './shell/ErrorBoundary.vue'

const t = useTranslator(shell)
const NotFoundView = defineAsyncComponent(() => import('@/ui/components/NotFoundView.vue'))

provideCodeSlots(codeSlots)
providePageTitle((title) => (document.title = `${title} · Discount Desk`))
watchEffect(() => (document.documentElement.lang = locale.value), { flush: 'sync' })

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
          :key="route.meta.isPublic ? route.path : `${lastUserId} ${route.path}`"
        />
        <NotFoundView v-else :is-forbidden="backend.isFull" />
      </RouterView>
      <SignInAgainDialog v-if="backend.isSessionExpired" />
    </ErrorBoundary>
  </AppShell>
</template>
