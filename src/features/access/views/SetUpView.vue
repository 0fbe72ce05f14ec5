<script setup lang="ts">
import { RouterLink, useRoute, useRouter } from 'vue-router'
import { PASSWORD_LENGTH, setUpSchema, ssoSetUpSchema } from '@/domain/access/schemas'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import common from '@/locales/en/common'
import InputField from '@/ui/components/InputField.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useBackendStore } from '@/ui/stores/backend'
import EntryCard from '../components/EntryCard.vue'
import { useAccountStore } from '../stores/account'

const t = useTranslator(access, common)
const route = useRoute()
const router = useRouter()
const account = useAccountStore()
const token = (): string => new URLSearchParams(route.hash.slice(1)).get('token') ?? ''
const { passwords, sso_url } = useBackendStore().signInMethods

const schema = sso_url ? ssoSetUpSchema.omit({ token: true }) : setUpSchema.omit({ token: true })
const form = useSubmitForm(schema, { name: '', email: '', password: '' }, async (admin) => {
  await account.setUp({ ...admin, token: token() })
  await router.replace('/')
})
</script>

<template>
  <EntryCard :form="form" :title="t('setUp.title')" :submit-label="t('setUp.submit')">
    <NoticeBox v-if="!token()" tone="warning" class="missing">{{ t('setUp.noToken') }}</NoticeBox>
    <InputField name="name" :label="t('access.name')" autocomplete="name" />
    <InputField
      name="email"
      :label="t('access.email')"
      type="email"
      autocomplete="username"
      :hint="sso_url ? t('sso.emailHint') : undefined"
    />
    <InputField
      v-if="passwords"
      name="password"
      :label="t('access.password')"
      type="password"
      autocomplete="new-password"
      :is-optional="!!sso_url"
      :hint="t(sso_url ? 'sso.passwordHint' : 'access.passwordHint', PASSWORD_LENGTH)"
    />
    <template #note
      >{{ t('setUp.already') }} <RouterLink :to="{ name: 'sign-in' }">{{ t('common.signIn') }}</RouterLink></template
    >
  </EntryCard>
</template>

<style scoped>
.missing {
  margin-bottom: var(--space-4);
}
</style>
