<script setup lang="ts">
import { z } from 'zod'
import { companyLimitRule, type Batch } from '@/domain/campaigns/batch'
import { typedNumber } from '@/domain/shared/typedNumber'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import batches from '@/locales/en/batches'
import FormDialog from '@/ui/components/FormDialog.vue'
import InputField from '@/ui/components/InputField.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { useToastStore } from '@/ui/stores/toasts'
import { setCompanyLimit } from '../api/batches'

const props = defineProps<{ batch: Batch }>()
const emit = defineEmits<{ close: [] }>()

const t = useTranslator(batches)
const toasts = useToastStore()

const schema = z.object({ company_limit: typedNumber(companyLimitRule) })
const form = useSubmitForm(schema, { company_limit: String(props.batch.company_limit ?? '') }, async (typed) => {
  const { name } = await setCompanyLimit(props.batch.id, typed.company_limit)
  toasts.show(messagesOf(batches)('batchLimit.saved', { name }))
  emit('close')
})
</script>

<template>
  <FormDialog
    :form="form"
    :title="t('batchLimit.title', { name: batch.name })"
    :submit-label="t('batchLimit.save')"
    @close="emit('close')"
  >
    <InputField
      name="company_limit"
      :label="t('batchLimit.label')"
      :hint="t('batchLimit.hint')"
      inputmode="numeric"
      is-optional
    />
    <p class="muted small">{{ t('batchLimit.earlier') }}</p>
  </FormDialog>
</template>
