<script setup lang="ts">
import { Ellipsis, KeyRound, Pause, Pencil, Play, Send, Trash2 } from '@lucide/vue'
import { shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import { asApiError } from '@/api/ApiError'
import { randomCode } from '@/domain/codes/randomCode'
import { SECRET_OVERLAP_HOURS } from '@/domain/webhooks/retries'
import type { Webhook } from '@/domain/webhooks/webhook'
import { useTranslator } from '@/i18n'
import { messagesOf, type KeyOf } from '@/i18n/message'
import english from '@/locales/en/webhooks'
import BusyButton from '@/ui/components/BusyButton.vue'
import ConfirmDialog from '@/ui/components/ConfirmDialog.vue'
import MenuButton from '@/ui/components/MenuButton.vue'
import { useAction, type Action } from '@/ui/composables/useAction'
import { useToastStore } from '@/ui/stores/toasts'
import { removeWebhook, rotateSecret, sendTest, updateWebhook } from '../api/webhooks'
import SecretDialog from './SecretDialog.vue'
import WebhookDialog from './WebhookDialog.vue'

const props = defineProps<{ webhook: Webhook }>()
const emit = defineEmits<{ changed: [] }>()

const t = useTranslator(english)
const message = messagesOf(english)
const router = useRouter()
const toasts = useToastStore()
const dialog = shallowRef<'edit' | 'rotate' | 'remove'>()
const secret = shallowRef<string>()
let rotationKey = randomCode(24)

/** For a button with no dialog. The work gives the words that confirm it. */
const useToastedAction = (work: () => Promise<KeyOf<typeof english>>): Action<[]> =>
  useAction(async () => {
    await work().then(
      (done) => toasts.show(message(done)),
      (error: unknown) => toasts.show(asApiError(error).text, 'failure'),
    )
    emit('changed')
  })

const test = useToastedAction(async () => {
  await sendTest(props.webhook.id)
  return 'webhooks.testQueued'
})

const pause = useToastedAction(async () => {
  const paused = !props.webhook.paused
  await updateWebhook(props.webhook.id, { paused })
  return paused ? 'webhooks.wasPaused' : 'webhooks.wasResumed'
})

async function rotate(): Promise<void> {
  secret.value = await rotateSecret(props.webhook.id, rotationKey)
  rotationKey = randomCode(24)
  emit('changed')
}

async function remove(): Promise<void> {
  await removeWebhook(props.webhook.id)
  toasts.show(message('webhooks.removed'))
  await router.push('/webhooks')
}
</script>

<template>
  <BusyButton type="default" :is-busy="pause.isBusy.value" @click="pause.run()">
    <component :is="webhook.paused ? Play : Pause" v-if="!pause.isBusy.value" />{{
      t(webhook.paused ? 'webhooks.resume' : 'webhooks.pause')
    }}
  </BusyButton>
  <BusyButton :is-busy="test.isBusy.value" @click="test.run()"
    ><Send v-if="!test.isBusy.value" />{{ t('webhooks.test') }}</BusyButton
  >
  <MenuButton :label="t('webhooks.more')" trigger-class="icon-button">
    <template #trigger><Ellipsis /></template>
    <button type="button" @click="dialog = 'edit'"><Pencil />{{ t('webhooks.edit') }}</button>
    <button type="button" @click="dialog = 'rotate'"><KeyRound />{{ t('webhooks.rotate') }}</button>
    <button type="button" @click="dialog = 'remove'"><Trash2 />{{ t('webhooks.remove') }}</button>
  </MenuButton>

  <WebhookDialog v-if="dialog === 'edit'" :webhook="webhook" @saved="emit('changed')" @close="dialog = undefined" />
  <ConfirmDialog
    v-else-if="dialog === 'rotate'"
    :title="t('webhooks.rotateTitle')"
    :confirm-label="t('webhooks.rotate')"
    :action="rotate"
    @close="dialog = undefined"
  >
    {{ t('webhooks.rotateWarning', { hours: SECRET_OVERLAP_HOURS }) }}
  </ConfirmDialog>
  <ConfirmDialog
    v-else-if="dialog === 'remove'"
    :title="t('webhooks.removeTitle')"
    :confirm-label="t('webhooks.remove')"
    :action="remove"
    @close="dialog = undefined"
  >
    {{ t('webhooks.removeWarning', { url: webhook.url }) }}
  </ConfirmDialog>
  <SecretDialog v-else-if="secret" :secret="secret" @close="secret = undefined" />
</template>
