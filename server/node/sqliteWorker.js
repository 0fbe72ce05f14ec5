// A thread with one connection, which answers each query in turn. See sqliteThreads.ts.
import { parentPort, workerData } from 'node:worker_threads'
import { DatabaseSync } from '@photostructure/sqlite'
import { queryOn } from './sqliteQuery.js'

const port = /** @type {import('node:worker_threads').MessagePort} */ (parentPort)
/** @type {ReturnType<typeof queryOn> | undefined} */
let query
/** @type {InstanceType<typeof DatabaseSync> | undefined} */
let sqlite

function connect() {
  sqlite?.close()
  sqlite = undefined
  sqlite = new DatabaseSync(workerData.file)
  sqlite.exec(workerData.setUp)
  return queryOn(sqlite)
}

port.on('message', (/** @type {{ sql: string, parameters: unknown[] } | 'close'} */ message) => {
  if (message === 'close') {
    sqlite?.close()
    return port.close()
  }
  try {
    query ??= connect()
    port.postMessage({ rows: query(message.sql, message.parameters).rows })
  } catch (error) {
    // An error loses its own properties on the way to another thread.
    const { message, errcode } = /** @type {Error & { errcode?: number }} */ (error)
    port.postMessage({ failure: { message, errcode } })
  }
})
