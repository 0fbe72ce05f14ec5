// Which of a company's existing redemptions could reduce an order. Pricing decides whether they do.
import { sql } from 'kysely'
import { firstDayOf } from '@/domain/orders/periods'
import { REDEMPTION_COLUMNS } from '../db/columns'
import { isAmong, type Database, type Sql } from '../db/database'
import { isVisibleRedemption } from '../db/fragments'
import { runPrepared, type Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { billedColumn } from '../orderStore/billedOrders'
import { NO_END } from '../orderStore/orderRecord'
import type { OrderInCycle, RunningRedemption } from './pendingOrder'

/** The only redemptions that the order may use, unless it takes all that its company has running. */
const namedRedemptionIds = ({ request, cycle }: OrderInCycle): readonly number[] | undefined =>
  request.redemptionIds ?? (request.isMidCycle ? (cycle?.redemptionIds ?? []) : request.onlyRedemptions)

/** Whether the redemption could reduce the order. */
export function isInScope(redemption: Row<'redemptions'>, order: OrderInCycle): boolean {
  const { companyId, subscriptionId } = order.request
  return (
    namedRedemptionIds(order)?.includes(redemption.id) ??
    (redemption.company_id === String(companyId) &&
      (redemption.runs_until ?? '') > firstDayOf(order.request) &&
      (redemption.subscription_id === null || redemption.subscription_id === subscriptionId))
  )
}

/** `isInScope` in SQL, for several orders at once. With several it may select a few too many, so filter the rows. */
export function selectInScope(db: Database, columns: Statement, orders: readonly OrderInCycle[]): Statement[] {
  const named = orders.flatMap((order) => namedRedemptionIds(order) ?? [])
  const open = orders.filter((order) => !namedRedemptionIds(order)).map(({ request }) => request)
  const conditions: Statement[] = named.length > 0 ? [isAmong(db, 'id', named)] : []
  if (open.length > 0) {
    const companies = open.map(({ companyId }) => String(companyId))
    const subscriptions = open.flatMap(({ subscriptionId }) => subscriptionId ?? [])
    const [earliest] = open.map(firstDayOf).sort()
    conditions.push(sql`${isAmong(db, 'company_id', companies)} and runs_until > ${earliest}
      and (subscription_id is null or ${isAmong(db, 'subscription_id', subscriptions)})`)
  }
  return conditions.map(
    (condition) => sql`select ${columns} from redemptions where ${condition} and ${isVisibleRedemption(db)}`,
  )
}

const COLUMNS = sql.raw(REDEMPTION_COLUMNS.join())

/**
 * A write calls this after it has locked the codes, since deactivating a code cancels redemptions under the code's lock
 * alone.
 */
export async function loadRunning(
  db: Database,
  from: Sql,
  orders: readonly OrderInCycle[],
): Promise<RunningRedemption[]> {
  const columns = sql`${COLUMNS}, case when runs_until <> ${sql.lit(NO_END)} then ${billedColumn(db)} end as billed`
  const queries = selectInScope(db, columns, orders)
  if (queries.length === 0) return []
  const statement = sql<Row<'redemptions'> & Pick<RunningRedemption, 'billed'>>`${sql.join(queries, sql` union all `)}`
  return (await runPrepared(db, from, statement)).map(({ billed, ...redemption }) => ({ redemption, billed }))
}
