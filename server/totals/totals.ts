// Writes the running totals behind the reports, a code's usage and the lists' counts. A change adds the difference
// between what its records count for after it and before it.
import { sql } from 'kysely'
import { chunksOf, type Database, type Sql } from '../db/database'
import type { Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { FIGURES, KEYS, totalsOf, type BatchOf, type Figure, type Total, type TotalsSource } from './totalsOf'

export interface Change {
  /** Left out for what is new. */
  before?: TotalsSource
  after: TotalsSource
}

const COLUMNS = [...KEYS, ...FIGURES]

/** One for each row, since a statement may not write a row twice. */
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

// Every checkout of a day adds to the same totals. So each transaction takes the lowest slot that no other holds, and
// writes only that slot's rows: none waits, and a total has only as many rows as there were checkouts at one moment.
// A code's rows need no slot, since the code is locked. The first key, 2, keeps these apart from the companies' locks.
const SLOT = `case when kind = 'code' then 0 else coalesce(
  (select free from generate_series(0, 255) as free where pg_try_advisory_xact_lock(2, free) limit 1), 0) end`

const INSERT = sql.raw(`insert into discount_totals (${COLUMNS.join()}, slot)`)
const OR_ADDING = sql.raw(`on conflict (${KEYS.join()}, slot) do update set
  ${FIGURES.map((figure) => `${figure} = discount_totals.${figure} + excluded.${figure}`).join()}`)
const FROM_POSTGRES_JSON = sql.raw(
  `${KEYS.join()}, ${FIGURES.map((figure) => `coalesce(${figure}, 0)`).join()}, ${SLOT} from json_populate_recordset`,
)
const FROM_SQLITE_JSON = sql.raw(`${COLUMNS.map((_, place) => `value ->> ${place}`).join()}, 0 from json_each`)

function buildTotalsUpsert(db: Database, totals: readonly Total[]): Statement {
  if (db.engine === 'postgres') {
    const rows = totals.map(({ figures, ...keys }): Partial<Row<'discount_totals'>> => ({ ...keys, ...figures }))
    return sql`${INSERT} select ${FROM_POSTGRES_JSON}(null::discount_totals, ${JSON.stringify(rows)}) ${OR_ADDING}`
  }
  const rows = totals.map((total) => [...KEYS.map((key) => total[key]), ...FIGURES.map((f) => total.figures[f] ?? 0)])
  return sql`${INSERT} select ${FROM_SQLITE_JSON}(${JSON.stringify(rows)}) where true ${OR_ADDING}`
}

/** The one statement that keeps the totals in step with these changes. Takes their codes as locked. */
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
