// SQLite has one writer, so a large insert in one transaction would stop checkout for seconds. There it is written in
// short transactions, hidden (see db/staged.ts), and revealed by the last. Only checkout writes in between: other
// changes to codes take turns, and each first clears away what an unfinished insert has left.
import { unindexCompanies } from '../companies/namedCompanies'
import { advisoryLock, type Database, type Sql } from '../db/database'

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

async function discardStaged(db: Database): Promise<void> {
  const staged = await db.lookups.selectFrom('staged_codes').select(['first_id', 'last_id']).executeTakeFirst()
  if (!staged) return
  const { write } = stepsApart(db)
  for (let first = staged.first_id; first <= staged.last_id; first += CODES_IN_A_STEP) {
    const last = Math.min(first + CODES_IN_A_STEP - 1, staged.last_id)
    await write(async (tx) => {
      await tx.deleteFrom('audit').where('code_id', '>=', first).where('code_id', '<=', last).execute()
      const codes = tx.deleteFrom('codes').where('id', '>=', first).where('id', '<=', last)
      await unindexCompanies(db, tx, await codes.returning(['id', 'version', 'companies', 'source']).execute())
    })
  }
  await write((tx) => tx.deleteFrom('staged_codes').execute())
}

/** `db.write`, for whatever creates, edits or deletes a code outside checkout. */
export function writeCodes<T>(db: Database, work: (tx: Sql) => Promise<T>): Promise<T> {
  if (!db.exclusively) return db.write(work)
  return db.exclusively(() => discardStaged(db).then(() => db.write(work)))
}

/** Runs a batch, an import or a bulk action: all of it or none, and one at a time. */
export function writeManyCodes<T>(db: Database, work: (steps: Steps) => Promise<T>): Promise<T> {
  if (db.exclusively) return db.exclusively(() => discardStaged(db).then(() => work(stepsApart(db))))
  return db.write(async (tx) => {
    await advisoryLock(db, tx, 'many codes')
    return work(stepsWithin(tx))
  })
}
