<script setup lang="ts">
import { ElButton } from 'element-plus'
import { useId } from 'vue'
import type { PlainForm } from '@/composables/shared/usePlainForm'
import BusyButton from './BusyButton.vue'
import ModalDialog from './ModalDialog.vue'

defineProps<{
  form: PlainForm
  title: string
  submitLabel: string /** It cannot be cancelled. */
  isRequired?: boolean
}>()
defineEmits<{ close: [] }>()

const id = useId()
</script>

<template>
  <ModalDialog :title="title" :is-busy="form.isBusy.value" :error="form.error.value" @close="$emit('close')">
    <form :id="id" novalidate @submit.prevent="form.submit"><slot /></form>
    <template #actions>
      <ElButton v-if="!isRequired" :disabled="form.isBusy.value" @click="$emit('close')">Cancel</ElButton>
      <BusyButton native-type="submit" :form="id" :is-busy="form.isBusy.value">{{ submitLabel }}</BusyButton>
    </template>
  </ModalDialog>
</template>
