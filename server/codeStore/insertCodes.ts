// Inserts a batch or an import. On PostgreSQL all the steps share one transaction. On SQLite each is a transaction of
// its own, and the codes stay hidden until the last: see staging.ts.
import { addToSearchIndex, withDeferredSearchIndex } from '../db/codeSearch'
import { chunksOf, type Database, type Sql } from '../db/database'
import { drawIds } from '../db/drawIds'
import { insertRows } from '../db/insertRows'
import { stagesLargeInserts } from '../db/staged'
import type { Row } from '../db/tables'
import type { Steps } from './codeTransactions'
import { findOrAddGroups, groupsJoinedBy, resizeGroups } from './groups'
import { indexCompanies } from './namedCompanies'
import { assertStillStaged, CODES_IN_A_STEP, revealCodes, stageCodes, type StagedIds } from './staging'

export interface InsertOptions {
  /** How many codes SQLite writes in one transaction, which checkout has to wait for. */
  codesInAStep?: number
  /** Writes the history of some of the new codes. */
  recordEach?: (tx: Sql, rows: readonly Row<'codes'>[]) => Promise<void>
}

/** Sets `id` and `group_id` on each of the given rows. Gives what the last step must call to show them. */
export async function insertHiddenCodes(
  db: Database,
  { write }: Steps,
  rows: readonly Row<'codes'>[],
  { codesInAStep = CODES_IN_A_STEP, recordEach }: InsertOptions = {},
): Promise<(tx: Sql) => Promise<void>> {
  const groups = await groupsJoinedBy(rows)

  // First, reserve the ids and create any new groups. The groups stay empty, so that no list counts the codes yet.
  const staged = await write(async (tx): Promise<StagedIds | undefined> => {
    const ids = await drawIds(db, tx, 'codes', rows.length)
    const groupIds = await findOrAddGroups(db, tx, groups.sizes)
    rows.forEach((row, index) => {
      row.id = ids[index] ?? 0
      row.group_id = groupIds.get(groups.keys[index] ?? '') ?? 0
    })
    if (!stagesLargeInserts(db) || rows.length === 0) return undefined
    const range = { first_id: ids[0] ?? 0, last_id: ids.at(-1) ?? 0 }
    await stageCodes(tx, range)
    return range
  })

  // Then insert the rows, part by part. Their search entries and history take nearly as long, and get a step of their
  // own. Smaller parts would shorten the steps too, but write the same index pages more often.
  const companyListIds = new Map<string, string>()
  for (const part of chunksOf(rows, staged ? codesInAStep : Infinity)) {
    const step = (work: (tx: Sql) => Promise<void>): Promise<void> =>
      write(async (tx) => {
        if (staged) await assertStillStaged(tx, staged)
        // Undoing a large insert takes disk space too.
        if (part.length < rows.length) db.file?.assertRoom()
        await work(tx)
      })
    await step((tx) => withDeferredSearchIndex(db, tx, () => insertRows(db, tx, 'codes', part)))
    await step(async (tx) => {
      await addToSearchIndex(db, tx, part[0]?.id ?? 0, part.at(-1)?.id ?? 0)
      await indexCompanies(db, tx, part, companyListIds)
      await recordEach?.(tx, part)
    })
  }

  // Last, count the codes into their groups and show them.
  return async (tx) => {
    await resizeGroups(tx, groups.sizes)
    if (staged) await revealCodes(tx, staged)
  }
}

/** Inserts many codes, which become visible together. `finish` writes whatever must appear at the same moment. */
export async function insertCodes(
  db: Database,
  steps: Steps,
  rows: readonly Row<'codes'>[],
  { finish, ...options }: InsertOptions & { finish?: (tx: Sql) => Promise<void> } = {},
): Promise<void> {
  const reveal = await insertHiddenCodes(db, steps, rows, options)
  await steps.write(async (tx) => {
    await reveal(tx)
    await finish?.(tx)
  })
}
