<script setup lang="ts">
import { RouterLink } from 'vue-router'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import common from '@/locales/en/common'
import BusyButton from '@/ui/components/BusyButton.vue'
import ErrorNotice from '@/ui/components/ErrorNotice.vue'
import { useAction } from '@/ui/composables/useAction'
import { useAccountStore } from '../stores/account'
import EntryCard from './EntryCard.vue'

const { token } = defineProps<{ token: string }>()
const emit = defineEmits<{ signedIn: [] }>()

const t = useTranslator(access, common)
const account = useAccountStore()

// Only on a click, so that a chat program's preview of the link does not spend it.
const { run, isBusy, error } = useAction(async () => {
  await account.signInWithLink(token)
  emit('signedIn')
})
</script>

<template>
  <EntryCard :title="t('signIn.title')">
    <ErrorNotice v-if="error" :error="error" />
    <p v-else>{{ t('signIn.byLink') }}</p>
    <BusyButton :is-busy="isBusy" @click="run()">{{ t('common.signIn') }}</BusyButton>
    <template #note
      ><RouterLink :to="{ name: 'sign-in' }">{{ t('signIn.otherWay') }}</RouterLink></template
    >
  </EntryCard>
</template>
