<script setup lang="ts">
import FormDialog from '@/components/ui/FormDialog.vue'
import { usePlainForm } from '@/composables/shared/usePlainForm'
import { signInSchema } from '@/domain/access/schemas'
import { useAccountStore } from '@/stores/access/account'
import { useBackendStore } from '@/stores/shared/backend'
import SignInFields from './SignInFields.vue'

// Over the screen and not in place of it, so that every form, dialog and import stays as it was.
const form = usePlainForm(
  signInSchema,
  { email: useBackendStore().user?.email ?? '', password: '' },
  useAccountStore().signIn,
)
</script>

<template>
  <FormDialog :form="form" title="Sign in" submit-label="Sign in" is-required>
    <p class="why">Your sign-in has ended. Sign in again to carry on where you were.</p>
    <SignInFields :form="form" />
  </FormDialog>
</template>

<style scoped>
.why {
  margin-bottom: var(--space-4);
}
</style>
