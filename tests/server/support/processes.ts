import { onTestFinished } from 'vitest'
import { spawnServer } from '../../support/command'
import { newStorage } from '../../support/storage'
import { holdingToDocument } from './description'

/** An empty database, and a way to start servers on it. All of it goes when the test ends. */
export async function site(engine, createOptions) {
  const storage = await newStorage(engine, createOptions)
  const ending = new AbortController()
  const starts = []
  const watch = holdingToDocument()
  onTestFinished(async () => {
    ending.abort()
    await Promise.allSettled(starts.map(async (start) => (await start).stop('SIGKILL')))
    await storage.remove()
  })
  /** The options may name another way to the same database, as `databaseUrl`. */
  function serve({ databaseUrl = storage.databaseUrl, ...options } = {}) {
    // A test that has timed out still runs on.
    ending.signal.throwIfAborted()
    starts.push(spawnServer({ ...storage, databaseUrl }, { ...options, watch, signal: ending.signal }))
    return starts.at(-1)
  }
  return { storage, serve }
}
