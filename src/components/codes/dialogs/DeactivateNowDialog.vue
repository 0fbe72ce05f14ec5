<script setup lang="ts">
import { useAction } from '@/composables/shared/useAction'
import type { DeactivationMode, DiscountCode } from '@/domain/codes/discountCode'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codeDialogs'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'
import { useToastStore } from '@/stores/shared/toasts'
import DeactivateDialog from './DeactivateDialog.vue'

// Asks, and then saves the answer itself. The form asks the same question, but saves it with its other changes.
const props = defineProps<{ code: DiscountCode }>()
const emit = defineEmits<{ done: []; close: [] }>()

const message = messagesOf(english)
const store = useDiscountCodeStore()
const toasts = useToastStore()

const { run, isBusy, error } = useAction(async (mode?: DeactivationMode) => {
  await store.setStatus(props.code.id, 'Inactive', mode)
  toasts.show(message('deactivate.done', { code: props.code.discount_code }))
  emit('done')
  emit('close')
})
</script>

<template>
  <DeactivateDialog :code="code" :is-busy="isBusy" :error="error" @confirm="run" @close="emit('close')" />
</template>
