<script setup lang="ts">
import { PASSWORD_LENGTH, passwordChangeSchema } from '@/domain/access/schemas'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import access from '@/locales/en/access'
import FormCard from '@/ui/components/FormCard.vue'
import InputField from '@/ui/components/InputField.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useToastStore } from '@/ui/stores/toasts'
import { changePassword } from '../api/users'

const t = useTranslator(access)
const message = messagesOf(access)
const toasts = useToastStore()

const form = useSubmitForm(passwordChangeSchema, { current_password: '', new_password: '' }, async (valid) => {
  await changePassword(valid)
  form.reset()
  toasts.show(message('myAccount.passwordChanged'))
})
</script>

<template>
  <FormCard :form="form" :submit-label="t('myAccount.changePassword')">
    <template #heading>
      <h2>{{ t('access.password') }}</h2>
      <p class="muted">{{ t('myAccount.signsOut') }}</p>
    </template>
    <InputField
      name="current_password"
      :label="t('myAccount.currentPassword')"
      type="password"
      autocomplete="current-password"
    />
    <InputField
      name="new_password"
      :label="t('access.newPassword')"
      type="password"
      autocomplete="new-password"
      :hint="t('access.passwordHint', PASSWORD_LENGTH)"
    />
  </FormCard>
</template>
