<script setup lang="ts">
import { useRoute, useRouter } from 'vue-router'
import EntryCard from '@/components/access/EntryCard.vue'
import SignInFields from '@/components/access/SignInFields.vue'
import { usePlainForm } from '@/composables/shared/usePlainForm'
import { signInSchema } from '@/domain/access/schemas'
import { useAccountStore } from '@/stores/access/account'
import { useBackendStore } from '@/stores/shared/backend'

const router = useRouter()
const account = useAccountStore()

// Only a path of the panel's own, never another site.
const { next } = useRoute().query
const destination = typeof next === 'string' && /^\/(?![/\\])/.test(next) ? next : '/'

if (useBackendStore().user) void router.replace(destination)

const form = usePlainForm(signInSchema, { email: '', password: '' }, async (credentials) => {
  await account.signIn(credentials)
  await router.replace(destination)
})
</script>

<template>
  <EntryCard :form="form" title="Sign in" submit-label="Sign in">
    <SignInFields :form="form" />
    <template #note
      >An admin can reset a forgotten password. On a new server, open the set-up link that it printed on
      starting.</template
    >
  </EntryCard>
</template>
