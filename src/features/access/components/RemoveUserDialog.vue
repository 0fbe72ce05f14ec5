<script setup lang="ts">
import type { User } from '@/domain/access/roles'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import access from '@/locales/en/access'
import ConfirmDialog from '@/ui/components/ConfirmDialog.vue'
import { useToastStore } from '@/ui/stores/toasts'
import { removeUser } from '../api/users'
import { useKeysToRevoke } from '../composables/useKeysToRevoke'
import KeysToRevoke from './KeysToRevoke.vue'

const { user } = defineProps<{ user: User }>()
const emit = defineEmits<{ removed: []; close: [] }>()

const t = useTranslator(access)
const message = messagesOf(access)
const toasts = useToastStore()
const keys = useKeysToRevoke(user)

async function remove(): Promise<void> {
  await removeUser(user.id, await keys.chosenIds())
  toasts.show(message('users.removed', { email: user.email }))
  emit('removed')
}
</script>

<template>
  <ConfirmDialog
    :title="t('users.removeTitle')"
    :confirm-label="t('users.remove')"
    :action="remove"
    @close="emit('close')"
  >
    {{ t('users.removeWarning', { email: user.email }) }}
    <template #choices><KeysToRevoke :keys="keys" :hint="t('userKeys.outlive')" /></template>
  </ConfirmDialog>
</template>
