<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref, watch } from 'vue'
import DeactivationChoice from '@/components/codes/dialogs/DeactivationChoice.vue'
import BusyButton from '@/components/ui/BusyButton.vue'
import ModalDialog from '@/components/ui/ModalDialog.vue'
import WorkProgress from '@/components/ui/WorkProgress.vue'
import { useJob } from '@/composables/campaigns/useJob'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { BulkAction } from '@/domain/campaigns/bulk'
import { countOf } from '@/domain/codes/describe'
import type { DeactivationMode } from '@/domain/codes/discountCode'
import { readExpiry } from '@/domain/codes/draft'
import { isUsed } from '@/domain/codes/locks'
import { localize } from '@/i18n'
import { settings } from '@/settings'
import { useManyCodesStore, type Target } from '@/stores/campaigns/manyCodes'
import { useBackendStore } from '@/stores/shared/backend'
import { BULK_WORDS } from './bulkWords'
import ExpiryChoice from './ExpiryChoice.vue'
import JobReport from './JobReport.vue'

const props = defineProps<{ action: BulkAction['action']; target: Target }>()
const emit = defineEmits<{ close: [isDone: boolean] }>()

const backend = useBackendStore()
const store = useManyCodesStore()
const words = BULK_WORDS[props.action]
const {
  data: settled,
  error: countError,
  reload: recount,
} = useAsyncData((signal) => store.settle(props.target, { signal }))
const { run, isBusy, error, finished, result, cancel } = useJob(
  (job, ...args: [BulkAction, { target: Target; count: number }]) => store.apply(...args, job),
)
watch(error, (failure) => failure?.code === 'count_mismatch' && recount())

const mode = ref<DeactivationMode>('future_only')
const hasChoice = computed(() => {
  const target = settled.value?.target
  return (
    props.action === 'deactivate' &&
    settings.offersDeactivationChoice &&
    !!target &&
    ('filter' in target || target.codes.some(isUsed))
  )
})

const typedDate = ref<string | null>('')
const dateError = ref<string>()
watch(typedDate, () => (dateError.value = undefined))

function confirm(): void {
  const expiry =
    props.action === 'set_expiry' && typedDate.value !== null ? readExpiry(typedDate.value, backend.today) : undefined
  dateError.value = localize(expiry?.problem)
  if (expiry?.problem || !settled.value) return
  const expiration_date = props.action === 'set_expiry' ? (expiry?.value ?? null) : undefined
  void run(
    { action: props.action, expiration_date, deactivation_mode: hasChoice.value ? mode.value : undefined },
    settled.value,
  )
}

const title = computed(() =>
  result.value
    ? 'Finished'
    : words.question(settled.value ? countOf(settled.value.count, 'code') : 'the matching codes'),
)
</script>

<template>
  <ModalDialog :title="title" :is-busy="isBusy" :error="error ?? countError" @close="emit('close', !!result)">
    <JobReport v-if="result" :result="result" :done="words.done" />
    <WorkProgress
      v-else-if="isBusy"
      label="Working…"
      :total="settled?.count ?? 0"
      :finished="backend.isFull ? undefined : finished"
    />
    <template v-else>
      <p>{{ words.consequence }}</p>
      <DeactivationChoice v-if="hasChoice" v-model="mode" />
      <ExpiryChoice v-if="action === 'set_expiry'" v-model="typedDate" :error="dateError" />
    </template>
    <template #actions>
      <ElButton v-if="result" type="primary" @click="emit('close', true)">Done</ElButton>
      <template v-else>
        <ElButton :disabled="isBusy && backend.isFull" @click="isBusy ? cancel() : emit('close', false)"
          >Cancel</ElButton
        >
        <ElButton v-if="countError" type="primary" @click="recount">Retry</ElButton>
        <BusyButton
          v-else
          :type="action === 'delete' || mode === 'cancel_existing' ? 'danger' : 'primary'"
          :is-busy="isBusy || !settled"
          @click="confirm"
          >{{ words.confirm }}</BusyButton
        >
      </template>
    </template>
  </ModalDialog>
</template>
