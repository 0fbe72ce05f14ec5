import { wrap, type Remote } from 'comlink'
import { ApiError } from '@/api/ApiError'
import { importMessage } from '@/domain/import/messages'

export interface SheetWorker<Session> {
  /** Rejects if the worker fails or is stopped, where a bare call would wait for ever. */
  ask: <T>(question: (session: Remote<Session>) => Promise<T>) => Promise<T>
  stop: () => void
}

/** Talks to a worker that exposes a session, in which one spreadsheet is read. */
export function connectTo<Session>(worker: Worker): SheetWorker<Session> {
  const session = wrap<Session>(worker)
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
