<script setup lang="ts">
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import PageHeader from '@/ui/components/PageHeader.vue'
import { useBackendStore } from '@/ui/stores/backend'
import PasswordForm from '../components/PasswordForm.vue'
import ProfileForm from '../components/ProfileForm.vue'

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
