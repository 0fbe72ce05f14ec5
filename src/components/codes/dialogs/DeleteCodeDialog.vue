<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref, watch } from 'vue'
import BusyButton from '@/components/ui/BusyButton.vue'
import ErrorNotice from '@/components/ui/ErrorNotice.vue'
import ModalDialog from '@/components/ui/ModalDialog.vue'
import { useAction } from '@/composables/shared/useAction'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { isUsed } from '@/domain/codes/locks'
import { ruleMessage } from '@/domain/shared/messages'
import { localize } from '@/i18n'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'
import { useToastStore } from '@/stores/shared/toasts'
import DeactivateNowDialog from './DeactivateNowDialog.vue'

const props = defineProps<{ code: DiscountCode }>()
const emit = defineEmits<{ close: []; deleted: []; deactivated: [] }>()

const store = useDiscountCodeStore()
const toasts = useToastStore()
const isDeactivating = ref(false)

const {
  run: remove,
  isBusy,
  error,
} = useAction(async () => {
  await store.remove(props.code.id)
  toasts.show(`Discount code ${props.code.discount_code} has been deleted.`)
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
    :title="isBlocked ? 'This code cannot be deleted' : 'Delete discount code'"
    :is-busy="isBusy"
    @close="emit('close')"
  >
    <p v-if="isUsed(code)">
      {{ localize(ruleMessage('rule.deleteUsed')) }} <span class="mono">{{ code.discount_code }}</span> has to stay on
      record.
    </p>
    <p v-else-if="!wasRefused">
      Are you sure you want to delete the discount code {{ code.discount_code }}? This action cannot be undone.
    </p>
    <ErrorNotice v-if="error" :error="error">
      {{ error.kind === 'server' ? 'Deletion failed due to a server error. Please try again later.' : error.message }}
    </ErrorNotice>
    <template v-if="isBlocked">
      <p v-if="code.status === 'Inactive'">It is already inactive, so no company can redeem it.</p>
      <p v-else-if="isUsed(code)">
        This code has already been redeemed by some customers; deleting it is not allowed. You may need to deactivate it
        instead.
      </p>
      <p v-else>You can deactivate it instead, which stops any new use.</p>
    </template>
    <template #actions>
      <ElButton :disabled="isBusy" @click="emit('close')">Cancel</ElButton>
      <BusyButton v-if="!isBlocked" type="danger" :is-busy="isBusy" @click="remove()">Yes, Delete</BusyButton>
      <ElButton v-else-if="code.status === 'Active'" type="primary" @click="isDeactivating = true">Deactivate</ElButton>
    </template>
  </ModalDialog>
</template>
