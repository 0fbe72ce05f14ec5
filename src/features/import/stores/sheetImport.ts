import { proxy } from 'comlink'
import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue'
import { ApiError } from '@/api/ApiError'
import { latestRequest } from '@/api/latestRequest'
import { PAGE_SIZE } from '@/domain/codes/listQuery'
import type { Layout, SheetField } from '@/domain/import/layout'
import type { SheetRow } from '@/domain/import/sheet'
import type { Opened, PreviewRow, SheetOutline, SheetSession } from '@/domain/import/SheetSession'
import type { Choices, FieldSource } from '@/domain/import/sources'
import type { SheetWorker } from './sheetWorker'

interface SheetActions<Row extends SheetRow> {
  open: (chosen: File | string, sheet?: string) => Promise<void>
  /** Reads the rows afresh under these choices. */
  check: (change?: Partial<Choices>) => Promise<void>
  takeFrom: (field: string, from: FieldSource | null) => Promise<void>
  preview: (page: number, onlyBad: boolean) => Promise<PreviewRow<Row>[]>
  badRowsCsv: () => Promise<string>
  clear: () => void
}

/** What the steps of an import need of its store. */
export interface SheetStore<Row extends SheetRow = SheetRow> extends SheetActions<Row> {
  layout: Layout
  /** Those of the layout that this backend has. */
  fields: readonly SheetField[]
  source: File | string | undefined
  choices: Choices
  opened: Opened | undefined
  outline: SheetOutline | undefined
  isChecking: boolean
  error: ApiError | undefined
}

interface SheetImport<Row extends SheetRow, Outline> extends SheetActions<Row> {
  source: ShallowRef<File | string | undefined>
  choices: ShallowRef<Choices>
  opened: ShallowRef<Opened | undefined>
  outline: ShallowRef<Outline | undefined>
  isChecking: ComputedRef<boolean>
  error: ComputedRef<ApiError | undefined>
}

/** Wraps a request, so that the worker can make it through the page. */
export type ProxyRequest = <Args extends unknown[], T>(
  request: (...args: Args) => Promise<T>,
) => (...args: Args) => Promise<T>

/** Runs work in which the worker makes requests. An error loses its class on the way through a worker, so it is kept. */
export function withWorkerRequests<T>(work: (toWorker: ProxyRequest) => Promise<T>): Promise<T> {
  let failure: unknown
  const toWorker: ProxyRequest = (request) =>
    proxy((...args) => request(...args).catch((error: unknown) => Promise.reject((failure = error))))
  return work(toWorker).catch((error: unknown) => Promise.reject(failure ?? error))
}

/** The state of an import in progress. Its rows stay in a worker; this holds the admin's choices and what came of them. */
export function useSheetImport<Row extends SheetRow, Session extends SheetSession<Row>, Outline extends SheetOutline>(
  startWorker: () => SheetWorker<Session>,
  interpret: (choices: Choices) => Promise<Outline>,
): { sheet: SheetImport<Row, Outline>; ask: SheetWorker<Session>['ask'] } {
  const source = shallowRef<File | string>()
  const choices = shallowRef<Choices>({})
  const fileRequest = latestRequest<Opened>()
  const outlineRequest = latestRequest<Outline>()
  let worker: SheetWorker<Session> | undefined
  let lastCheck: Promise<unknown> = Promise.resolve()

  const ask: SheetWorker<Session>['ask'] = (question) =>
    worker?.ask(question) ?? Promise.reject(new ApiError('cancelled'))
  // Comlink's types cannot see the members of a session whose own type is a parameter.
  const askAny = ask as unknown as SheetWorker<SheetSession<SheetRow>>['ask']

  function clear(): void {
    for (const request of [fileRequest, outlineRequest]) {
      request.cancel()
      request.data.value = request.error.value = undefined
    }
    worker?.stop()
    source.value = worker = undefined
    choices.value = {}
  }

  // Checks are queued, so the worker always ends on the latest.
  const check = (change: Partial<Choices> = {}): Promise<void> => {
    choices.value = { ...choices.value, ...change }
    return outlineRequest.run((signal) => {
      const turn = lastCheck.then(() => {
        signal.throwIfAborted()
        return interpret(choices.value)
      })
      lastCheck = turn.catch(() => {})
      return turn
    })
  }

  async function open(chosen: File | string, sheet?: string): Promise<void> {
    clear()
    source.value = chosen
    worker = startWorker()
    await fileRequest.run(() => askAny<Opened>((session) => session.open(chosen, sheet)))
    if (source.value === chosen && fileRequest.data.value && 'headings' in fileRequest.data.value) await check()
  }

  const preview = (page: number, onlyBad: boolean): Promise<PreviewRow<Row>[]> =>
    askAny((session) => session.preview((page - 1) * PAGE_SIZE, PAGE_SIZE, onlyBad)) as Promise<PreviewRow<Row>[]>

  /** A correction belongs to the column that it corrected. */
  function takeFrom(field: string, from: FieldSource | null): Promise<void> {
    const { sources, fixes = {} } = choices.value
    const kept = Object.entries(fixes).map(([row, { [field]: _dropped, ...others }]) => [row, others])
    return check({ sources: { ...sources, [field]: from }, fixes: Object.fromEntries(kept) })
  }

  const sheet = {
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
    badRowsCsv: () => askAny((session) => session.badRowsCsv()),
    clear,
  }
  return { sheet, ask }
}
