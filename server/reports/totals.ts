// The running totals behind the reports. They only ever grow: an order adds to its own date, and its void to the
// day of the void.
import { sql } from 'kysely'
import { sum } from '@/domain/orders/pricing'
import { chunksOf, type Database, type Sql } from '../db/database'
import type { Statement } from '../db/statements'
import type { Row } from '../db/tables'
import type { StoredOrder } from '../orders/orderStore'
import { startOf, UNITS } from './spans'

type Total = Omit<Row<'discount_totals'>, 'slot'>
type BatchOf = (codeId: number) => number | null

/** What one order gave to one key. */
interface Part extends Pick<Total, 'kind' | 'key'> {
  billed: number
  given: number
}

const KEYS = ['kind', 'unit', 'starts_on', 'key'] as const
const FIGURES = ['orders', 'order_poisha', 'discount_poisha', 'voided_order_poisha', 'voided_poisha'] as const
const COLUMNS = [...KEYS, ...FIGURES]

function partsOf({ order, lines, discounts }: StoredOrder, batchOf: BatchOf): Part[] {
  const billed = order.amount_poisha
  const byKey = <T extends { discount_poisha: number }>(
    kind: Part['kind'],
    rows: readonly T[],
    keyOf: (row: T) => string | number | null,
    billedOf: (rows: T[]) => number = () => billed,
  ): Part[] =>
    [...new Set(rows.map(keyOf))].map((key) => {
      const own = rows.filter((row) => keyOf(row) === key)
      return { kind, key: String(key ?? ''), billed: billedOf(own), given: sum(own.map((row) => row.discount_poisha)) }
    })
  const parts = [
    ...byKey('all', discounts, () => null),
    ...byKey('code', discounts, ({ code_id }) => code_id),
    ...byKey('batch', discounts, ({ code_id }) => batchOf(code_id)),
    ...byKey(
      'plan',
      lines,
      ({ plan }) => plan,
      (own) => sum(own.map((line) => line.amount_poisha)),
    ),
  ]
  return parts.filter(({ given }) => given > 0)
}

function totalsOf(stored: StoredOrder, batchOf: BatchOf): Total[] {
  const { date, voided_on: voidedOn } = stored.order
  const isVoid = voidedOn !== null
  return partsOf(stored, batchOf).flatMap(({ kind, key, billed, given }) =>
    (kind === 'code' ? UNITS : (['day'] as const)).map((unit) => ({
      kind,
      unit,
      starts_on: startOf(unit, voidedOn ?? date),
      key,
      orders: isVoid ? 0 : 1,
      order_poisha: isVoid ? 0 : billed,
      discount_poisha: isVoid ? 0 : given,
      voided_order_poisha: isVoid ? billed : 0,
      voided_poisha: isVoid ? given : 0,
    })),
  )
}

// Every checkout of a day adds to the same totals. So each transaction takes the lowest slot that no other holds, and
// writes only that slot's rows: none waits, and a total has only as many rows as there were checkouts at one moment.
// A code's rows need no slot, since the code is locked. The first key, 2, keeps these apart from the companies' locks.
const SLOT = `case when kind = 'code' then 0 else coalesce(
  (select free from generate_series(0, 255) as free where pg_try_advisory_xact_lock(2, free) limit 1), 0) end`

const INSERT = sql.raw(`insert into discount_totals (${COLUMNS.join()}, slot)`)
const OR_ADDING = sql.raw(`on conflict (${KEYS.join()}, slot) do update set
  ${FIGURES.map((figure) => `${figure} = discount_totals.${figure} + excluded.${figure}`).join()}`)
const FROM_POSTGRES_JSON = sql.raw(`${COLUMNS.join()}, ${SLOT} from json_populate_recordset`)
const FROM_SQLITE_JSON = sql.raw(`${COLUMNS.map((column) => `value ->> '${column}'`).join()}, 0 from json_each`)

function adding(db: Database, totals: readonly Total[]): Statement {
  const rows = JSON.stringify(totals)
  return db.engine === 'postgres'
    ? sql`${INSERT} select ${FROM_POSTGRES_JSON}(null::discount_totals, ${rows}) ${OR_ADDING}`
    : sql`${INSERT} select ${FROM_SQLITE_JSON}(${rows}) where true ${OR_ADDING}`
}

/** The statement that counts an order which has just been applied, or the void of one that was. */
export function totalling(db: Database, stored: StoredOrder, batchOf: BatchOf): Statement[] {
  const totals = totalsOf(stored, batchOf)
  return totals.length > 0 ? [adding(db, totals)] : []
}

/** The same for applied orders that were stored in bulk. */
export async function addToTotals(db: Database, tx: Sql, orders: readonly StoredOrder[]): Promise<void> {
  const batched = await tx.selectFrom('codes').select(['id', 'batch_id']).where('batch_id', 'is not', null).execute()
  const batches = new Map(batched.map(({ id, batch_id }) => [id, batch_id]))
  // One statement may not write a row twice.
  const merged = new Map<string, Total>()
  for (const total of orders.flatMap((order) => totalsOf(order, (id) => batches.get(id) ?? null))) {
    const id = KEYS.map((column) => total[column]).join()
    for (const figure of FIGURES) total[figure] += merged.get(id)?.[figure] ?? 0
    merged.set(id, total)
  }
  for (const chunk of chunksOf([...merged.values()], 1000)) await adding(db, chunk).execute(tx)
}
