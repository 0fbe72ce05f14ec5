<script setup lang="ts">
import { changePassword } from '@/api/access/access'
import FormCard from '@/components/ui/FormCard.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import PlainField from '@/components/ui/PlainField.vue'
import { usePlainForm } from '@/composables/shared/usePlainForm'
import { PASSWORD_LENGTH, passwordChangeSchema, profileSchema } from '@/domain/access/schemas'
import { useAccountStore } from '@/stores/access/account'
import { useBackendStore } from '@/stores/shared/backend'
import { useToastStore } from '@/stores/shared/toasts'

const NO_PASSWORDS = { current_password: '', new_password: '' }

const { user } = useBackendStore()
const account = useAccountStore()
const toasts = useToastStore()

const profile = usePlainForm(profileSchema, { name: user?.name ?? '', email: user?.email ?? '' }, async (valid) => {
  await account.updateProfile(valid)
  toasts.show('Your profile has been saved.')
})

const password = usePlainForm(passwordChangeSchema, NO_PASSWORDS, async (valid) => {
  await changePassword(valid)
  password.set(NO_PASSWORDS)
  toasts.show('Your password has been changed.')
})
</script>

<template>
  <PageHeader title="Your account" />
  <div class="stack forms">
    <FormCard :form="profile" submit-label="Save profile">
      <template #heading><h2>Profile</h2></template>
      <PlainField :form="profile" name="name" label="Name" autocomplete="name" />
      <PlainField :form="profile" name="email" label="Email" type="email" autocomplete="username" />
    </FormCard>
    <FormCard :form="password" submit-label="Change password">
      <template #heading>
        <h2>Password</h2>
        <p class="muted">Changing it signs you out everywhere else.</p>
      </template>
      <PlainField
        :form="password"
        name="current_password"
        label="Current password"
        type="password"
        autocomplete="current-password"
      />
      <PlainField
        :form="password"
        name="new_password"
        label="New password"
        type="password"
        autocomplete="new-password"
        :hint="`At least ${PASSWORD_LENGTH.least} characters.`"
      />
    </FormCard>
  </div>
</template>

<style scoped>
.forms {
  max-width: 520px;
}
</style>
