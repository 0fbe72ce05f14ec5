import { wrap, type Remote } from 'comlink'
import { ApiError } from '@/api/ApiError'
import { importMessage } from '@/domain/import/messages'
import type { ImportSession } from '@/domain/import/session'

export interface ImportWorker {
  /** Rejects if the worker fails or is stopped, where a bare call would wait for ever. */
  ask: <T>(question: (session: Remote<ImportSession>) => Promise<T>) => Promise<T>
  stop: () => void
}

export function startImportWorker(): ImportWorker {
  const worker = new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' })
  const session = wrap<ImportSession>(worker)
  let end: (error: ApiError) => void
  const ended = new Promise<never>((_resolve, reject) => (end = reject))
  ended.catch(() => {})
  worker.addEventListener('error', () =>
    end(new ApiError('unexpected', { message: importMessage('importFile.readerMissing') })),
  )

  return {
    ask: (question) => Promise.race([question(session), ended]),
    stop() {
      worker.terminate()
      end(new ApiError('cancelled'))
    },
  }
}
