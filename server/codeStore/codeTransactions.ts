// The transactions in which codes are created, edited and deleted outside checkout.
//
// On SQLite a large insert is many transactions (see staging.ts), and no other change to codes may run between them.
// So these take turns on a lock file, also between processes, and each first discards what a crashed insert has left.
// Checkout does not take that lock, and so is never kept waiting for more than one step.
import { advisoryLock, yieldToEventLoop, type Database, type Sql } from '../db/database'
import { discardSomeRedemptions, findStagedRedemptions } from '../db/stagedRedemptions'
import { discardSomeStaged, findStagedIds } from './staging'

/** Between two steps. Another process that is waiting to write tries again every few milliseconds. */
const PAUSE_MS = 6

/**
 * How a large job reads and writes. Each call of `write` may be a transaction of its own, so only the last may change
 * anything that other requests can see.
 */
export interface Steps {
  from: Sql
  write: Database['write']
}

/** Every step in one transaction. */
export const stepsWithin = (tx: Sql): Steps => ({ from: tx, write: (work) => work(tx) })

/** Each step in a transaction of its own. */
const stepsApart = (db: Database): Steps => ({
  from: db.reader,
  async write(work) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
    // An order that arrived during the last step may have used up the pause on its way to the queue. It goes first.
    await yieldToEventLoop()
    return db.write(work)
  },
})

/** `discardSome` says whether any is left. */
async function discardInSteps(db: Database, discardSome: (tx: Sql) => Promise<boolean>): Promise<void> {
  const { write } = stepsApart(db)
  // The write-ahead log is emptied around each step, so that clearing a nearly full disk does not fill it.
  await db.file?.emptyLog()
  for (let isLeft = true; isLeft;) {
    isLeft = await write(discardSome)
    await db.file?.emptyLog()
  }
}

async function discardStaged(db: Database): Promise<void> {
  const [redemptions, codes] = [await findStagedRedemptions(db.lookups), await findStagedIds(db.lookups)]
  if (redemptions) await discardInSteps(db, (tx) => discardSomeRedemptions(tx, redemptions))
  if (codes) await discardInSteps(db, (tx) => discardSomeStaged(db, tx, codes))
}

/** Clears away what a crash or a full disk has left. An insert that is still running is waited for, and kept. */
export async function clearUnfinishedInsert(db: Database): Promise<void> {
  if (db.file && ((await findStagedIds(db.lookups)) ?? (await findStagedRedemptions(db.lookups))))
    await db.file.withLock(() => discardStaged(db))
}

async function writeInSteps<T>(db: Database, work: (steps: Steps) => Promise<T>): Promise<T> {
  await discardStaged(db)
  try {
    return await work(stepsApart(db))
  } catch (error) {
    // On a full disk this may fail too. The rows stay hidden, and the server tries again later.
    await discardStaged(db).catch(() => {})
    throw error
  }
}

/** Use this in place of `db.write` to create, edit or delete a code outside checkout. */
export function writeCodes<T>(db: Database, work: (tx: Sql) => Promise<T>): Promise<T> {
  if (!db.file) return db.write(work)
  return db.file.withLock(() => discardStaged(db).then(() => db.write(work)))
}

/** Runs a batch, an import or a bulk action: all of it or none, and one at a time. */
export function writeManyCodes<T>(db: Database, work: (steps: Steps) => Promise<T>): Promise<T> {
  if (db.file) return db.file.withLock(() => writeInSteps(db, work))
  return db.write(async (tx) => {
    await advisoryLock(db, tx, 'many codes')
    return work(stepsWithin(tx))
  })
}
