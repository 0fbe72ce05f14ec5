<script setup lang="ts">
import { Ban, CircleCheck, CopyPlus, Ellipsis, QrCode, Trash2 } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, defineAsyncComponent, ref, watch } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { isUsed } from '@/domain/codes/locks'
import { isRecurring } from '@/domain/orders/offer'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codePage'
import ConfirmDialog from '@/ui/components/ConfirmDialog.vue'
import MenuButton from '@/ui/components/MenuButton.vue'
import { useAction } from '@/ui/composables/useAction'
import { useBackendStore } from '@/ui/stores/backend'
import { useToastStore } from '@/ui/stores/toasts'
import { listLocation } from '../../composables/useListQuery'
import { useCodeWritesStore } from '../../stores/codeWrites'
import { useDiscountCodeStore } from '../../stores/discountCodes'
import DeactivateNowDialog from '../dialogs/DeactivateNowDialog.vue'
import DeleteCodeDialog from '../dialogs/DeleteCodeDialog.vue'

const ShareDialog = defineAsyncComponent(() => import('./ShareDialog.vue'))

const props = defineProps<{ code: DiscountCode }>()
const emit = defineEmits<{ changed: [] }>()

const t = useTranslator(english)
const message = messagesOf(english)
const router = useRouter()
const backend = useBackendStore()
const store = useDiscountCodeStore()
const writes = useCodeWritesStore()
const toasts = useToastStore()
const dialog = ref<'share' | 'deactivate' | 'cancel' | 'delete'>()
const close = (): void => (dialog.value = undefined)

const mayCreate = computed(() => backend.mayChangeCodes('create'))
const mayEdit = computed(() => backend.mayChangeCodes('edit'))
const mayDelete = computed(() => backend.mayChangeCodes('delete'))
const isByApi = computed(() => props.code.source === 'api')
const mayStillRun = computed(
  () => backend.isFull && props.code.status === 'Inactive' && isUsed(props.code) && isRecurring(props.code),
)

const activation = useAction(async () => {
  const { id, discount_code: code } = props.code
  writes.showSaveResult(await writes.setStatus(id, 'Active'), code, message('codePage.activated', { code }))
  emit('changed')
})
watch(
  activation.error,
  (error) => error && toasts.show(message('codePage.notActivated', { reason: error.text }), 'failure'),
)

async function cancelRunning(): Promise<void> {
  await writes.setStatus(props.code.id, 'Inactive', 'cancel_existing')
  toasts.show(message('codePage.cancelled'))
  emit('changed')
}
</script>

<template>
  <ElButton v-if="!isByApi" @click="dialog = 'share'"><QrCode />{{ t('codePage.share') }}</ElButton>
  <ElButton
    v-if="mayEdit && !isByApi"
    type="primary"
    @click="router.push({ name: 'discount-desk:edit-code', params: { codeId: code.id } })"
    >{{ t('codePage.edit') }}</ElButton
  >
  <MenuButton v-if="mayCreate || mayEdit || mayDelete" :label="t('codePage.more')" trigger-class="el-button">
    <template #trigger><Ellipsis /></template>
    <RouterLink v-if="mayCreate && !isByApi" :to="{ name: 'discount-desk:new-code', query: { from: code.id } }"
      ><CopyPlus />{{ t('codePage.duplicate') }}</RouterLink
    >
    <template v-if="mayEdit">
      <button v-if="code.status === 'Active'" type="button" @click="dialog = 'deactivate'">
        <Ban />{{ t('codePage.deactivate') }}
      </button>
      <button v-else-if="!isByApi" type="button" @click="activation.run()">
        <CircleCheck />{{ t('codePage.activate') }}
      </button>
      <button v-if="mayStillRun" type="button" @click="dialog = 'cancel'">
        <Ban />{{ t('codePage.cancelRunning') }}
      </button>
    </template>
    <button v-if="mayDelete" type="button" @click="dialog = 'delete'"><Trash2 />{{ t('codePage.delete') }}</button>
  </MenuButton>

  <ShareDialog v-if="dialog === 'share'" :code="code" @redeemed="emit('changed')" @close="close" />
  <DeactivateNowDialog v-if="dialog === 'deactivate'" :code="code" @done="emit('changed')" @close="close" />
  <DeleteCodeDialog
    v-if="dialog === 'delete'"
    :code="code"
    @deleted="router.push(listLocation(store.query))"
    @deactivated="emit('changed')"
    @close="close"
  />
  <ConfirmDialog
    v-if="dialog === 'cancel'"
    :title="t('codePage.cancelTitle')"
    :confirm-label="t('codePage.cancelConfirm')"
    :action="cancelRunning"
    @close="close"
  >
    {{ t('codePage.cancelWarning') }}
  </ConfirmDialog>
</template>
