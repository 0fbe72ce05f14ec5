<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink, useRoute, useRouter } from 'vue-router'
import { returnPath } from '@/domain/access/returnPath'
import { signInSchema } from '@/domain/access/schemas'
import { SSO_PROBLEMS } from '@/domain/access/singleSignOn'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import common from '@/locales/en/common'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useBackendStore } from '@/ui/stores/backend'
import EntryCard from '../components/EntryCard.vue'
import LinkSignIn from '../components/LinkSignIn.vue'
import SignInFields from '../components/SignInFields.vue'
import SsoLink from '../components/SsoLink.vue'
import { useAccountStore } from '../stores/account'

const t = useTranslator(access, common)
const route = useRoute()
const router = useRouter()
const account = useAccountStore()
const { user, signInMethods } = useBackendStore()
const { passwords } = signInMethods

const destination = returnPath(route.query.next)
const problem = SSO_PROBLEMS.find((known) => known === route.query.problem)
const token = computed(() => new URLSearchParams(route.hash.slice(1)).get('token'))
const proceed = (): Promise<unknown> => router.replace(destination)

if (user && !problem && !token.value) void proceed()

const form = useSubmitForm(signInSchema, { email: '', password: '' }, async (credentials) => {
  await account.signIn(credentials)
  await proceed()
})
</script>

<template>
  <LinkSignIn v-if="token" :key="token" :token="token" @signed-in="proceed" />
  <EntryCard v-else :form="passwords ? form : undefined" :title="t('signIn.title')" :submit-label="t('common.signIn')">
    <NoticeBox v-if="problem && !form.error.value" tone="danger" :class="{ 'above-fields': passwords }">{{
      t(`sso.problem.${problem}`)
    }}</NoticeBox>
    <SsoLink :next="destination" />
    <SignInFields v-if="passwords" />
    <template #note>
      <RouterLink v-if="user" :to="destination">{{ t('signIn.carryOn', { email: user.email }) }}</RouterLink>
      <template v-else>{{ t(passwords ? 'signIn.note' : 'sso.note') }}</template>
    </template>
  </EntryCard>
</template>

<style scoped>
.above-fields {
  margin-bottom: var(--space-4);
}
</style>
