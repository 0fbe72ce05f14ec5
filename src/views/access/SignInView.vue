<script setup lang="ts">
import { useRoute, useRouter } from 'vue-router'
import EntryCard from '@/components/access/EntryCard.vue'
import SignInFields from '@/components/access/SignInFields.vue'
import { useSubmitForm } from '@/composables/shared/useSubmitForm'
import { signInSchema } from '@/domain/access/schemas'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import common from '@/locales/en/common'
import { useAccountStore } from '@/stores/access/account'
import { useBackendStore } from '@/stores/shared/backend'

const t = useTranslator(access, common)
const router = useRouter()
const account = useAccountStore()

// Only a path of the panel's own, never another site.
const { next } = useRoute().query
const destination = typeof next === 'string' && /^\/(?![/\\])/.test(next) ? next : '/'

if (useBackendStore().user) void router.replace(destination)

const form = useSubmitForm(signInSchema, { email: '', password: '' }, async (credentials) => {
  await account.signIn(credentials)
  await router.replace(destination)
})
</script>

<template>
  <EntryCard :form="form" :title="t('signIn.title')" :submit-label="t('common.signIn')">
    <SignInFields />
    <template #note>{{ t('signIn.note') }}</template>
  </EntryCard>
</template>
