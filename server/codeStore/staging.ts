// SQLite has one writer, so inserting 100,000 codes in one transaction would stop checkout for seconds. They are staged
// instead: `staged_codes` records their range of ids, which hides them from readers (see db/staged.ts), they are
// inserted in short transactions, and the last one deletes that record.
//
// A lock file keeps other writers of codes away meanwhile (see codeTransactions.ts). Someone may delete or replace
// that file, so each step also checks that its range is still the staged one.
import { countOf, type Database, type Sql } from '../db/database'
import { CannotWriteError } from '../db/outages'
import { unindexCompanies } from './namedCompanies'

export const CODES_IN_A_STEP = 4000

/** The ids of one large insert. No id is ever drawn twice, so the first one also tells two inserts apart. */
export interface StagedIds {
  first_id: number
  last_id: number
}

export const findStagedIds = (from: Sql): Promise<StagedIds | undefined> =>
  from.selectFrom('staged_codes').select(['first_id', 'last_id']).executeTakeFirst()

const isStillStaged = async (tx: Sql, { first_id }: StagedIds): Promise<boolean> =>
  (await findStagedIds(tx))?.first_id === first_id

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

/** Call before each step that adds codes. If the range were no longer staged, they would be visible at once. */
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

/**
 * Deletes one step's worth of an unfinished insert, and returns whether any is left. Staged codes are not counted in
 * their groups yet, so no group changes.
 */
export async function discardSomeStaged(db: Database, tx: Sql, ids: StagedIds): Promise<boolean> {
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
