<script setup lang="ts">
import { computed, ref } from 'vue'
import { USER_ROLES, may, mayDoMore, type Role, type User } from '@/domain/access/roles'
import { PASSWORD_LENGTH, newUserSchema, userChangeSchema } from '@/domain/access/schemas'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import access from '@/locales/en/access'
import FormDialog from '@/ui/components/FormDialog.vue'
import InputField from '@/ui/components/InputField.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useBackendStore } from '@/ui/stores/backend'
import { useToastStore } from '@/ui/stores/toasts'
import { addUser, updateUser } from '../api/users'
import { useKeysToRevoke } from '../composables/useKeysToRevoke'
import { useAccountStore } from '../stores/account'
import KeysToRevoke from './KeysToRevoke.vue'
import { roleOptions } from './roleOptions'
import UnlinkChoice from './UnlinkChoice.vue'

const { user } = defineProps<{ user?: User }>()
const emit = defineEmits<{ saved: []; close: [] }>()

const t = useTranslator(access)
const message = messagesOf(access)
const account = useAccountStore()
const toasts = useToastStore()
const { passwords, sso_url } = useBackendStore().signInMethods
const needsPassword = !user && !sso_url

const unlinkSso = ref(false)
const initial = { name: user?.name ?? '', email: user?.email ?? '', role: user?.role ?? 'editor', password: '' }
const form = useSubmitForm(needsPassword ? newUserSchema : userChangeSchema, initial, async (valid): Promise<void> => {
  if (user) {
    const revokeKeys = newRole.value && (await keys.chosenIds())
    account.updateIfSignedIn(await updateUser(user.id, valid, { revokeKeys, unlinkSso: unlinkSso.value }))
  } else await addUser(valid)
  toasts.show(message(user ? 'users.updated' : 'users.added', { email: valid.email }))
  emit('saved')
  emit('close')
})

/** Set while the role is being changed to one that cannot make keys. */
const newRole = computed((): Role | undefined =>
  USER_ROLES.find((role) => role === form.values.role && role !== user?.role && !may(role, 'manage_access')),
)
const keys = useKeysToRevoke(user, (key) => !!newRole.value && mayDoMore(key.role, newRole.value))
</script>

<template>
  <FormDialog
    :form="form"
    :title="t(user ? 'users.editTitle' : 'users.addTitle')"
    :submit-label="t(user ? 'users.save' : 'users.add')"
    @close="emit('close')"
  >
    <InputField name="name" :label="t('access.name')" />
    <InputField name="email" :label="t('access.email')" type="email" :hint="sso_url ? t('sso.emailHint') : undefined" />
    <UnlinkChoice v-if="user" v-model="unlinkSso" :user="user" :email="form.values.email" />
    <InputField name="role" :label="t('access.role')" :options="roleOptions(USER_ROLES)" />
    <KeysToRevoke v-if="newRole" class="keys" :keys="keys" :hint="t('userKeys.beyondRole')" />
    <InputField
      v-if="passwords"
      name="password"
      :label="t(user ? 'access.newPassword' : 'access.password')"
      type="password"
      autocomplete="new-password"
      :is-optional="!needsPassword"
      :hint="
        user ? t('users.newPasswordHint') : t(sso_url ? 'sso.passwordHint' : 'users.firstPasswordHint', PASSWORD_LENGTH)
      "
    />
  </FormDialog>
</template>

<style scoped>
.keys {
  margin-bottom: var(--space-5);
}
</style>
