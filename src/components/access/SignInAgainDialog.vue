<script setup lang="ts">
import FormDialog from '@/components/ui/FormDialog.vue'
import { useSubmitForm } from '@/composables/shared/useSubmitForm'
import { signInSchema } from '@/domain/access/schemas'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import common from '@/locales/en/common'
import { useAccountStore } from '@/stores/access/account'
import { useBackendStore } from '@/stores/shared/backend'
import SignInFields from './SignInFields.vue'

const t = useTranslator(access, common)
// Over the screen and not in place of it, so that every form, dialog and import stays as it was.
const form = useSubmitForm(
  signInSchema,
  { email: useBackendStore().user?.email ?? '', password: '' },
  useAccountStore().signIn,
)
</script>

<template>
  <FormDialog :form="form" :title="t('signIn.title')" :submit-label="t('common.signIn')" is-required>
    <p class="why">{{ t('signIn.ended') }}</p>
    <SignInFields />
  </FormDialog>
</template>

<style scoped>
.why {
  margin-bottom: var(--space-4);
}
</style>
