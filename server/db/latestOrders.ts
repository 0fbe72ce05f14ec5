// Finds the applied order that last spent each of many redemptions. The two databases need it spelled differently, if
// they are to read only those redemptions' orders.
import { sql } from 'kysely'
import type { Database } from './database'
import type { Statement } from './statements'

const LATEST_SPENT = sql`from order_discounts as spent join orders as billed on billed.id = spent.order_pk
  where spent.redemption_id = redemptions.id and spent.spends = 1 and spent.counted_on is not null
  order by coalesce(billed.period_start, billed.period_date, billed.date) desc, spent.order_pk desc limit 1`

export interface LatestOrder {
  /** Follows `from redemptions`, and adds that order as `orders`. Its columns are null if there is none. */
  join: Statement
  /** What the redemption took off that order. */
  poisha: Statement<number | null>
}

// Given SQLite's form, PostgreSQL hashes every order there is, and runs the subquery twice for each redemption.
const ON_POSTGRES: LatestOrder = {
  join: sql`left join lateral (select billed.*, spent.discount_poisha as spent_poisha ${LATEST_SPENT}) as orders on true`,
  poisha: sql`orders.spent_poisha`,
}

// SQLite has no lateral join.
const ON_SQLITE: LatestOrder = {
  join: sql`left join orders on orders.id = (select spent.order_pk ${LATEST_SPENT})
    left join order_discounts as latest on latest.order_pk = orders.id and latest.redemption_id = redemptions.id`,
  poisha: sql`latest.discount_poisha`,
}

export const latestOrder = ({ engine }: Database): LatestOrder => (engine === 'postgres' ? ON_POSTGRES : ON_SQLITE)
