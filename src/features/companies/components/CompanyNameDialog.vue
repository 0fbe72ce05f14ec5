<script setup lang="ts">
import { z } from 'zod'
import { companyNameRule } from '@/domain/companies/companyName'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/companies'
import FormDialog from '@/ui/components/FormDialog.vue'
import InputField from '@/ui/components/InputField.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useToastStore } from '@/ui/stores/toasts'
import { nameCompany } from '../api/companies'

const props = defineProps<{ companyId: string; name: string | null }>()
const emit = defineEmits<{ close: [] }>()

const t = useTranslator(english)
const toasts = useToastStore()

const form = useSubmitForm(z.object({ name: companyNameRule }), { name: props.name ?? '' }, async (typed) => {
  // With the name not loaded, an untouched form would remove it.
  if (typed.name === props.name) return emit('close')
  const { name } = await nameCompany(props.companyId, typed.name)
  toasts.show(messagesOf(english)(name ? 'naming.done' : 'naming.removed', { id: props.companyId, name: name ?? '' }))
  emit('close')
})
</script>

<template>
  <FormDialog
    :form="form"
    :title="t('naming.title', { id: companyId })"
    :submit-label="t('naming.save')"
    @close="emit('close')"
  >
    <InputField name="name" :label="t('naming.name')" :hint="t('naming.hint')" is-optional />
  </FormDialog>
</template>
