import { sql } from 'kysely'
import type { Order } from '@/domain/orders/order'
import { readingsOf } from '@/domain/shared/typedText'
import type { AppContext } from '../context'
import { ORDER_COLUMNS } from '../db/columns'
import { countOf, isAmong, pageOf, type Page, type Paging } from '../db/database'
import type { Row } from '../db/tables'
import { withCompanyName, withCompanyNames } from '../orderStore/companyNames'
import { findOrder, withParts, type StoredOrder } from '../orderStore/orderStore'
import { toOrder } from '../orderStore/replies'
import { idsByTotals, canCountByTotals } from './listByTotals'
import { matchingOrders, type OrderFilter } from './matchingOrders'

/** Newest first, except for an order whose order_id is exactly the search: "INV-7" would be buried under "INV-70…". */
async function findOrders(ctx: AppContext, query: OrderFilter & Paging): Promise<Page<Row<'orders'>>> {
  const { page, page_size, ...filter } = query
  if (canCountByTotals(filter)) {
    const { items: ids, total } = await idsByTotals(ctx, filter, query)
    const rows = ctx.db.reader
      .selectFrom('orders')
      .select(ORDER_COLUMNS)
      .where(isAmong(ctx.db, 'id', ids))
    return { items: await rows.orderBy('id', 'desc').execute(), total }
  }

  const newestFirst = matchingOrders(ctx, filter).orderBy(sql.ref(filter.code_id ? 'order_pk' : 'id'), 'desc')
  const { q } = filter
  if (!q) return pageOf(newestFirst, query)

  const exact = await newestFirst.where('order_id', 'in', readingsOf(q)).execute()
  // The id as it was typed leads its other spellings.
  exact.sort((one, other) => Number(other.order_id === q) - Number(one.order_id === q))
  const skipped = (page - 1) * page_size
  const pinned = exact.slice(skipped, skipped + page_size)
  const others = await newestFirst
    .where('order_id', 'not in', readingsOf(q))
    .limit(page_size - pinned.length)
    .offset(Math.max(0, skipped - exact.length))
    .execute()
  const items = [...pinned, ...others]
  // Counting would read every order a second time.
  if (page === 1 && items.length < page_size) return { items, total: items.length }
  return { items, total: await countOf(newestFirst) }
}

export async function listOrders(ctx: AppContext, query: OrderFilter & Paging): Promise<Page<Order>> {
  const { items, total } = await findOrders(ctx, query)
  const orders = (await withParts(ctx.db, ctx.db.reader, items)).map((stored) => toOrder(stored, ctx.now))
  return { items: await withCompanyNames(ctx.db, orders), total }
}

export async function readOrder({ db, now }: AppContext, id: number): Promise<Order> {
  const [stored] = await withParts(db, db.reader, [await findOrder(db.reader, id)])
  return withCompanyName(db, toOrder(stored as StoredOrder, now))
}
