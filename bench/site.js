import { createKey, spawnServer } from '../tests/support/command.js'
import { newStorage } from '../tests/support/storage.js'
import { codesFrom } from './data.js'
import { sender } from './measure.js'

/** @import { Send } from './measure.js' */
/** @typedef {Awaited<ReturnType<typeof openSite>>} Site */

/**
 * A server on a database of its own, which can be grown.
 * @param {string} engine
 */
export async function openSite(engine) {
  const storage = await newStorage(engine)
  const key = await createKey(storage)
  const site = {
    storage,
    key,
    imported: 0,
    batches: 0,
    server: await spawnServer(storage, { keepLog: false }),
    /** @type {Send} */
    send: (path, body) => sender(site.server.url, key)(path, body),
    start: async () => void (site.server = await spawnServer(storage, { keepLog: false })),
    /** @returns {Promise<unknown>} */
    close() {
      process.off('exit', kill)
      return kill().then(() => storage.remove())
    },
  }
  /** @returns {Promise<unknown>} */
  const kill = () => site.server.stop('SIGKILL')
  process.once('exit', kill)
  return site
}

/** Codes that are there before anything is timed. Checkout redeems a tenth of them meanwhile. */
export const FIRST_CODES = 1000

/**
 * @template T
 * @param {string} engine
 * @param {(site: Site) => Promise<T>} measure
 */
export async function onNewSite(engine, measure) {
  const site = await openSite(engine)
  try {
    await site.send('/discount-codes/import', codesFrom(0, FIRST_CODES))
    return await measure(site)
  } finally {
    await site.close()
  }
}
