<script setup lang="ts" generic="Row extends SheetRow, Result">
import { FileSpreadsheet } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, onScopeDispose, ref, useTemplateRef, watch } from 'vue'
import type { SheetRow } from '@/domain/import/sheet'
import { isRecord } from '@/domain/shared/values'
import { useJob, type Job } from '@/features/bulk'
import { DiscardDialog } from '@/features/codes'
import { localize, useTranslator } from '@/i18n'
import common from '@/locales/en/common'
import importScreen from '@/locales/en/importScreen'
import ErrorNotice from '@/ui/components/ErrorNotice.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import WorkProgress from '@/ui/components/WorkProgress.vue'
import { useLeaveGuard } from '@/ui/composables/useLeaveGuard'
import { useBackendStore } from '@/ui/stores/backend'
import { clearDraft, loadDraft, saveDraft } from '@/ui/stores/drafts'
import type { SheetStore } from '../stores/sheetImport'
import ColumnMatching from './ColumnMatching.vue'
import ImportConfirmation from './ImportConfirmation.vue'
import PreviewRows from './PreviewRows.vue'
import SourcePicker from './SourcePicker.vue'

// From choosing a file to the report, for any kind of spreadsheet.
const { store, commit, draftKey } = defineProps<{
  store: SheetStore<Row>
  commit: (job: Job) => Promise<Result>
  /** Where pasted cells are kept across a reload. */
  draftKey: string
  submitLabel: string
  busyLabel: string
  nothingToDo: string
}>()
const emit = defineEmits<{ template: [] }>()
defineSlots<{
  /** Badges for the rows that are neither ready nor bad. */
  counts: () => unknown
  row: (props: { row: Row }) => unknown
  /** Choices beside the button that confirms. */
  options?: () => unknown
  report: (props: { result: Result }) => unknown
  /** The button that leads on from the report. */
  next: () => unknown
}>()

const t = useTranslator(common, importScreen)
const backend = useBackendStore()

const draft = loadDraft(draftKey)
const pasted = ref(isRecord(draft) ? String(draft.pasted) : '')
watch(pasted, (text) => (text ? saveDraft(draftKey, { pasted: text }) : clearDraft(draftKey)), { flush: 'sync' })

function finish(): void {
  store.clear()
  pasted.value = ''
}

onScopeDispose(store.clear)

const { run, isBusy, error, finished, result, cancel } = useJob((job) => commit(job))
watch(result, (done) => done && finish())
watch(
  () => store.source,
  () => (error.value = undefined),
)

const report = useTemplateRef('report')
watch(report, (element) => element?.focus())

const table = computed(() => (store.opened && 'headings' in store.opened ? store.opened : undefined))
const refusal = computed(() => (store.opened && 'problem' in store.opened ? store.opened : undefined))
const sourceName = computed(() => (typeof store.source === 'string' ? t('import.pasted') : (store.source?.name ?? '')))
const leaving = useLeaveGuard({
  hasChanges: () => !!table.value || pasted.value !== '',
  isSaving: () => isBusy.value,
  onDiscard: finish,
})
</script>

<template>
  <div v-if="result" ref="report" tabindex="-1" class="card padded stack">
    <slot name="report" :result="result" />
    <div class="cluster">
      <slot name="next" />
      <ElButton @click="result = undefined">{{ t('import.again') }}</ElButton>
    </div>
  </div>

  <div v-else-if="isBusy && store.outline" class="card padded stack">
    <WorkProgress :label="busyLabel" :total="store.outline.good" :finished="backend.isFull ? undefined : finished" />
    <div v-if="!backend.isFull">
      <ElButton @click="cancel">{{ t('common.cancel') }}</ElButton>
    </div>
  </div>

  <div v-else class="stack">
    <ErrorNotice v-if="store.error" :error="store.error">
      {{ localize(store.error.text) }}
      <button v-if="table" type="button" class="link-button" @click="store.check()">{{ t('common.retry') }}</button>
    </ErrorNotice>
    <NoticeBox v-if="refusal" :tone="refusal.sheets ? 'warning' : 'danger'">
      <p>{{ t('common.labelled', { label: sourceName, text: refusal.problem }) }}</p>
      <p v-if="store.source && refusal.sheets" class="cluster sheets">
        <ElButton v-for="sheet in refusal.sheets" :key="sheet" @click="store.open(store.source, sheet)">{{
          sheet
        }}</ElButton>
      </p>
    </NoticeBox>

    <SourcePicker
      v-if="!table && !store.isChecking"
      v-model:pasted="pasted"
      @choose="store.open"
      @template="emit('template')"
    />
    <div v-else class="card padded stack">
      <div class="cluster">
        <FileSpreadsheet />
        <h2 class="file">{{ sourceName }}</h2>
        <ElButton @click="store.clear">{{ t('import.chooseAnother') }}</ElButton>
      </div>
      <WorkProgress v-if="store.isChecking && !store.outline" :label="t('import.reading')" :total="1" />
      <NoticeBox v-for="note in table?.notes" :key="note.key">{{ localize(note) }}</NoticeBox>
    </div>

    <template v-if="table && store.outline">
      <ColumnMatching :store="store" :headings="table.headings" :outline="store.outline" />
      <PreviewRows :store="store" :outline="store.outline">
        <template #counts><slot name="counts" /></template>
        <template #row="{ row }"><slot name="row" :row="row" /></template>
      </PreviewRows>
      <ImportConfirmation
        :store="store"
        :outline="store.outline"
        :error="error"
        :submit-label="submitLabel"
        :nothing-to-do="nothingToDo"
        @confirm="run()"
      >
        <slot name="options" />
      </ImportConfirmation>
    </template>
  </div>
  <DiscardDialog v-if="leaving.isRevealed.value" @discard="leaving.confirm()" @close="leaving.cancel()" />
</template>

<style scoped>
.file {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.sheets {
  margin-top: var(--space-2);
}
</style>
