<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref, shallowRef, watch } from 'vue'
import type { BulkAction } from '@/domain/campaigns/bulk'
import type { DeactivationMode } from '@/domain/codes/discountCode'
import { readExpiry } from '@/domain/codes/draft'
import { isUsed } from '@/domain/codes/locks'
import { DeactivationChoice, type SelectedCodes } from '@/features/codes'
import { localize, useTranslator } from '@/i18n'
import type { Localizable } from '@/i18n/message'
import bulk from '@/locales/en/bulk'
import common from '@/locales/en/common'
import { settings } from '@/settings'
import BusyButton from '@/ui/components/BusyButton.vue'
import ModalDialog from '@/ui/components/ModalDialog.vue'
import WorkProgress from '@/ui/components/WorkProgress.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useBackendStore } from '@/ui/stores/backend'
import { useJob } from '../composables/useJob'
import { useBulkActionsStore } from '../stores/bulkActions'
import ExpiryChoice from './ExpiryChoice.vue'
import JobReport from './JobReport.vue'

const OUTCOMES = { activate: 'activated', deactivate: 'deactivated', set_expiry: 'updated', delete: 'deleted' } as const

const props = defineProps<{ action: BulkAction['action']; target: SelectedCodes }>()
const emit = defineEmits<{ close: [isDone: boolean] }>()

const t = useTranslator(bulk, common)
const backend = useBackendStore()
const store = useBulkActionsStore()
const {
  data: resolved,
  error: countError,
  reload: recount,
} = useAsyncData((signal) => store.resolveSelection(props.target, { signal }))
const { run, isBusy, error, finished, result, cancel } = useJob(
  (job, ...args: [BulkAction, { target: SelectedCodes; count: number }]) => store.apply(...args, job),
)
watch(error, (failure) => failure?.code === 'count_mismatch' && recount())

const mode = ref<DeactivationMode>('future_only')
const hasChoice = computed(() => {
  const target = resolved.value?.target
  return (
    props.action === 'deactivate' &&
    settings.offersDeactivationChoice &&
    !!target &&
    ('filter' in target || target.codes.some(isUsed))
  )
})

const typedDate = ref<string | null>('')
const dateError = shallowRef<Localizable>()
watch(typedDate, () => (dateError.value = undefined))

function confirm(): void {
  const expiry =
    props.action === 'set_expiry' && typedDate.value !== null ? readExpiry(typedDate.value, backend.today) : undefined
  dateError.value = expiry?.problem
  if (expiry?.problem || !resolved.value) return
  const expiration_date = props.action === 'set_expiry' ? (expiry?.value ?? null) : undefined
  void run(
    { action: props.action, expiration_date, deactivation_mode: hasChoice.value ? mode.value : undefined },
    resolved.value,
  )
}

const title = computed(() => {
  if (result.value) return t('bulk.finished')
  return resolved.value
    ? t(`bulk.${props.action}.question`, { count: resolved.value.count })
    : t(`bulk.${props.action}.uncounted`)
})
</script>

<template>
  <ModalDialog :title="title" :is-busy="isBusy" :error="error ?? countError" @close="emit('close', !!result)">
    <JobReport v-if="result" :result="result" :done="OUTCOMES[action]" />
    <WorkProgress
      v-else-if="isBusy"
      :label="t('bulk.working')"
      :total="resolved?.count ?? 0"
      :finished="backend.isFull ? undefined : finished"
    />
    <template v-else>
      <p>{{ t(`bulk.${action}.consequence`) }}</p>
      <DeactivationChoice v-if="hasChoice" v-model="mode" />
      <ExpiryChoice v-if="action === 'set_expiry'" v-model="typedDate" :error="localize(dateError)" />
    </template>
    <template #actions>
      <ElButton v-if="result" type="primary" @click="emit('close', true)">{{ t('bulk.done') }}</ElButton>
      <template v-else>
        <ElButton :disabled="isBusy && backend.isFull" @click="isBusy ? cancel() : emit('close', false)">{{
          t('common.cancel')
        }}</ElButton>
        <ElButton v-if="countError" type="primary" @click="recount">{{ t('common.retry') }}</ElButton>
        <BusyButton
          v-else
          :type="action === 'delete' || mode === 'cancel_existing' ? 'danger' : 'primary'"
          :is-busy="isBusy || !resolved"
          @click="confirm"
          >{{ t(action === 'delete' ? 'bulk.delete.confirm' : `bulk.${action}`) }}</BusyButton
        >
      </template>
    </template>
  </ModalDialog>
</template>
