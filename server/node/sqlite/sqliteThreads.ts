// SQLite works on the thread that calls it. Reads that may be long run on worker threads, so that checkout goes on.
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { yieldToEventLoop } from '../../db/database'
import type { SqliteConnection } from '../../db/sqliteDialect'

interface Answer {
  rows: unknown[]
  hasMore: boolean
  failure?: { message: string; errcode?: number }
}

// The build puts it beside every chunk.
const WORKER = new URL(/* @vite-ignore */ './sqliteWorker.js', import.meta.url)

function refuseTransaction(): never {
  throw new Error('A connection on a worker thread runs no transactions.')
}

async function ask(thread: Worker, message: object | 'more'): Promise<Answer> {
  thread.ref()
  thread.postMessage(message)
  const [answer] = (await once(thread, 'message')) as [Answer]
  thread.unref()
  if (answer.failure) throw Object.assign(new Error(answer.failure.message), answer.failure)
  return answer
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
      let answer = await ask(thread, { sql, parameters })
      const { rows } = answer
      while (answer.hasMore) {
        await yieldToEventLoop()
        answer = await ask(thread, 'more')
        rows.push(...answer.rows)
      }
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
