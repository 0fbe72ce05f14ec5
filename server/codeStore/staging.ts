// SQLite has one writer, so a large insert in one transaction would stop checkout for seconds. There it is written in
// short transactions, hidden (see db/staged.ts), and revealed by the last. Only checkout writes in between: other
// changes to codes take turns, and each first clears away what an unfinished insert has left.
// The turns rest on a lock file, which someone may delete or replace. So every step also checks what it relies on.
import { advisoryLock, countOf, type Database, type Sql } from '../db/database'
import { CannotWriteError } from '../db/outages'
import { unindexCompanies } from './namedCompanies'

export const CODES_IN_A_STEP = 4000

// Another process that wants to write tries again every few milliseconds.
const PAUSE_MS = 6

/** How a large job reads and writes. Its last write must be the only one that shows. */
export interface Steps {
  from: Sql
  write: Database['write']
}

/** Every step in one transaction. */
export const stepsWithin = (tx: Sql): Steps => ({ from: tx, write: (work) => work(tx) })

const stepsApart = (db: Database): Steps => ({
  from: db.reader,
  async write(work) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
    return db.write(work)
  },
})

/** The ids of one large insert. No id is ever drawn twice, so the first one also tells two inserts apart. */
export interface StagedIds {
  first_id: number
  last_id: number
}

const readStaged = (from: Sql): Promise<StagedIds | undefined> =>
  from.selectFrom('staged_codes').select(['first_id', 'last_id']).executeTakeFirst()

const isStillStaged = async (tx: Sql, { first_id }: StagedIds): Promise<boolean> =>
  (await readStaged(tx))?.first_id === first_id

const codesRemoved = (): Error =>
  new CannotWriteError(
    'Another process removed the new codes before they were complete, so none was stored. Try again.',
  )

/** The first step: hides these ids. */
export async function stageCodes(tx: Sql, ids: StagedIds): Promise<void> {
  await tx
    .insertInto('staged_codes')
    .values({ id: 1, ...ids })
    .execute()
}

/** Before each step that adds codes, which would otherwise show at once. */
export async function assertStillStaged(tx: Sql, ids: StagedIds): Promise<void> {
  if (!(await isStillStaged(tx, ids))) throw codesRemoved()
}

/** The last step. Fails unless every code is there. */
export async function revealCodes(tx: Sql, ids: StagedIds): Promise<void> {
  await assertStillStaged(tx, ids)
  const stored = await countOf(tx.selectFrom('codes').where('id', '>=', ids.first_id).where('id', '<=', ids.last_id))
  if (stored !== ids.last_id - ids.first_id + 1) throw codesRemoved()
  await tx.deleteFrom('staged_codes').execute()
}

/** Removes some of an unfinished insert, and with the last of it the mark that hid it. Says whether any is left. */
async function discardSome(db: Database, tx: Sql, ids: StagedIds): Promise<boolean> {
  if (!(await isStillStaged(tx, ids))) return false
  const some = tx.selectFrom('codes').select('id').where('id', '>=', ids.first_id).where('id', '<=', ids.last_id)
  const last = (await some.orderBy('id').limit(1).offset(CODES_IN_A_STEP).executeTakeFirst())?.id ?? ids.last_id
  await tx.deleteFrom('audit').where('code_id', '>=', ids.first_id).where('code_id', '<=', last).execute()
  const codes = tx.deleteFrom('codes').where('id', '>=', ids.first_id).where('id', '<=', last)
  await unindexCompanies(db, tx, await codes.returning(['id', 'version', 'companies', 'source']).execute())
  if (last < ids.last_id) return true
  await tx.deleteFrom('staged_codes').execute()
  return false
}

async function discardStaged(db: Database): Promise<void> {
  const ids = await readStaged(db.lookups)
  if (!ids) return
  const { write } = stepsApart(db)
  // The log is emptied around each step, so that clearing a nearly full disk does not fill it.
  await db.file?.emptyLog()
  for (let isLeft = true; isLeft;) {
    isLeft = await write((tx) => discardSome(db, tx, ids))
    await db.file?.emptyLog()
  }
}

/** Clears away what a crash or a full disk has left. An insert that is still running is waited for, and kept. */
export async function clearUnfinishedInsert(db: Database): Promise<void> {
  if (db.file && (await readStaged(db.lookups))) await db.file.withLock(() => discardStaged(db))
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

/** `db.write`, for whatever creates, edits or deletes a code outside checkout. */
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
