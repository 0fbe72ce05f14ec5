// The statement that adds amounts to rows of `discount_totals`, creating those that are missing.
import { sql } from 'kysely'
import type { Database } from './database'
import type { Statement } from './statements'
import type { Row } from './tables'

const KEYS = ['kind', 'unit', 'starts_on', 'key'] as const
const FIGURES = [
  'orders',
  'order_poisha',
  'discount_poisha',
  'voided_order_poisha',
  'voided_poisha',
  'applied_orders',
  'claims',
  'used_poisha',
  'used_order_poisha',
  'renewals',
  'renewal_poisha',
] as const

export type Figure = (typeof FIGURES)[number]
export type Figures = Partial<Record<Figure, number>>
export type Total = Pick<Row<'discount_totals'>, (typeof KEYS)[number]> & { figures: Figures }

const COLUMNS = [...KEYS, ...FIGURES]

// Every checkout of a day adds to the same totals, so on PostgreSQL they would queue for one row lock. The totals are
// therefore sharded counters: a transaction takes an advisory lock on the lowest free slot, and writes only that slot's
// rows. Readers sum over the slots. A code's totals need no slot, since the code is already locked.
// The lock's first key, 2, keeps these locks apart from the companies'.
const SLOT = `case when kind = 'code' then 0 else coalesce(
  (select free from generate_series(0, 255) as free where pg_try_advisory_xact_lock(2, free) limit 1), 0) end`

const INSERT = sql.raw(`insert into discount_totals (${COLUMNS.join()}, slot)`)
const OR_ADDING = sql.raw(`on conflict (${KEYS.join()}, slot) do update set
  ${FIGURES.map((figure) => `${figure} = discount_totals.${figure} + excluded.${figure}`).join()}`)
const FROM_POSTGRES_JSON = sql.raw(
  `${KEYS.join()}, ${FIGURES.map((figure) => `coalesce(${figure}, 0)`).join()}, ${SLOT} from json_populate_recordset`,
)
const FROM_SQLITE_JSON = sql.raw(`${COLUMNS.map((_, place) => `value ->> ${place}`).join()}, 0 from json_each`)

export function buildTotalsUpsert(db: Database, totals: readonly Total[]): Statement {
  if (db.engine === 'postgres') {
    const rows = totals.map(({ figures, ...keys }): Partial<Row<'discount_totals'>> => ({ ...keys, ...figures }))
    return sql`${INSERT} select ${FROM_POSTGRES_JSON}(null::discount_totals, ${JSON.stringify(rows)}) ${OR_ADDING}`
  }
  const rows = totals.map((total) => [...KEYS.map((key) => total[key]), ...FIGURES.map((f) => total.figures[f] ?? 0)])
  return sql`${INSERT} select ${FROM_SQLITE_JSON}(${JSON.stringify(rows)}) where true ${OR_ADDING}`
}
