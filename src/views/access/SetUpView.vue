<script setup lang="ts">
import { RouterLink, useRoute, useRouter } from 'vue-router'
import EntryCard from '@/components/access/EntryCard.vue'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import PlainField from '@/components/ui/PlainField.vue'
import { usePlainForm } from '@/composables/shared/usePlainForm'
import { PASSWORD_LENGTH, setUpSchema } from '@/domain/access/schemas'
import { useAccountStore } from '@/stores/access/account'

const route = useRoute()
const router = useRouter()
const account = useAccountStore()
const token = (): string => new URLSearchParams(route.hash.slice(1)).get('token') ?? ''

const form = usePlainForm(setUpSchema.omit({ token: true }), { name: '', email: '', password: '' }, async (admin) => {
  await account.setUp({ ...admin, token: token() })
  await router.replace('/')
})
</script>

<template>
  <EntryCard :form="form" title="Create the first admin" submit-label="Create admin">
    <NoticeBox v-if="!token()" tone="warning" class="missing"
      >This address lacks its token. Open the whole link that the server printed on starting.</NoticeBox
    >
    <PlainField :form="form" name="name" label="Name" autocomplete="name" />
    <PlainField :form="form" name="email" label="Email" type="email" autocomplete="username" />
    <PlainField
      :form="form"
      name="password"
      label="Password"
      type="password"
      autocomplete="new-password"
      :hint="`At least ${PASSWORD_LENGTH.least} characters.`"
    />
    <template #note>Already set up? <RouterLink :to="{ name: 'sign-in' }">Sign in</RouterLink></template>
  </EntryCard>
</template>

<style scoped>
.missing {
  margin-bottom: var(--space-4);
}
</style>
