<script setup lang="ts">
import { RouterLink } from 'vue-router'
import BusyButton from '@/components/ui/BusyButton.vue'
import ErrorNotice from '@/components/ui/ErrorNotice.vue'
import { useAction } from '@/composables/shared/useAction'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import common from '@/locales/en/common'
import { useAccountStore } from '@/stores/access/account'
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
