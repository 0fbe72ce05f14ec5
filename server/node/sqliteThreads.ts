// SQLite works on the thread that calls it. Reads that may be long run on worker threads, so that checkout goes on.
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { SqliteConnection } from '../db/sqliteDialect'

interface Answer {
  rows: unknown[]
  failure?: { message: string; errcode?: number }
}

// The build puts it beside every chunk.
const WORKER = new URL(/* @vite-ignore */ './sqliteWorker.js', import.meta.url)

function refuseTransaction(): never {
  throw new Error('A connection on a worker thread runs no transactions.')
}

/** Takes one query at a time. Its thread starts with the first, and again if it has ended. */
export function connectionOnThread(file: string, setUp: string): SqliteConnection {
  let worker: Worker | undefined

  function start(): Worker {
    // A small young generation, since rows are only passed on.
    const started = new Worker(WORKER, { workerData: { file, setUp }, resourceLimits: { maxYoungGenerationSizeMb: 4 } })
    return started.on('error', () => (worker = undefined))
  }

  return {
    async query(sql, parameters) {
      const thread = (worker ??= start())
      thread.ref()
      thread.postMessage({ sql, parameters })
      const [{ rows, failure }] = (await once(thread, 'message')) as [Answer]
      thread.unref()
      if (failure) throw Object.assign(new Error(failure.message), failure)
      return { rows }
    },
    begin: refuseTransaction,
    rollback: refuseTransaction,
    async close() {
      const thread = worker
      if (!thread) return
      worker = undefined
      thread.ref()
      thread.postMessage('close')
      await once(thread, 'exit')
    },
  }
}
