import { sql, type RawBuilder, type SelectQueryBuilder } from 'kysely'
import type { OrderStatus } from '@/domain/orders/order'
import type { REPORTED_AS } from '@/domain/orders/orderListFilter'
import type { AppContext } from '../context'
import { ORDER_COLUMNS } from '../db/columns'
import type { Database } from '../db/database'
import { holdsId } from '../db/holdsId'
import { isInSubquery } from '../db/subqueries'
import type { Row, Tables } from '../db/tables'
import { companyNameHolds } from '../orderStore/companyNames'
import { FIRST_DAY, LAST_DAY } from '../totals/dayTotals'
import { isReportedBetween, isVoidCountedBetween } from '../totals/reportDays'

export interface OrderFilter {
  /** Part of its order_id or its company's id or name. */
  q?: string
  order_id?: string
  company_id?: string
  code_id?: number
  batch_id?: number
  plan?: string
  status?: OrderStatus
  /** Only those that the report counts: by their own days, by those of their voids or their refunds, or by any. */
  in_report?: (typeof REPORTED_AS)[number]
  /** The report's rows with the key null. */
  without?: 'batch' | 'plan'
  from?: string
  to?: string
}

/** `statusOf`, in SQL. In literals, and with the condition of the partial index, so that it applies. */
export function hasStatus(status: OrderStatus, now: Date): RawBuilder<boolean> {
  const instant = now.toISOString()
  return {
    applied: sql<boolean>`status = 'applied'`,
    held: sql<boolean>`status <> 'applied' and status = 'held' and hold_until > ${instant}`,
    lapsed: sql<boolean>`status <> 'applied' and status in ('held', 'lapsed') and (status = 'lapsed' or hold_until <= ${instant})`,
    voided: sql<boolean>`status <> 'applied' and status = 'voided'`,
  }[status]
}

type IdRange = [after: number, upTo: number]

/** A list starts from the batch's codes. An export, which asks range by range, starts from the range's orders. */
function isOfBatch(db: Database, batchId: number, range?: IdRange): RawBuilder<boolean> {
  if (range)
    return sql`id in (select order_pk from order_discounts where order_pk > ${range[0]} and order_pk <= ${range[1]}
      and (select batch_id from codes where codes.id = code_id) = ${batchId})`
  const groups = sql`select id from code_groups where batch_id = ${batchId}`
  const codes = sql`select id from codes where ${isInSubquery(db, 'group_id', groups)}`
  return isInSubquery(db, 'id', sql`select order_pk from order_discounts where ${isInSubquery(db, 'code_id', codes)}`)
}

function hasPlan(plan: string, range?: IdRange): RawBuilder<boolean> {
  const inRange = range ? sql`and order_pk > ${range[0]} and order_pk <= ${range[1]}` : sql``
  return sql`id in (select order_pk from order_lines where plan = ${plan} ${inRange})`
}

/** Whether the very code, batch or plan that is asked about took something off, on an order that was applied. */
function gaveSomething({ code_id, batch_id, plan, without }: OrderFilter): RawBuilder<boolean> {
  const inDiscount = (condition: RawBuilder<unknown>): RawBuilder<unknown> => sql`exists (select 1 from order_discounts
    as part join codes on codes.id = part.code_id where part.order_pk = orders.id and part.discount_poisha > 0 and ${condition})`
  const inLine = (condition: RawBuilder<unknown>): RawBuilder<unknown> => sql`exists (select 1 from order_lines
    as line where line.order_pk = orders.id and line.discount_poisha > 0 and ${condition})`
  const conditions = [
    sql`applied_at is not null and orders.discount_poisha > 0`,
    code_id && inDiscount(sql`codes.id = ${code_id}`),
    batch_id && inDiscount(sql`batch_id = ${batch_id}`),
    plan && inLine(sql`plan = ${plan}`),
    without && (without === 'batch' ? inDiscount(sql`batch_id is null`) : inLine(sql`plan is null`)),
  ]
  return sql`${sql.join(conditions.filter(Boolean), sql` and `)}`
}

/** Whether a refund in the period took something back from the very code, batch or plan that is asked about. */
function wasRefunded(db: Database, filter: OrderFilter): RawBuilder<boolean> {
  const { code_id, batch_id, plan, without, from = FIRST_DAY, to = LAST_DAY } = filter
  const codeId = sql`(select code_id from order_discounts
    where order_discounts.order_pk = shares.order_pk and position = shares.discount_position)`
  const batchId = sql`(select batch_id from codes where codes.id = ${codeId})`
  const ofLine = sql`(select plan from order_lines
    where order_lines.order_pk = shares.order_pk and position = shares.line_position)`
  const conditions = [
    sql`shares.order_pk = refunds.order_pk and shares.number = refunds.number`,
    code_id && sql`${codeId} = ${code_id}`,
    batch_id && sql`${batchId} = ${batch_id}`,
    plan && sql`${ofLine} = ${plan}`,
    without && sql`${without === 'batch' ? batchId : ofLine} is null`,
  ]
  const refunds = sql`select order_pk from refunds where counted_on between ${from} and ${to}
    and exists (select 1 from refund_shares as shares where ${sql.join(conditions.filter(Boolean), sql` and `)})`
  return isInSubquery(db, 'id', refunds)
}

function isInPeriod(db: Database, filter: OrderFilter): RawBuilder<boolean> {
  const { in_report, from = FIRST_DAY, to = LAST_DAY } = filter
  if (!in_report) return sql`date between ${from} and ${to}`
  const [given, voided, refunded] = [
    isReportedBetween(from, to),
    isVoidCountedBetween(from, to),
    wasRefunded(db, filter),
  ]
  return { given, voided, refunded, either: sql<boolean>`(${given} or ${voided} or ${refunded})` }[in_report]
}

export function matchingOrders(
  { db, now }: AppContext,
  filter: OrderFilter,
  range?: IdRange,
): SelectQueryBuilder<Tables, 'orders', Row<'orders'>> {
  let orders = db.reader.selectFrom('orders').select(ORDER_COLUMNS)
  if (range) orders = orders.where('id', '>', range[0]).where('id', '<=', range[1])
  if (filter.q)
    orders = orders.where(
      sql<boolean>`(${holdsId(db, 'order_id', filter.q)} or ${holdsId(db, 'company_id', filter.q)}
        or ${companyNameHolds(db, filter.q)})`,
    )
  if (filter.batch_id) orders = orders.where(isOfBatch(db, filter.batch_id, range))
  if (filter.plan) orders = orders.where(hasPlan(filter.plan, range))
  if (filter.order_id) orders = orders.where('order_id', '=', filter.order_id)
  if (filter.company_id) orders = orders.where('company_id', '=', filter.company_id)
  if (filter.status) orders = orders.where(hasStatus(filter.status, now))
  if (filter.in_report || filter.without) orders = orders.where(gaveSomething(filter))
  if (filter.from || filter.to || filter.in_report) orders = orders.where(isInPeriod(db, filter))
  if (!filter.code_id) return orders
  // A join, since an order has a code at most once. It lets a page be read straight from the code's index.
  const ofCode = db.reader.selectFrom('order_discounts').select('order_pk').where('code_id', '=', filter.code_id)
  return orders.innerJoin(ofCode.as('of_code'), 'order_pk', 'id') as unknown as typeof orders
}
