import { onTestFinished } from 'vitest'
import { times } from '../../support/client'
import { spawnServer } from '../../support/command'
import { newStorage } from '../../support/storage'
import { holdingToDocument } from './description'
import { storeAdminKey } from './keys'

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

/** Gives an admin's client on one or the other, by a number. Both start at once, so they race to migrate too. */
export async function twoServers(engine) {
  const { storage, serve } = await site(engine)
  const servers = await times(2, () => serve())
  const key = await storeAdminKey(storage)
  const clients = servers.map((server) => server.client(key))
  return (index = 0) => clients[index % 2]
}
