<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref, watch } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { isUsed } from '@/domain/codes/locks'
import { ruleMessage } from '@/domain/shared/messages'
import { localize, useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codeDialogs'
import common from '@/locales/en/common'
import BusyButton from '@/ui/components/BusyButton.vue'
import ErrorNotice from '@/ui/components/ErrorNotice.vue'
import ModalDialog from '@/ui/components/ModalDialog.vue'
import RichText from '@/ui/components/RichText.vue'
import { useAction } from '@/ui/composables/useAction'
import { useBackendStore } from '@/ui/stores/backend'
import { useToastStore } from '@/ui/stores/toasts'
import { useCodeWritesStore } from '../../stores/codeWrites'
import { useDiscountCodeStore } from '../../stores/discountCodes'
import DeactivateNowDialog from './DeactivateNowDialog.vue'

const props = defineProps<{ code: DiscountCode }>()
const emit = defineEmits<{ close: []; deleted: []; deactivated: [] }>()

const t = useTranslator(english, common)
const message = messagesOf(english, common)
const backend = useBackendStore()
const store = useDiscountCodeStore()
const writes = useCodeWritesStore()
const toasts = useToastStore()
const isDeactivating = ref(false)

const {
  run: remove,
  isBusy,
  error,
} = useAction(async () => {
  await writes.remove(props.code.id)
  toasts.show(message('delete.done', { code: props.code.discount_code }))
  emit('deleted')
  emit('close')
})

// The code was first used after the list loaded, so only the server knew.
const wasRefused = computed(() => error.value?.kind === 'refused')
watch(wasRefused, () => store.refresh({ quiet: true }))
const isBlocked = computed(() => isUsed(props.code) || wasRefused.value)
</script>

<template>
  <DeactivateNowDialog
    v-if="isDeactivating"
    :code="{ ...code, is_used: true }"
    @done="emit('deactivated')"
    @close="emit('close')"
  />
  <ModalDialog
    v-else
    :title="t(isBlocked ? 'delete.blocked' : 'delete.title')"
    :is-busy="isBusy"
    @close="emit('close')"
  >
    <p v-if="isUsed(code)">
      <RichText
        :message="message('delete.staysOnRecord', { reason: ruleMessage('rule.deleteUsed'), code: code.discount_code })"
      >
        <template #code="{ text }"
          ><span class="mono">{{ text }}</span></template
        >
      </RichText>
    </p>
    <p v-else-if="!wasRefused">
      {{ t('delete.question', { code: code.discount_code }) }}
    </p>
    <ErrorNotice v-if="error" :error="error">
      {{ error.kind === 'server' ? t('delete.serverError') : localize(error.text) }}
    </ErrorNotice>
    <template v-if="isBlocked">
      <p v-if="code.status === 'Inactive'">{{ t('delete.alreadyInactive') }}</p>
      <p v-else-if="isUsed(code)">
        {{ t('delete.redeemed') }}
      </p>
      <p v-else>{{ t('delete.deactivateInstead') }}</p>
    </template>
    <template #actions>
      <ElButton :disabled="isBusy" @click="emit('close')">{{ t('common.cancel') }}</ElButton>
      <BusyButton v-if="!isBlocked" type="danger" :is-busy="isBusy" @click="remove()">{{
        t('delete.confirm')
      }}</BusyButton>
      <ElButton
        v-else-if="code.status === 'Active' && backend.mayChangeCodes('edit')"
        type="primary"
        @click="isDeactivating = true"
        >{{ t('deactivate.confirm') }}</ElButton
      >
    </template>
  </ModalDialog>
</template>
