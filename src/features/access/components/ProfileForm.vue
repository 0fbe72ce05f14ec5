<script setup lang="ts">
import { ref } from 'vue'
import { profileSchema } from '@/domain/access/schemas'
import { mayChangeOwnEmail } from '@/domain/access/singleSignOn'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import access from '@/locales/en/access'
import FormCard from '@/ui/components/FormCard.vue'
import InputField from '@/ui/components/InputField.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useBackendStore } from '@/ui/stores/backend'
import { useToastStore } from '@/ui/stores/toasts'
import { updateUser } from '../api/users'
import { useAccountStore } from '../stores/account'
import UnlinkChoice from './UnlinkChoice.vue'

const t = useTranslator(access)
const message = messagesOf(access)
const toasts = useToastStore()
const account = useAccountStore()
const backend = useBackendStore()
const { user, signInMethods } = backend
const unlinkSso = ref(false)

const form = useSubmitForm(profileSchema, { name: user?.name ?? '', email: user?.email ?? '' }, async (valid) => {
  // Only an admin is offered the choice, and unlinking is one of an admin's routes.
  if (user && unlinkSso.value)
    account.updateIfSignedIn(await updateUser(user.id, { ...valid, role: 'admin' }, { unlinkSso: true }))
  else await account.updateProfile(valid)
  toasts.show(message('myAccount.profileSaved'))
})
</script>

<template>
  <FormCard :form="form" :submit-label="t('myAccount.saveProfile')">
    <template #heading
      ><h2>{{ t('myAccount.profile') }}</h2></template
    >
    <InputField name="name" :label="t('access.name')" autocomplete="name" />
    <p v-if="user && !mayChangeOwnEmail(user.role, signInMethods)" class="muted fixed">
      {{ t('myAccount.emailByAdmin', { email: user.email }) }}
    </p>
    <InputField v-else name="email" :label="t('access.email')" type="email" autocomplete="username" />
    <UnlinkChoice v-if="backend.user" v-model="unlinkSso" :user="backend.user" :email="form.values.email" />
  </FormCard>
</template>

<style scoped>
.fixed {
  margin-bottom: var(--space-4);
  overflow-wrap: anywhere;
}
</style>
