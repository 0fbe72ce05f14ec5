import { proxy } from 'comlink'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { ApiError } from '@/api/ApiError'
import { findTaken, importCodes } from '@/api/campaigns'
import { createCode, listCodes } from '@/api/discountCodes'
import type { BulkResult } from '@/domain/bulk'
import { normaliseCode } from '@/domain/discountCode'
import type { Choices } from '@/domain/import/interpret'
import type { Opened, Outline, PreviewRow } from '@/domain/import/session'
import { PAGE_SIZE } from '@/domain/listQuery'
import { useBackendStore } from './backend'
import { startImportWorker, type ImportWorker } from './importWorker'
import { latestRequest } from './latestRequest'
import { oneByOne, type Job } from './oneByOne'

/** The import in hand. It is a store so that it outlasts a trip to the sign-in page. */
export const useImportStore = defineStore('importing', () => {
  const backend = useBackendStore()
  const source = shallowRef<File | string>()
  const choices = shallowRef<Choices>({})
  const opening = latestRequest<Opened>()
  const outlining = latestRequest<Outline>()
  let worker: ImportWorker | undefined
  let lastCheck: Promise<unknown> = Promise.resolve()

  const ask: ImportWorker['ask'] = (question) => worker?.ask(question) ?? Promise.reject(new ApiError('cancelled'))

  function clear(): void {
    for (const request of [opening, outlining]) {
      request.cancel()
      request.data.value = request.error.value = undefined
    }
    worker?.stop()
    source.value = worker = undefined
    choices.value = {}
  }

  // Someone else signing in to this tab starts clean.
  let ownerId = backend.user?.id
  watch(
    () => backend.user?.id ?? ownerId,
    (userId) => {
      ownerId = userId
      clear()
    },
  )

  const takenAmong = async (json: Blob): Promise<string[]> =>
    backend.isFull ? findTaken(json) : (await listCodes()).codes.map((code) => normaliseCode(code.discount_code))

  /** Reads the rows afresh under these choices. Checks take turns, so the worker always ends on the latest. */
  const check = (change: Partial<Choices> = {}): Promise<void> => {
    choices.value = { ...choices.value, ...change }
    return outlining.run((signal) => {
      const turn = lastCheck.then(async () => {
        signal.throwIfAborted()
        // An error loses its class on the way through the worker.
        let failure: unknown
        const lookUp = (json: Blob): Promise<string[]> =>
          takenAmong(json).catch((error: unknown) => Promise.reject((failure = error)))
        const context = { today: backend.today, profile: backend.profile }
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
    await opening.run(() => ask<Opened>((session) => session.open(chosen, sheet)))
    if (source.value === chosen && opening.data.value && 'headings' in opening.data.value) await check()
  }

  const preview = (page: number, onlyBad: boolean): Promise<PreviewRow[]> =>
    ask((session) => session.preview((page - 1) * PAGE_SIZE, PAGE_SIZE, onlyBad))

  async function commit(job: Job): Promise<BulkResult> {
    if (!backend.isFull)
      return oneByOne(
        await ask((session) => session.goodBodies()),
        (terms) => createCode('core', terms).then(() => undefined),
        job,
      )
    try {
      return { done: await importCodes(await ask((session) => session.requestJson())), skipped_count: 0, skipped: [] }
    } catch (error) {
      // A code may have been taken since the preview, or by this very request if only its reply was lost.
      if (error instanceof ApiError && ['refused', 'timeout'].includes(error.kind))
        void ask((session) => session.forgetTaken()).then(() => check())
      throw error
    }
  }

  return {
    source,
    choices,
    opened: opening.data,
    outline: outlining.data,
    isChecking: computed(() => opening.isLoading.value || outlining.isLoading.value),
    error: computed(() => opening.error.value ?? outlining.error.value),
    open,
    check,
    preview,
    badRowsCsv: () => ask((session) => session.badRowsCsv()),
    commit,
    clear,
  }
})
