import { defineStore } from 'pinia'
import { computed, markRaw, watch } from 'vue'
import { failedWith } from '@/api/ApiError'
import type { JobResult } from '@/domain/campaigns/bulk'
import { fieldsOf } from '@/domain/codes/fields'
import { BEFORE_ANY_DATE } from '@/domain/codes/schema'
import { CODE_LAYOUT, TERM_COLUMNS } from '@/domain/import/codeLayout'
import type { ImportedRow } from '@/domain/import/interpret'
import type { ImportSession, Outline } from '@/domain/import/session'
import type { Choices } from '@/domain/import/sources'
import type { Job } from '@/features/bulk'
import { useBackendStore } from '@/ui/stores/backend'
import { findExisting, findInList } from '../api/findExisting'
import { importCodes, updateCodes } from '../api/importCodes'
import { startImportWorker } from './importWorker'
import { withWorkerRequests, useSheetImport } from './sheetImport'
import { writeCodeByCode } from './writeCodeByCode'

export interface ImportResult extends JobResult {
  /** How many of those done were existing codes. */
  updated: number
  /** No row was to make a new code. */
  isUpdate: boolean
}

/** The import of codes that is in progress. */
export const useImportStore = defineStore('discount-desk:importing', () => {
  const backend = useBackendStore()
  const { sheet, ask } = useSheetImport<ImportedRow, ImportSession, Outline>(startImportWorker, interpret)
  let mayHaveBeenStored = false
  watch(sheet.source, () => (mayHaveBeenStored = false), { flush: 'sync' })

  function interpret(choices: Choices): Promise<Outline> {
    const { today, profile, timeZone } = backend
    const context = { today, profile, timeZone, isCreateOnly: !backend.mayChangeCodes('edit') }
    const findStored = backend.isFull ? findExisting : findInList()
    return withWorkerRequests((toWorker) => ask((session) => session.interpret(choices, context, toWorker(findStored))))
  }

  /** An import is all or nothing. If all of it is there after a failure, it was stored and only its reply was lost. */
  const wasStored = (): Promise<boolean> =>
    withWorkerRequests((toWorker) => ask((session) => session.isAllStored(toWorker(findExisting)))).catch(() => false)

  async function importAtOnce({ good, updates }: Outline): Promise<JobResult & { updated: number }> {
    try {
      await (updates > 0 ? updateCodes : importCodes)(await ask((session) => session.requestJson()))
    } catch (error) {
      const isRefused = failedWith(error, 'refused')
      mayHaveBeenStored ||= !isRefused
      if (!mayHaveBeenStored || failedWith(error, 'unauthorised') || !(await wasStored())) {
        // A code may have been taken, changed or used since the preview.
        if (isRefused) void ask((session) => session.forgetStored()).then(() => sheet.check())
        throw error
      }
    }
    return { done: good, updated: updates, skipped_count: 0, skipped: [] }
  }

  async function commit(job: Job): Promise<ImportResult> {
    const outline = sheet.outline.value as Outline
    const today = sheet.choices.value.allowExpired ? BEFORE_ANY_DATE : backend.today
    const leftOut = await ask((session) => session.leftOut())
    const result = backend.isFull
      ? await importAtOnce(outline)
      : await writeCodeByCode(await ask((session) => session.writes()), today, job)
    const skipped = result.skipped.concat(leftOut)
    return { ...result, skipped, skipped_count: skipped.length, isUpdate: outline.updates === outline.good }
  }

  const fields = computed(() => fieldsOf(backend.profile).map((field) => TERM_COLUMNS[field]))
  return { ...sheet, layout: markRaw(CODE_LAYOUT), fields, commit }
})
