import { proxy } from 'comlink'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { ApiError, failedWith } from '@/api/ApiError'
import { latestRequest } from '@/api/latestRequest'
import type { JobResult } from '@/domain/campaigns/bulk'
import { normaliseCode } from '@/domain/codes/discountCode'
import type { TermField } from '@/domain/codes/fields'
import { PAGE_SIZE } from '@/domain/codes/listQuery'
import type { Opened, Outline, PreviewRow } from '@/domain/import/session'
import type { Choices, FieldSource } from '@/domain/import/sources'
import { writeEachCode, type Job } from '@/features/bulk'
import { createCode, listCodes } from '@/features/codes'
import { useBackendStore } from '@/ui/stores/backend'
import { findTaken, importCodes } from '../api/importCodes'
import { startImportWorker, type ImportWorker } from './importWorker'

/** The import in progress. Its rows stay in a worker; this holds the admin's choices and what came of them. */
export const useImportStore = defineStore('importing', () => {
  const backend = useBackendStore()
  const source = shallowRef<File | string>()
  const choices = shallowRef<Choices>({})
  const fileRequest = latestRequest<Opened>()
  const outlineRequest = latestRequest<Outline>()
  let worker: ImportWorker | undefined
  let mayHaveBeenStored = false
  let lastCheck: Promise<unknown> = Promise.resolve()

  const ask: ImportWorker['ask'] = (question) => worker?.ask(question) ?? Promise.reject(new ApiError('cancelled'))

  function clear(): void {
    for (const request of [fileRequest, outlineRequest]) {
      request.cancel()
      request.data.value = request.error.value = undefined
    }
    worker?.stop()
    source.value = worker = undefined
    choices.value = {}
    mayHaveBeenStored = false
  }

  const findTakenCodes = async (json: Blob): Promise<string[]> =>
    backend.isFull ? findTaken(json) : (await listCodes()).codes.map((code) => normaliseCode(code.discount_code))

  /** Reads the rows afresh under these choices. Checks are queued, so the worker always ends on the latest. */
  const check = (change: Partial<Choices> = {}): Promise<void> => {
    choices.value = { ...choices.value, ...change }
    return outlineRequest.run((signal) => {
      const turn = lastCheck.then(async () => {
        signal.throwIfAborted()
        // An error loses its class on the way through the worker.
        let failure: unknown
        const lookUp = (json: Blob): Promise<string[]> =>
          findTakenCodes(json).catch((error: unknown) => Promise.reject((failure = error)))
        const context = { today: backend.today, profile: backend.profile, timeZone: backend.timeZone }
        return ask((session) => session.interpret(choices.value, context, proxy(lookUp))).catch((error: unknown) =>
          Promise.reject(failure ?? error),
        )
      })
      lastCheck = turn.catch(() => {})
      return turn
    })
  }

  async function open(chosen: File | string, sheet?: string): Promise<void> {
    clear()
    source.value = chosen
    worker = startImportWorker()
    await fileRequest.run(() => ask<Opened>((session) => session.open(chosen, sheet)))
    if (source.value === chosen && fileRequest.data.value && 'headings' in fileRequest.data.value) await check()
  }

  const preview = (page: number, onlyBad: boolean): Promise<PreviewRow[]> =>
    ask((session) => session.preview((page - 1) * PAGE_SIZE, PAGE_SIZE, onlyBad))

  /** A correction belongs to the column that it corrected. */
  function takeFrom(field: TermField, from: FieldSource | null): Promise<void> {
    const { sources, fixes = {} } = choices.value
    const kept = Object.entries(fixes).map(([row, { [field]: _dropped, ...others }]) => [row, others])
    return check({ sources: { ...sources, [field]: from }, fixes: Object.fromEntries(kept) })
  }

  /** An import is all or nothing. If every code is there after a failure, it was stored and only its reply was lost. */
  async function wasStored(count: number): Promise<boolean> {
    const taken = await findTaken(await ask((session) => session.codesJson())).catch(() => [])
    return taken.length === count
  }

  async function importAtOnce(count: number): Promise<JobResult> {
    try {
      await importCodes(await ask((session) => session.requestJson()))
    } catch (error) {
      const isRefused = failedWith(error, 'refused')
      mayHaveBeenStored ||= !isRefused
      if (!mayHaveBeenStored || failedWith(error, 'unauthorised') || !(await wasStored(count))) {
        // A code may have been taken since the preview.
        if (isRefused) void ask((session) => session.forgetTaken()).then(() => check())
        throw error
      }
    }
    return { done: count, skipped_count: 0, skipped: [] }
  }

  async function commit(job: Job): Promise<JobResult> {
    const leftOut = await ask((session) => session.leftOut())
    const { done, skipped, warnings } = backend.isFull
      ? await importAtOnce(outlineRequest.data.value?.good ?? 0)
      : await writeEachCode(await ask((session) => session.goodBodies()), (terms) => createCode('core', terms), job)
    return { done, warnings, skipped: skipped.concat(leftOut), skipped_count: skipped.length + leftOut.length }
  }

  return {
    source,
    choices,
    opened: fileRequest.data,
    outline: outlineRequest.data,
    isChecking: computed(() => fileRequest.isLoading.value || outlineRequest.isLoading.value),
    error: computed(() => fileRequest.error.value ?? outlineRequest.error.value),
    open,
    check,
    takeFrom,
    preview,
    badRowsCsv: () => ask((session) => session.badRowsCsv()),
    commit,
    clear,
  }
})
