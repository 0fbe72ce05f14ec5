<script setup lang="ts">
import { LogOut, UserRound } from '@lucide/vue'
import { watch } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { describeRole } from '@/domain/access/describe'
import { useAccountStore } from '@/features/access'
import { localize, useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import shell from '@/locales/en/shell'
import MenuButton from '@/ui/components/MenuButton.vue'
import { useAction } from '@/ui/composables/useAction'
import { useBackendStore } from '@/ui/stores/backend'
import { useToastStore } from '@/ui/stores/toasts'

const t = useTranslator(shell)
const router = useRouter()
const backend = useBackendStore()
const account = useAccountStore()
const toasts = useToastStore()

const { run: signOut, error } = useAction(async () => {
  // Leaving first lets a form with unsaved changes ask. Signing out clears its draft.
  if (router.currentRoute.value.name !== 'discount-desk:codes' && (await router.push({ name: 'discount-desk:codes' })))
    return
  await account.signOut()
  await router.push({ name: 'sign-in' })
})
watch(
  error,
  // When another user has signed in meanwhile, a dialog says so.
  (failure) =>
    failure &&
    !backend.isSessionExpired &&
    toasts.show(messagesOf(shell)('shell.stillSignedIn', { reason: failure.text }), 'failure'),
)
</script>

<template>
  <MenuButton
    v-if="backend.user"
    class="account"
    :label="t('shell.accountMenu', { name: backend.user.name })"
    trigger-class="account-trigger"
  >
    <template #trigger>
      <span class="initial" :data-initial="Array.from(backend.user.name)[0]" />
      <span class="name">{{ backend.user.name }}</span>
    </template>
    <p class="who small muted">{{ backend.user.email }}<br />{{ localize(describeRole(backend.user.role)) }}</p>
    <RouterLink to="/account"><UserRound />{{ t('shell.profile') }}</RouterLink>
    <button type="button" @click="signOut()"><LogOut />{{ t('shell.signOut') }}</button>
  </MenuButton>
</template>

<style scoped>
.account :deep(.account-trigger) {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  width: 100%;
  max-width: 170px;
  padding: var(--space-1) var(--space-2);
  border: 0;
  border-radius: var(--radius);
  background: none;
  cursor: pointer;
}

.account :deep(.account-trigger:hover) {
  background: var(--surface-muted);
}

.initial::before {
  content: attr(data-initial);
  display: grid;
  place-items: center;
  width: 28px;
  height: 28px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent-text);
  font-weight: 600;
  text-transform: uppercase;
}

.name {
  overflow: hidden;
  font-weight: 500;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.who {
  margin-bottom: var(--space-1);
  padding: var(--space-2) var(--space-3);
  border-bottom: 1px solid var(--border);
  overflow-wrap: anywhere;
}

@media (max-width: 480px) {
  .name {
    display: none;
  }
}

@media (min-width: 1001px) {
  .account :deep(.menu) {
    inset: auto auto calc(100% + var(--space-1)) 0;
  }
}
</style>
