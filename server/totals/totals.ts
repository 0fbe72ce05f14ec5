// Writes the running totals behind the reports, a code's usage and the lists' counts. A change adds the difference
// between what its records count for after it and before it.
import { chunksOf, type Database, type Sql } from '../db/database'
import type { Statement } from '../db/statements'
import { buildTotalsUpsert, type Figure, type Total } from '../db/totalsUpsert'
import { totalsOf, type BatchOf, type TotalsSource } from './totalsOf'

export interface Change {
  /** Left out for what is new. */
  before?: TotalsSource
  after: TotalsSource
}

/** What to add to each total. They are merged by row, since an upsert may not write a row twice. */
function differencesOf(changes: readonly Change[], batchOf: BatchOf): Total[] {
  const merged = new Map<string, Total>()
  function add(record: TotalsSource, sign: 1 | -1): void {
    for (const total of totalsOf(record, batchOf)) {
      const id = `${total.kind} ${total.unit} ${total.starts_on} ${total.key}`
      const row = merged.get(id) ?? { ...total, figures: {} }
      for (const [figure, amount] of Object.entries(total.figures) as [Figure, number][])
        row.figures[figure] = (row.figures[figure] ?? 0) + sign * amount
      merged.set(id, row)
    }
  }
  for (const { before, after } of changes) {
    if (before) add(before, -1)
    add(after, 1)
  }
  return [...merged.values()].filter(({ figures }) => Object.values(figures).some(Boolean))
}

/** The one statement that keeps the totals in step with these changes. The caller must have locked their codes. */
export function totalsStatements(db: Database, changes: readonly Change[], batchOf: BatchOf): Statement[] {
  const totals = differencesOf(changes, batchOf)
  return totals.length > 0 ? [buildTotalsUpsert(db, totals)] : []
}

/** The same for new records that were stored in bulk. Each redemption must be in only one of them. */
export async function addToTotals(db: Database, tx: Sql, records: readonly TotalsSource[]): Promise<void> {
  const batched = await tx.selectFrom('codes').select(['id', 'batch_id']).where('batch_id', 'is not', null).execute()
  const batches = new Map(batched.map(({ id, batch_id }) => [id, batch_id]))
  const changes = records.map((after) => ({ after }))
  const totals = differencesOf(changes, (id) => batches.get(id) ?? null)
  for (const chunk of chunksOf(totals, 1000)) await buildTotalsUpsert(db, chunk).execute(tx)
}
