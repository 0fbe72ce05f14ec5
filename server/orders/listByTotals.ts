// The usual lists of orders, in a time that does not grow with history. Applied orders are counted by the running
// totals, and the others in an index that holds only them.
import { sql, type RawBuilder } from 'kysely'
import type { AppContext } from '../context'
import type { Database, Page, Paging } from '../db/database'
import { lateralIds } from '../db/subqueries'
import { addUp, FIRST_DAY, LAST_DAY, totalOver } from '../totals/dayTotals'
import { hasStatus, type OrderFilter } from './matchingOrders'

/** Whether the running totals can count this filter: one by status and dates, or one by a code alone. */
export function canCountByTotals({ code_id, status, from, to, ...others }: OrderFilter): boolean {
  return !Object.values(others).some(Boolean) && !(code_id && (status || from || to))
}

/** The `from` and `where` for those that are not applied. */
function notApplied({ now }: AppContext, { code_id, status, from, to }: OrderFilter): RawBuilder<unknown> {
  if (code_id) return sql`from order_discounts where code_id = ${code_id} and counted_on is null`
  const ofStatus = status ? hasStatus(status, now) : sql`status <> 'applied' and status in ('held', 'lapsed', 'voided')`
  const ofPeriod = from || to ? sql`and date between ${from ?? FIRST_DAY} and ${to ?? LAST_DAY}` : sql``
  return sql`from orders where ${ofStatus} ${ofPeriod}`
}

function countOrders(ctx: AppContext, filter: OrderFilter): Promise<number> {
  const applied = totalOver(ctx.db, 'applied_orders', filter)
  const others = sql<number>`(select count(*) ${notApplied(ctx, filter)})`
  return addUp(ctx.db, filter.status ? [filter.status === 'applied' ? applied : others] : [applied, others])
}

/** The newest N of a period are on the N days whose own newest is newest, and among the newest N of each. */
function newestOfPeriod(db: Database, filter: OrderFilter, reach: number): RawBuilder<unknown> {
  const { from = FIRST_DAY, to = LAST_DAY } = filter
  // With "=", PostgreSQL may walk all orders by id, looking for the day.
  const newestOfDay = (count: number): RawBuilder<unknown> => sql`(select id from orders
    where date between days.day and days.day ${filter.status ? sql`and status = 'applied'` : sql``}
    order by date desc, id desc limit ${count})`
  const days = sql`(with recursive days (day) as (
      select max(date) from orders where date between ${from} and ${to}
      union all
      select (select max(date) from orders where date >= ${from} and date < day) from days where day is not null)
    select day from days where day is not null order by ${newestOfDay(1)} desc nulls last limit ${reach}) as days`
  return lateralIds(db, days, 'orders', newestOfDay(reach))
}

/** A query for ids that include the newest `reach` matches, where `reach` is the offset plus the page size. */
function newest(ctx: AppContext, filter: OrderFilter, reach: number): RawBuilder<unknown> {
  const { code_id, status, from, to } = filter
  if (code_id)
    return sql`select order_pk as id from order_discounts where code_id between ${code_id} and ${code_id}
      order by code_id desc, order_pk desc limit ${reach}`
  if (status && status !== 'applied') {
    const matching = sql`select id ${notApplied(ctx, filter)}`
    // As an expression, so that these few are sorted, and not looked for among all orders by id.
    if (from || to || status === 'held') return sql`${matching} order by id + 0 desc limit ${reach}`
    // A lapsed order may still say "held". Each stored status is read by itself, in its index's order.
    const parts = (status === 'lapsed' ? ['held', 'lapsed'] : [status]).map(
      (stored) =>
        sql`select id from (${matching} and status = ${sql.lit(stored)} order by id desc limit ${reach}) as part`,
    )
    return sql.join(parts, sql` union all `)
  }
  if (from || to) return newestOfPeriod(ctx.db, filter, reach)
  return sql`select id from orders ${status ? sql`where status = 'applied'` : sql``}`
}

/** A page of ids, newest first, for a filter that passes `canCountByTotals`. */
export async function idsByTotals(ctx: AppContext, filter: OrderFilter, paging: Paging): Promise<Page<number>> {
  const total = await countOrders(ctx, filter)
  const offset = (paging.page - 1) * paging.page_size
  if (offset >= total) return { items: [], total }
  const { rows } = await sql<{ id: number }>`select id from (${newest(ctx, filter, offset + paging.page_size)}) as found
    order by id desc limit ${paging.page_size} offset ${offset}`.execute(ctx.db.reader)
  return { items: rows.map(({ id }) => id), total }
}
