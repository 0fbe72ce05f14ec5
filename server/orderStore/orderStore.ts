import { sql } from 'kysely'
import type { AppContext } from '../context'
import { DISCOUNT_COLUMNS, LINE_COLUMNS, ORDER_COLUMNS, REDEMPTION_COLUMNS } from '../db/columns'
import { isAmong, type Database, type Sql } from '../db/database'
import { insertStatements, updateOnConflict, runTogether, type Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { HttpError, notFound, serverMessage } from '../HttpError'
import { knownCompanyStatements } from './knownCompanies'
import type { OrderRecord } from './orderRecord'
import { refundsOf } from './refunds'

export type StoredOrder = Omit<OrderRecord, 'redemptions'>

export const orderConflict = (orderId: string): HttpError =>
  new HttpError(409, 'order_conflict', `Order ${orderId} was already used for a different request.`)

export async function findOrder(from: Sql, id: number): Promise<Row<'orders'>> {
  const order = await from.selectFrom('orders').select(ORDER_COLUMNS).where('id', '=', id).executeTakeFirst()
  if (!order) throw notFound(serverMessage('server.noOrder'))
  return order
}

export async function findRedemption(from: Sql, id: number): Promise<Row<'redemptions'>> {
  const row = await from.selectFrom('redemptions').select(REDEMPTION_COLUMNS).where('id', '=', id).executeTakeFirst()
  if (!row) throw notFound(serverMessage('server.noRedemption'))
  return row
}

function byOrder<T extends { order_pk: number }>(rows: readonly T[]): Map<number, T[]> {
  const groups = new Map<number, T[]>()
  for (const row of rows) groups.set(row.order_pk, [...(groups.get(row.order_pk) ?? []), row])
  return groups
}

export async function discountsOf(
  db: Database,
  from: Sql,
  ids: number[],
): Promise<Map<number, Row<'order_discounts'>[]>> {
  const query = from.selectFrom('order_discounts').select(DISCOUNT_COLUMNS)
  return byOrder(
    await query
      .where(isAmong(db, 'order_pk', ids))
      .orderBy('order_pk')
      .orderBy('position')
      .execute(),
  )
}

export async function withParts(db: Database, from: Sql, orders: readonly Row<'orders'>[]): Promise<StoredOrder[]> {
  const ids = orders.map(({ id }) => id)
  const query = from.selectFrom('order_lines').select(LINE_COLUMNS)
  const lines = byOrder(
    await query
      .where(isAmong(db, 'order_pk', ids))
      .orderBy('order_pk')
      .orderBy('position')
      .execute(),
  )
  const discounts = await discountsOf(db, from, ids)
  const refunds = await refundsOf(db, from, orders)
  return orders.map((order) => ({
    order,
    lines: lines.get(order.id) ?? [],
    discounts: discounts.get(order.id) ?? [],
    refunds: refunds.get(order.id) ?? [],
  }))
}

export async function readRecord({ db }: AppContext, from: Sql, order: Row<'orders'>): Promise<OrderRecord> {
  const [stored] = (await withParts(db, from, [order])) as [StoredOrder]
  const ids = stored.discounts.map(({ redemption_id }) => redemption_id)
  const redemptions = await from
    .selectFrom('redemptions')
    .select(REDEMPTION_COLUMNS)
    .where(isAmong(db, 'id', ids))
    .execute()
  return { ...stored, redemptions }
}

const UPDATE_PROGRESS_ON_CONFLICT = updateOnConflict<'redemptions'>(
  ['id'],
  ['status', 'invoices', 'starts_on', 'runs_until'],
)
const UPDATE_STATE_ON_CONFLICT = updateOnConflict<'order_discounts'>(
  ['order_pk', 'position'],
  ['counted_on', 'held_until'],
)

export const redemptionStatements = (db: Database, rows: readonly Row<'redemptions'>[]): Statement[] =>
  insertStatements(db, 'redemptions', rows, UPDATE_PROGRESS_ON_CONFLICT)

const discountStatements = (db: Database, records: readonly OrderRecord[]): Statement[] => [
  ...redemptionStatements(
    db,
    records.flatMap(({ redemptions }) => redemptions),
  ),
  ...insertStatements(
    db,
    'order_discounts',
    records.flatMap(({ discounts }) => discounts),
    UPDATE_STATE_ON_CONFLICT,
  ),
]

/** Writes new orders and whatever else goes with them, in one trip. If any order_id is taken, it refuses them all. */
export async function insertRecords(
  { db }: AppContext,
  tx: Sql,
  records: readonly OrderRecord[],
  alongside: readonly Statement[] = [],
): Promise<void> {
  const orders = records.map(({ order }) => order)
  // A company with a discount running is listed already.
  const companies = records
    .filter(({ discounts, companyName }) => companyName || discounts.every(({ is_claim }) => is_claim))
    .map(({ order, companyName }) => ({ companyId: order.company_id, name: companyName }))
  const stored = await runTogether(db, tx, [
    ...alongside,
    ...discountStatements(db, records),
    ...knownCompanyStatements(db, companies),
    ...insertStatements(
      db,
      'order_lines',
      records.flatMap(({ lines }) => lines),
    ),
    ...insertStatements(db, 'orders', orders, 'on conflict (order_id) do nothing returning id'),
  ])
  if (stored.length < orders.length) throw orderConflict(orders.map(({ order_id }) => order_id).join(' or '))
}

/** Writes an order's new state and whatever else goes with it, in one trip. */
export async function updateRecord(
  { db }: AppContext,
  tx: Sql,
  record: OrderRecord,
  alongside: readonly Statement[],
): Promise<void> {
  const { order } = record
  await runTogether(db, tx, [
    ...alongside,
    ...discountStatements(db, [record]),
    sql`update orders set status = ${order.status}, hold_until = ${order.hold_until},
      applied_at = ${order.applied_at}, voided_on = ${order.voided_on},
      replaced_by = ${order.replaced_by ?? null}, refund_count = ${order.refund_count ?? 0} where id = ${order.id}`,
  ])
}

/** Only for a lapsed hold that is about to be stored anew. */
export async function removeRecord({ db }: AppContext, tx: Sql, { order, discounts }: OrderRecord): Promise<void> {
  const newRedemptions = discounts.filter(({ is_claim }) => is_claim).map(({ redemption_id }) => redemption_id)
  await runTogether(db, tx, [
    sql`delete from redemptions where ${isAmong(db, 'id', newRedemptions)}`,
    sql`delete from order_discounts where order_pk = ${order.id}`,
    sql`delete from order_lines where order_pk = ${order.id}`,
    sql`delete from orders where id = ${order.id}`,
  ])
}
