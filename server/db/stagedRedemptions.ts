// Inserts an import's redemptions, which become visible together. PostgreSQL does that in one transaction. SQLite takes
// them in short ones, as it does codes (see codeStore/staging.ts), while `staged_redemptions` hides their range of ids.
import { chunksOf, countOf, type Database, type Sql } from './database'
import { drawOrderIds } from './drawOrderIds'
import { insertRows } from './insertRows'
import { CannotWriteError } from './outages'
import { stagesLargeInserts } from './staged'
import type { Row } from './tables'

const REDEMPTIONS_IN_A_STEP = 10_000

/** Its `token` tells two imports apart, since the ids of one that was discarded are drawn again. */
export type StagedRedemptions = Omit<Row<'staged_redemptions'>, 'id'>

export const findStagedRedemptions = (from: Sql): Promise<StagedRedemptions | undefined> =>
  from.selectFrom('staged_redemptions').select(['first_id', 'last_id', 'token']).executeTakeFirst()

const isStillStaged = async (tx: Sql, { token }: StagedRedemptions): Promise<boolean> =>
  (await findStagedRedemptions(tx))?.token === token

const removed = (): Error =>
  new CannotWriteError(
    'Another process removed the discounts before they were complete, so none was stored. Try again.',
  )

async function drawIdsFor(db: Database, tx: Sql, rows: readonly Row<'redemptions'>[]): Promise<void> {
  const { redemptions: ids } = await drawOrderIds(db, tx, { orders: 0, redemptions: rows.length })
  rows.forEach((row, index) => (row.id = ids[index] ?? 0))
}

async function reveal(tx: Sql, staged: StagedRedemptions): Promise<void> {
  const { first_id, last_id } = staged
  const stored = await countOf(tx.selectFrom('redemptions').where('id', '>=', first_id).where('id', '<=', last_id))
  if (!(await isStillStaged(tx, staged)) || stored !== last_id - first_id + 1) throw removed()
  await tx.deleteFrom('staged_redemptions').execute()
}

/** Takes one row or more, and sets each one's `id`. Gives what the last step must call to show them. */
export async function insertHiddenRedemptions(
  db: Database,
  write: Database['write'],
  rows: readonly Row<'redemptions'>[],
): Promise<(tx: Sql) => Promise<void>> {
  if (!stagesLargeInserts(db)) {
    await write((tx) => drawIdsFor(db, tx, rows).then(() => insertRows(db, tx, 'redemptions', rows)))
    return async () => {}
  }

  const staged = await write(async (tx) => {
    await drawIdsFor(db, tx, rows)
    const range = { first_id: rows[0]?.id ?? 0, last_id: rows.at(-1)?.id ?? 0, token: crypto.randomUUID() }
    await insertRows(db, tx, 'staged_redemptions', [range])
    // Checkout takes the id after the highest, so the last row reserves the whole range.
    await insertRows(db, tx, 'redemptions', rows.slice(-1))
    return range
  })
  for (const part of chunksOf(rows.slice(0, -1), REDEMPTIONS_IN_A_STEP))
    await write(async (tx) => {
      if (!(await isStillStaged(tx, staged))) throw removed()
      if (rows.length > REDEMPTIONS_IN_A_STEP) db.file?.assertRoom()
      await insertRows(db, tx, 'redemptions', part)
    })
  return (tx) => reveal(tx, staged)
}

/** Deletes one step's worth, the highest id last, and returns whether any is left. */
export async function discardSomeRedemptions(tx: Sql, staged: StagedRedemptions): Promise<boolean> {
  if (!(await isStillStaged(tx, staged))) return false
  const left = tx
    .selectFrom('redemptions')
    .select('id')
    .where('id', '>=', staged.first_id)
    .where('id', '<=', staged.last_id)
  await tx.deleteFrom('redemptions').where('id', 'in', left.orderBy('id').limit(REDEMPTIONS_IN_A_STEP)).execute()
  if (await left.limit(1).executeTakeFirst()) return true
  await tx.deleteFrom('staged_redemptions').execute()
  return false
}
