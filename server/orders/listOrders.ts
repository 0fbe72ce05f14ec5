import { sql, type RawBuilder, type SelectQueryBuilder } from 'kysely'
import type { Order, OrderStatus } from '@/domain/orders/order'
import type { AppContext } from '../context'
import { pageOf, type Page, type Paging } from '../db/database'
import { ORDER_COLUMNS } from '../db/columns'
import type { Row, Tables } from '../db/tables'
import { findOrder, withParts, type StoredOrder } from './orderStore'
import { toOrder } from './replies'

export interface OrderFilter {
  order_id?: string
  company_id?: string
  code_id?: number
  status?: OrderStatus
  from?: string
  to?: string
}

/** `statusOf`, in SQL. In literals, and with the condition of the partial index, so that it applies. */
function hasStatus(status: OrderStatus, now: Date): RawBuilder<boolean> {
  const instant = now.toISOString()
  return {
    applied: sql<boolean>`status = 'applied'`,
    held: sql<boolean>`status <> 'applied' and status = 'held' and hold_until > ${instant}`,
    lapsed: sql<boolean>`status <> 'applied' and status in ('held', 'lapsed') and (status = 'lapsed' or hold_until <= ${instant})`,
    voided: sql<boolean>`status <> 'applied' and status = 'voided'`,
  }[status]
}

export function matchingOrders(
  { db, now }: AppContext,
  filter: OrderFilter,
): SelectQueryBuilder<Tables, 'orders', Row<'orders'>> {
  let orders = db.reader.selectFrom('orders').select(ORDER_COLUMNS)
  if (filter.order_id) orders = orders.where('order_id', '=', filter.order_id)
  if (filter.company_id) orders = orders.where('company_id', '=', filter.company_id)
  if (filter.status) orders = orders.where(hasStatus(filter.status, now))
  if (filter.from) orders = orders.where('date', '>=', filter.from)
  if (filter.to) orders = orders.where('date', '<=', filter.to)
  if (!filter.code_id) return orders
  // A join, since an order has a code at most once. It lets a page be read straight from the code's index.
  const ofCode = db.reader.selectFrom('order_discounts').select('order_pk').where('code_id', '=', filter.code_id)
  return orders.innerJoin(ofCode.as('of_code'), 'order_pk', 'id') as unknown as typeof orders
}

export async function listOrders(ctx: AppContext, query: OrderFilter & Paging): Promise<Page<Order>> {
  const newestFirst = matchingOrders(ctx, query).orderBy(sql.ref(query.code_id ? 'order_pk' : 'id'), 'desc')
  const { items, total } = await pageOf(newestFirst, query)
  return { items: (await withParts(ctx.db, ctx.db.reader, items)).map((stored) => toOrder(stored, ctx.now)), total }
}

export async function readOrder({ db, now }: AppContext, id: number): Promise<Order> {
  const [stored] = await withParts(db, db.reader, [await findOrder(db.reader, id)])
  return toOrder(stored as StoredOrder, now)
}
