<script setup lang="ts">
import { addUser } from '@/api/access/access'
import FormDialog from '@/components/ui/FormDialog.vue'
import InputField from '@/components/ui/InputField.vue'
import { useSubmitForm } from '@/composables/shared/useSubmitForm'
import { USER_ROLES, type User } from '@/domain/access/roles'
import { PASSWORD_LENGTH, newUserSchema, userChangeSchema } from '@/domain/access/schemas'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import access from '@/locales/en/access'
import { useAccountStore } from '@/stores/access/account'
import { useBackendStore } from '@/stores/shared/backend'
import { useToastStore } from '@/stores/shared/toasts'
import { roleOptions } from './roleOptions'

const { user } = defineProps<{ user?: User }>()
const emit = defineEmits<{ saved: []; close: [] }>()

const t = useTranslator(access)
const message = messagesOf(access)
const account = useAccountStore()
const toasts = useToastStore()
const { passwords, sso_url } = useBackendStore().signInMethods
const needsPassword = !user && !sso_url

const initial = { name: user?.name ?? '', email: user?.email ?? '', role: user?.role ?? 'editor', password: '' }
const form = useSubmitForm(needsPassword ? newUserSchema : userChangeSchema, initial, async (valid) => {
  await (user ? account.updateUser(user.id, valid) : addUser(valid))
  toasts.show(message(user ? 'users.updated' : 'users.added', { email: valid.email }))
  emit('saved')
  emit('close')
})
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
    <InputField name="role" :label="t('access.role')" :options="roleOptions(USER_ROLES)" />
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
