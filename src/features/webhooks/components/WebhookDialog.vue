<script setup lang="ts">
import { ref } from 'vue'
import { randomCode } from '@/domain/codes/randomCode'
import { newWebhookSchema, webhookChangeSchema } from '@/domain/webhooks/schemas'
import type { Webhook } from '@/domain/webhooks/webhook'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'
import FormDialog from '@/ui/components/FormDialog.vue'
import InputField from '@/ui/components/InputField.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { createWebhook, updateWebhook } from '../api/webhooks'
import EventsField from './EventsField.vue'
import SecretDialog from './SecretDialog.vue'

const props = defineProps<{ /** The one to edit. Without it, one is added. */ webhook?: Webhook }>()
const emit = defineEmits<{ saved: []; close: [] }>()

const t = useTranslator(english)
const idempotencyKey = randomCode(24)
const secret = ref<string>()
const edited = props.webhook
const draft = { url: '', description: edited?.description ?? '', events: edited?.events ?? [] }
const form = edited
  ? useSubmitForm(webhookChangeSchema, draft, async (valid) => {
      await updateWebhook(edited.id, valid)
      emit('saved')
      emit('close')
    })
  : useSubmitForm(newWebhookSchema, draft, async (valid) => {
      secret.value = await createWebhook(valid, idempotencyKey)
      emit('saved')
    })
</script>

<template>
  <SecretDialog v-if="secret" :secret="secret" @close="emit('close')" />
  <FormDialog
    v-else
    :form="form"
    :width="640"
    :title="t(edited ? 'webhooks.editTitle' : 'webhooks.new')"
    :submit-label="t(edited ? 'webhooks.save' : 'webhooks.create')"
    @close="emit('close')"
  >
    <InputField
      name="url"
      :label="t('webhooks.url')"
      :is-optional="!!edited"
      :hint="edited ? t('webhooks.keepUrlHint', { url: edited.url }) : t('webhooks.urlHint')"
    />
    <InputField
      name="description"
      :label="t('webhooks.description')"
      :hint="t('webhooks.descriptionHint')"
      is-optional
    />
    <EventsField />
  </FormDialog>
</template>
