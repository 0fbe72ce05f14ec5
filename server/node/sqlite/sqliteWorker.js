// A thread with one connection, which answers each query in turn. See sqliteThreads.ts.
import { parentPort, workerData } from 'node:worker_threads'
import { DatabaseSync } from '@photostructure/sqlite'
import { queryOn } from './sqliteQuery.js'

// Receiving a message stops the other thread, so a large result goes a slice at a time, as it is asked for.
const ROWS_IN_A_MESSAGE = 500

const port = /** @type {import('node:worker_threads').MessagePort} */ (parentPort)
/** @type {ReturnType<typeof queryOn> | undefined} */
let query
/** @type {InstanceType<typeof DatabaseSync> | undefined} */
let sqlite
/** @type {unknown[]} */
let unsent = []

function connect() {
  sqlite?.close()
  sqlite = undefined
  sqlite = new DatabaseSync(workerData.file)
  sqlite.exec(workerData.setUp)
  return queryOn(sqlite)
}

port.on('message', (/** @type {{ sql: string, parameters: unknown[] } | 'more' | 'close'} */ message) => {
  if (message === 'close') {
    sqlite?.close()
    return port.close()
  }
  try {
    query ??= connect()
    if (message !== 'more') unsent = query(message.sql, message.parameters).rows
    port.postMessage({ rows: unsent.splice(0, ROWS_IN_A_MESSAGE), hasMore: unsent.length > 0 })
  } catch (error) {
    // An error loses its own properties on the way to another thread.
    const { message, errcode } = /** @type {Error & { errcode?: number }} */ (error)
    port.postMessage({ failure: { message, errcode } })
  }
})
