<script setup lang="ts">
import { ElButton } from 'element-plus'
import { useId } from 'vue'
import { useTranslator } from '@/i18n'
import common from '@/locales/en/common'
import type { SubmitForm } from '../composables/useSubmitForm'
import BusyButton from './BusyButton.vue'
import ModalDialog from './ModalDialog.vue'

defineProps<{
  form: Omit<SubmitForm, 'values'>
  width?: number
  title: string
  submitLabel: string
  /** It cannot be cancelled. */
  isRequired?: boolean
}>()
defineEmits<{ close: [] }>()

const t = useTranslator(common)
const id = useId()
</script>

<template>
  <ModalDialog
    :title="title"
    :width="width"
    :is-busy="form.isBusy.value"
    :error="form.error.value"
    @close="$emit('close')"
  >
    <form :id="id" novalidate @submit.prevent="form.submit"><slot /></form>
    <template #actions>
      <ElButton v-if="!isRequired" :disabled="form.isBusy.value" @click="$emit('close')">{{
        t('common.cancel')
      }}</ElButton>
      <BusyButton native-type="submit" :form="id" :is-busy="form.isBusy.value">{{ submitLabel }}</BusyButton>
    </template>
  </ModalDialog>
</template>
