// A mid-cycle order, such as a proration or an add-on, gets the discounts of the ordinary order that it adds to.
import { sql } from 'kysely'
import { endOfPeriod, firstDayOf } from '@/domain/orders/periods'
import { sum } from '@/domain/orders/pricing'
import type { ExistingRedemption } from '@/domain/orders/pricingContext'
import type { Sql } from '../db/database'
import { periodOf, type PeriodColumns } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import { NET_POISHA } from '../orderStore/refunds'

/** The ordinary order that a mid-cycle one adds to, and the redemptions that reduced it. */
export interface Cycle extends PeriodColumns {
  id: number
  redemptionIds: number[]
}

/** `firstDayOf`, in SQL. */
const FIRST_DAY = sql<string>`coalesce(orders.period_start, orders.period_date, orders.date)`

/**
 * The subscription's latest ordinary order that starts on or before this one. Undefined unless this one is mid-cycle.
 * Of several that start on one day, a reissue stays with the one that the old order added to.
 */
export async function findCycle(from: Sql, request: OrderRequest): Promise<Cycle | undefined> {
  if (!request.isMidCycle) return undefined
  const order = await from
    .selectFrom('orders')
    .select(['id', 'date', 'period_date', 'period_start', 'period_months'])
    .where('company_id', '=', String(request.companyId))
    .where('subscription_id', request.subscriptionId === null ? 'is' : '=', request.subscriptionId)
    .where('mid_cycle', '=', 0)
    .where('status', '=', 'applied')
    .where(FIRST_DAY, '<=', firstDayOf(request))
    .orderBy(FIRST_DAY, 'desc')
    .orderBy(sql`id = ${request.replaced?.order.cycle_order_pk ?? 0}`, 'desc')
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst()
  if (!order) return undefined
  const discounts = await from
    .selectFrom('order_discounts')
    .select('redemption_id')
    .where('order_pk', '=', order.id)
    .where('spends', '=', 1)
    .execute()
  return { ...order, redemptionIds: discounts.map(({ redemption_id }) => redemption_id) }
}

/**
 * What one redemption has given in this cycle so far, less refunds and any order that the request replaces. If an
 * ordinary order was voided and sent again, its mid-cycle orders count in the new one's cycle.
 */
export async function loadCycleUsage(
  from: Sql,
  request: OrderRequest,
  cycle: Omit<Cycle, 'redemptionIds'>,
  redemptionId: number,
): Promise<NonNullable<ExistingRedemption['cycle']>> {
  const period = periodOf(cycle)
  const rows = await from
    .selectFrom('order_discounts as discounts')
    .innerJoin('orders', 'orders.id', 'order_pk')
    .leftJoin('orders as ordinary', 'ordinary.id', 'orders.cycle_order_pk')
    .select(['order_pk', 'covered_months', NET_POISHA.as('discount_poisha'), 'counted_on', 'held_until'])
    .where('redemption_id', '=', redemptionId)
    .where('order_pk', '<>', request.replaced?.order.id ?? 0)
    .where('orders.subscription_id', request.subscriptionId === null ? 'is' : '=', request.subscriptionId)
    .where((where) =>
      where(sql`coalesce(orders.cycle_order_pk, orders.id)`, '=', cycle.id).or(
        where.and([
          where('ordinary.status', '=', 'voided'),
          where(FIRST_DAY, '>=', firstDayOf(period)),
          where(FIRST_DAY, '<', endOfPeriod(period)),
        ]),
      ),
    )
    .execute()
  return {
    ...period,
    coveredMonths: rows.find(({ order_pk }) => order_pk === cycle.id)?.covered_months ?? period.periodMonths,
    givenPoisha: sum(rows.map(({ counted_on, discount_poisha }) => (counted_on === null ? 0 : discount_poisha))),
    holdIds: rows.filter(({ held_until }) => held_until !== null).map(({ order_pk }) => order_pk),
  }
}
