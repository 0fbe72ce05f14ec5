<script setup lang="ts">
import PasswordForm from '@/components/access/PasswordForm.vue'
import ProfileForm from '@/components/access/ProfileForm.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import { useBackendStore } from '@/stores/shared/backend'

const t = useTranslator(access)
const backend = useBackendStore()
</script>

<template>
  <PageHeader :title="t('myAccount.title')" />
  <div class="stack forms">
    <ProfileForm />
    <PasswordForm v-if="backend.signInMethods.passwords && backend.user?.has_password" />
  </div>
</template>

<style scoped>
.forms {
  max-width: 520px;
}
</style>
