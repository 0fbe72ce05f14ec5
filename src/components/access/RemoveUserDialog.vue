<script setup lang="ts">
import { removeUser } from '@/api/access/users'
import ConfirmDialog from '@/components/ui/ConfirmDialog.vue'
import { useKeysToRevoke } from '@/composables/access/useKeysToRevoke'
import type { User } from '@/domain/access/roles'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import access from '@/locales/en/access'
import { useToastStore } from '@/stores/shared/toasts'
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
