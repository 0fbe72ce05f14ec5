<script setup lang="ts">
import { ElButton } from 'element-plus'
import { onUnmounted } from 'vue'
import { useTranslator } from '@/i18n'
import common from '@/locales/en/common'
import { useAction } from '../composables/useAction'
import BusyButton from './BusyButton.vue'
import ModalDialog from './ModalDialog.vue'

// For something that cannot be undone. It stays open, with the reason, if the action fails.
const props = defineProps<{ title: string; confirmLabel: string; action: () => Promise<void> }>()
const emit = defineEmits<{ close: [] }>()

const t = useTranslator(common)
// The action often removes the button that opened this dialog, so the focus goes to its table or page instead.
const place = document.activeElement?.closest<HTMLElement>('[role=region][tabindex], [data-discount-desk-page]')
let isDone = false
onUnmounted(() => isDone && place?.isConnected && place.focus({ preventScroll: true }))

const { run, isBusy, error } = useAction(async () => {
  await props.action()
  isDone = true
  emit('close')
})
</script>

<template>
  <ModalDialog :title="title" :is-busy="isBusy" :error="error" @close="emit('close')">
    <p><slot /></p>
    <slot name="choices" />
    <template #actions>
      <ElButton :disabled="isBusy" @click="emit('close')">{{ t('common.cancel') }}</ElButton>
      <BusyButton type="danger" :is-busy="isBusy" @click="run()">{{ confirmLabel }}</BusyButton>
    </template>
  </ModalDialog>
</template>
