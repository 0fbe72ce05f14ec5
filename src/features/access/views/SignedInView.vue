<script setup lang="ts">
import { RouterLink, useRouter } from 'vue-router'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import { useBackendStore } from '@/ui/stores/backend'
import EntryCard from '../components/EntryCard.vue'
import { announceSignIn } from '../composables/useSignInElsewhere'

// Where the second tab ends, when an expired session is renewed by single sign-on.
const t = useTranslator(access)
const { user } = useBackendStore()

if (user) announceSignIn()
else void useRouter().replace({ name: 'sign-in' })
</script>

<template>
  <EntryCard v-if="user" :title="t('sso.doneTitle')">
    <p>{{ t('sso.done') }}</p>
    <template #note
      ><RouterLink to="/">{{ t('signIn.carryOn', { email: user.email }) }}</RouterLink></template
    >
  </EntryCard>
</template>
