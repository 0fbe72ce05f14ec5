// One redemption, with what it has given and what is left of it.
import { billingOf, monthsHad } from '@/domain/orders/monthsHad'
import type { Redemption, RedemptionDetail } from '@/domain/orders/order'
import {
  endOfMonths,
  endOfPeriod,
  firstDayOf,
  invoicesLeft,
  isRunning,
  monthsLeft,
  type Length,
  type Progress,
} from '@/domain/orders/periods'
import { sum } from '@/domain/orders/pricing'
import { fromHundredths } from '@/domain/shared/money'
import { toOffer } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import { CAME_BY_REDEMPTIONS, toBilledOrder, type BilledRow } from '../orderStore/billedOrders'
import { withCompanyName } from '../orderStore/companyNames'
import { isImported, periodOf, progressOf, statusOf } from '../orderStore/orderRecord'
import { findOrder, findRedemption } from '../orderStore/orderStore'
import { NET_POISHA } from '../orderStore/refunds'
import { withOrders } from '../orderStore/withOrders'

type Spent = BilledRow & { came_by_redemptions: number }

/** A month that has been billed is not left, even if it is yet to come. Of several subscriptions, the latest billed counts. */
function unbilledMonths(length: Length, progress: Progress, spent: readonly Spent[], today: string): number | null {
  const firstUnbilledDay = spent
    .map((order) => endOfPeriod(periodOf(order)))
    .reduce((latest, day) => (day > latest ? day : latest), today)
  const byCalendar = monthsLeft(length, progress, firstUnbilledDay)
  const latest = spent.toSorted((a, b) => firstDayOf(periodOf(a)).localeCompare(firstDayOf(periodOf(b)))).at(-1)
  if (length.months === null || byCalendar === null || !latest || latest.came_by_redemptions) return byCalendar
  const billed = spent.map((order) => toBilledOrder(order, length, progress))
  return Math.max(0, Math.min(byCalendar, length.months - monthsHad(billingOf(billed, latest.subscription_id))))
}

export async function describeRedemption(ctx: AppContext, id: number): Promise<RedemptionDetail> {
  const { reader } = ctx.db
  const row = await findRedemption(reader, id)
  const [redemption] = (await withOrders(ctx, [row])) as [Redemption]
  const applied = await reader
    .selectFrom('order_discounts as discounts')
    .innerJoin('orders', 'orders.id', 'order_pk')
    .select([NET_POISHA.as('discount_poisha'), 'spends', 'covered_months', 'subscription_id'])
    .select(['date', 'period_date', 'period_start', 'period_months', CAME_BY_REDEMPTIONS.as('came_by_redemptions')])
    .where('redemption_id', '=', id)
    .where('counted_on', 'is not', null)
    .orderBy('order_pk')
    .execute()
  const hasLapsed = row.status === 'held' && statusOf(await findOrder(reader, row.order_pk ?? 0), ctx.now) === 'lapsed'
  const status = hasLapsed ? 'lapsed' : row.status

  // A code that was only ever held may be gone.
  const code = await reader.selectFrom('codes').select(CODE_COLUMNS).where('id', '=', row.code_id).executeTakeFirst()
  const length = code ? toOffer(code) : { invoices: 0, months: null, endTime: null }
  const progress = progressOf(row)
  const spent = applied.filter(({ spends }) => spends)
  const importedPoisha = status === 'voided' ? 0 : (row.imported_poisha ?? 0)
  const unlessStopped = (left: number | null): number | null =>
    status === 'applied' || status === 'held' ? left : left && 0
  return {
    ...(await withCompanyName(ctx.db, redemption)),
    status,
    subscription_id: row.subscription_id,
    is_running: status === 'applied' && isRunning(length, progress, ctx),
    is_imported: isImported(row),
    given_amount: fromHundredths(importedPoisha + sum(applied.map(({ discount_poisha }) => discount_poisha))),
    invoices_used: row.invoices,
    invoices_left: unlessStopped(invoicesLeft(length, progress)),
    months_left: unlessStopped(unbilledMonths(length, progress, spent, ctx.today)),
    starts_on: row.starts_on,
    ends_on: endOfMonths(length, progress),
  }
}
