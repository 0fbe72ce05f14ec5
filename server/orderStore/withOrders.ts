import type { Redemption } from '@/domain/orders/order'
import type { AppContext } from '../context'
import { ORDER_COLUMNS } from '../db/columns'
import { isAmong } from '../db/database'
import type { Row } from '../db/tables'
import { discountsOf } from './orderStore'
import { toRedemption } from './replies'

/** Redemptions as the API gives them: each with the amounts of the order that made it. */
export async function withOrders(
  { db }: AppContext,
  rows: readonly Row<'redemptions'>[],
  from = db.reader,
): Promise<Redemption[]> {
  const ids = rows.flatMap(({ order_pk }) => order_pk ?? [])
  const orders = await from
    .selectFrom('orders')
    .select(ORDER_COLUMNS)
    .where(isAmong(db, 'id', ids))
    .execute()
  const discounts = await discountsOf(db, from, ids)
  const made = new Map(orders.map((order) => [order.id, { order, discounts: discounts.get(order.id) ?? [] }]))
  return rows.map((row) => toRedemption(row, made.get(row.order_pk ?? 0)))
}
