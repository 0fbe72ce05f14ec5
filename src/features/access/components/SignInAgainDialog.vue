<script setup lang="ts">
import { signInSchema } from '@/domain/access/schemas'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import common from '@/locales/en/common'
import FormDialog from '@/ui/components/FormDialog.vue'
import ModalDialog from '@/ui/components/ModalDialog.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useBackendStore } from '@/ui/stores/backend'
import { useSignInElsewhere } from '../composables/useSignInElsewhere'
import { useAccountStore } from '../stores/account'
import SignInAgainReason from './SignInAgainReason.vue'
import SignInFields from './SignInFields.vue'
import SsoLink from './SsoLink.vue'

const t = useTranslator(access, common)
const backend = useBackendStore()
// Over the screen and not in place of it, so that every form, dialog and import stays as it was.
const form = useSubmitForm(signInSchema, { email: backend.user?.email ?? '', password: '' }, useAccountStore().signIn)
const { otherUser } = useSignInElsewhere()
</script>

<template>
  <FormDialog
    v-if="backend.signInMethods.passwords"
    :form="form"
    :title="t('signIn.title')"
    :submit-label="t('common.signIn')"
    is-required
  >
    <SignInAgainReason class="why" :other-user="otherUser" />
    <SsoLink next="/signed-in" in-new-tab :chooses-account="!!otherUser" />
    <SignInFields />
  </FormDialog>
  <ModalDialog v-else :title="t('signIn.title')">
    <SignInAgainReason :other-user="otherUser" />
    <SsoLink next="/signed-in" in-new-tab :chooses-account="!!otherUser" />
  </ModalDialog>
</template>

<style scoped>
.why {
  margin-bottom: var(--space-4);
}
</style>
