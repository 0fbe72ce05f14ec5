// Ways to act in the middle of a large write, which on SQLite takes many transactions.
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { DatabaseSync } from '@photostructure/sqlite'
import { onTestFinished } from 'vitest'

/** Runs `between` once, in place of waiting for luck: just before the first large write for which `isDue` holds. */
export function interrupt({ db }, isDue, between) {
  const { write } = db
  const seen = { times: 0 }
  db.write = async (work, limits) => {
    if (limits === undefined && (await isDue())) {
      db.write = write
      seen.times++
      await between()
    }
    return write(work, limits)
  }
  return seen
}

/** Takes SQLite's write lock between two steps, and once the table has so many rows, kills the server under it. */
export async function killOnceStored(storage, server, table, least = 1) {
  const file = new DatabaseSync(join(storage.data, 'discount-desk.db'))
  onTestFinished(() => file.close())
  for (let stored = 0; stored < least; await sleep(1)) {
    try {
      file.exec('begin immediate')
    } catch {
      continue
    }
    stored = file.prepare(`select count(*) as stored from ${table}`).get().stored
    if (stored < least) file.exec('rollback')
  }
  await server.stop('SIGKILL')
  file.exec('rollback')
}
