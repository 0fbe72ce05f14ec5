<script setup lang="ts">
import type { DeactivationMode, DiscountCode } from '@/domain/codes/discountCode'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codeDialogs'
import { useAction } from '@/ui/composables/useAction'
import { useCodeWritesStore } from '../../stores/codeWrites'
import DeactivateDialog from './DeactivateDialog.vue'

// Asks, and then saves the answer itself. The form asks the same question, but saves it with its other changes.
const props = defineProps<{ code: DiscountCode }>()
const emit = defineEmits<{ done: []; close: [] }>()

const message = messagesOf(english)
const writes = useCodeWritesStore()

const { run, isBusy, error } = useAction(async (mode?: DeactivationMode) => {
  const { id, discount_code: code } = props.code
  writes.showSaveResult(await writes.setStatus(id, 'Inactive', mode), code, message('deactivate.done', { code }))
  emit('done')
  emit('close')
})
</script>

<template>
  <DeactivateDialog :code="code" :is-busy="isBusy" :error="error" @confirm="run" @close="emit('close')" />
</template>
