// The applied orders that have spent a redemption, from which a subscription's months are counted. They are read as
// one JSON column beside the redemption, so that checkout makes no further trip for them.
import { sql } from 'kysely'
import type { BilledOrder } from '@/domain/orders/monthsHad'
import { monthsLeft, type Length, type Progress } from '@/domain/orders/periods'
import type { Database } from '../db/database'
import { jsonAggregate, jsonArray } from '../db/fragments'
import type { Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { periodOf, type PeriodColumns } from './orderRecord'

export type BilledRow = PeriodColumns &
  Pick<Row<'orders'>, 'subscription_id'> &
  Pick<Row<'order_discounts'>, 'covered_months'>

type Entry = [
  date: string,
  periodStart: string | null,
  periodMonths: number,
  coveredMonths: number | null,
  subscriptionId?: string | null,
]

const PERIOD = sql`coalesce(billed.period_date, billed.date), billed.period_start, billed.period_months,
  spent.covered_months`

/** Each order is looked up by a subquery, which PostgreSQL cannot turn into a walk over all orders. */
function jsonOf(db: Database, columns: Statement, condition: Statement): Statement<string | null> {
  const entry = sql`(select ${jsonArray(db, columns)}
    from orders as billed where billed.id = spent.order_pk and ${condition})`
  return sql`(select ${jsonAggregate(db, entry)} from order_discounts as spent
    where spent.redemption_id = redemptions.id and spent.spends = 1 and spent.counted_on is not null)`
}

/** A column for a query on `redemptions`. */
export const billedColumn = (db: Database): Statement<string | null> =>
  jsonOf(db, sql`${PERIOD}, billed.subscription_id`, sql`true`)

/** The same for one subscription, whose id is left out so that subscriptions billed alike have the same text. */
export const billedColumnOf = (db: Database, subscriptionId: Statement): Statement<string | null> =>
  jsonOf(db, PERIOD, sql`billed.subscription_id is not distinct from ${subscriptionId}`)

export function toBilledOrder(row: BilledRow, length: Length, progress: Progress): BilledOrder {
  // Earlier releases did not store what they covered, and went by the calendar alone.
  const coveredMonths =
    row.covered_months ?? Math.min(row.period_months, monthsLeft(length, progress, row.date) ?? Infinity)
  return { ...periodOf(row), subscriptionId: row.subscription_id, coveredMonths }
}

export const parseBilled = (json: string | null, length: Length, progress: Progress): BilledOrder[] =>
  (JSON.parse(json ?? '[]') as (Entry | null)[])
    .filter((entry) => entry !== null)
    .map(([date, period_start, period_months, covered_months, subscription_id = null]) =>
      toBilledOrder(
        { date, period_date: null, period_start, period_months, covered_months, subscription_id },
        length,
        progress,
      ),
    )

/** Whether an order came by a `/redemptions` route, which counts no months. Its `request` is JSON, and not a hash. */
export const CAME_BY_REDEMPTIONS = sql<number>`case when orders.request like '[%' then 1 else 0 end`
