// Reads what pricing needs to know about a company and its codes.
import { sql } from 'kysely'
import type { ExistingRedemption, NewCode, PricingContext } from '@/domain/orders/pricingContext'
import { isHeld, toOffer } from '../codeStore/codeRows'
import { endOfPeriod, firstDayOf } from '@/domain/orders/periods'
import { sum } from '@/domain/orders/pricing'
import type { AppContext } from '../context'
import type { Database, Sql } from '../db/database'
import { isOneOf, runPrepared, type Statement } from '../db/statements'
import { REDEMPTION_COLUMNS } from '../db/columns'
import type { Row } from '../db/tables'
import { billedColumn, parseBilled } from '../orderStore/billedOrders'
import { heldOn, holdsOf } from '../orderStore/holds'
import { codesWithIds, type Codes, type CodeSources, type CompanyCode } from '../orderStore/locks'
import type { OrderRequest } from '../orderStore/orderRequest'
import { givenOn, NO_END, periodOf, progressOf, type PeriodColumns } from '../orderStore/orderRecord'

/** The ordinary order that a mid-cycle one adds to, and the redemptions that reduced it. */
export interface Cycle extends PeriodColumns {
  id: number
  redemptionIds: number[]
}

/** `firstDayOf`, in SQL. */
const FIRST_DAY = sql<string>`coalesce(orders.period_start, orders.date)`

export async function cycleOf(from: Sql, request: OrderRequest): Promise<Cycle | undefined> {
  if (!request.isMidCycle) return undefined
  const order = await from
    .selectFrom('orders')
    .select(['id', 'date', 'period_start', 'period_months'])
    .where('company_id', '=', String(request.companyId))
    .where('subscription_id', request.subscriptionId === null ? 'is' : '=', request.subscriptionId)
    .where('mid_cycle', '=', 0)
    .where('status', '=', 'applied')
    .where(FIRST_DAY, '<=', firstDayOf(request))
    .orderBy(FIRST_DAY, 'desc')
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

/** An order that is being priced. */
export interface Pricing {
  request: OrderRequest
  cycle?: Cycle
}

/** The only redemptions that the order may use, unless it takes all that its company has running. */
const namedBy = ({ request, cycle }: Pricing): readonly number[] | undefined =>
  request.isMidCycle ? (cycle?.redemptionIds ?? []) : request.onlyRedemptions

/** Whether the redemption could reduce the order. */
export function isInScope(redemption: Row<'redemptions'>, order: Pricing): boolean {
  const { companyId, subscriptionId } = order.request
  return (
    namedBy(order)?.includes(redemption.id) ??
    (redemption.company_id === String(companyId) &&
      (redemption.runs_until ?? '') > firstDayOf(order.request) &&
      (redemption.subscription_id === null || redemption.subscription_id === subscriptionId))
  )
}

/** Queries for these columns of every redemption in the scope of one of the orders, and perhaps of a few more. */
function selectInScope(db: Database, columns: Statement, orders: readonly Pricing[]): Statement[] {
  const named = orders.flatMap((order) => namedBy(order) ?? [])
  const open = orders.filter((order) => !namedBy(order)).map(({ request }) => request)
  const conditions: Statement[] = named.length > 0 ? [isOneOf(db, 'id', named)] : []
  if (open.length > 0) {
    const companies = open.map(({ companyId }) => String(companyId))
    const subscriptions = open.flatMap(({ subscriptionId }) => subscriptionId ?? [])
    const [earliest] = open.map(firstDayOf).sort()
    conditions.push(sql`${isOneOf(db, 'company_id', companies)} and runs_until > ${earliest}
      and (subscription_id is null or ${isOneOf(db, 'subscription_id', subscriptions)})`)
  }
  return conditions.map((condition) => sql`select ${columns} from redemptions where ${condition}`)
}

/** A discount made by API cannot be claimed by typing its code. */
export const typedCodes = (db: Database, codes: readonly string[]): Statement =>
  sql`select id from codes where ${isOneOf(db, 'code', codes)} and source <> 'api'`

export const findTyped = (codes: Codes, typed: string): CompanyCode | undefined =>
  [...codes.values()].find(({ code, source }) => code === typed && source !== 'api')

/** The codes that these orders' prices can depend on. */
export function codesFor(db: Database, orders: readonly Pricing[]): CodeSources {
  const typed = [...new Set(orders.flatMap(({ request }) => request.codes))]
  const madeByApi = orders.flatMap(({ request }) => request.apiCodeId ?? [])
  return [
    ...(typed.length > 0 ? [typedCodes(db, typed)] : []),
    ...(madeByApi.length > 0 ? [codesWithIds(db, madeByApi)] : []),
    ...selectInScope(db, sql`code_id`, orders),
  ]
}

/** A hold that has to give way is released on all its codes, so a write locks these too. */
export const codesHeldBy = ({ db, now }: AppContext, companyIds: readonly string[]): Statement =>
  sql`select code_id from order_discounts where ${isOneOf(db, 'company_id', companyIds)} and held_until > ${now.toISOString()}`

/** Counts other companies' holds. The company's own are left to pricing. */
export async function asNewCode(ctx: AppContext, from: Sql, code: CompanyCode, companyId: string): Promise<NewCode> {
  const held = await heldOn(ctx, from, code, companyId)
  const offer = toOffer(code)
  const taken = {
    uses: code.uses,
    companies: code.usage_count + held.companies,
    poisha: code.given_poisha + held.poisha,
  }
  return { code: offer.code, offer, taken }
}

/** An ordinary order that was voided and reissued leaves its mid-cycle orders in the new one's cycle. */
async function cycleFor(
  from: Sql,
  request: OrderRequest,
  cycle: Cycle,
  redemptionId: number,
): Promise<ExistingRedemption['cycle']> {
  const period = periodOf(cycle)
  const rows = await from
    .selectFrom('order_discounts as discounts')
    .innerJoin('orders', 'orders.id', 'order_pk')
    .leftJoin('orders as ordinary', 'ordinary.id', 'orders.cycle_order_pk')
    .select(['order_pk', 'covered_months', 'discounts.discount_poisha', 'counted_on', 'held_until'])
    .where('redemption_id', '=', redemptionId)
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

export interface Running {
  redemption: Row<'redemptions'>
  /** For `parseBilled`. Null unless it is a discount in months that has started. */
  billed: string | null
}

const COLUMNS = sql.raw(REDEMPTION_COLUMNS.join())

/** Read after the codes were locked, since deactivating a code cancels its redemptions under that lock alone. */
export async function readRunning(
  db: Database,
  from: Sql,
  orders: readonly Pricing[],
  codes: Codes,
): Promise<Running[]> {
  if (codes.size === 0) return []
  const columns = sql`${COLUMNS}, case when runs_until <> ${sql.lit(NO_END)} then ${billedColumn(db)} end as billed`
  const queries = selectInScope(db, columns, orders)
  if (queries.length === 0) return []
  const statement = sql<Row<'redemptions'> & Pick<Running, 'billed'>>`${sql.join(queries, sql` union all `)}`
  return (await runPrepared(db, from, statement)).map(({ billed, ...redemption }) => ({ redemption, billed }))
}

/** `running` are those in the order's scope. It reads more only for holds, and for a mid-cycle order. */
export async function loadPricingContext(
  ctx: AppContext,
  from: Sql,
  { request, cycle }: Pricing,
  codes: Codes,
  running: readonly Running[],
): Promise<PricingContext> {
  const companyId = String(request.companyId)
  const newCodes: NewCode[] = []
  for (const typed of request.codes) {
    const code = findTyped(codes, typed)
    newCodes.push(code ? await asNewCode(ctx, from, code, companyId) : { code: typed })
  }
  if (request.apiCodeId) {
    const code = codes.get(request.apiCodeId)
    newCodes.push(code ? await asNewCode(ctx, from, code, companyId) : { code: '' })
  }

  const redemptions: ExistingRedemption[] = []
  for (const { redemption, billed } of running) {
    const { id, status, code_id, order_pk, invoices } = redemption
    const code = codes.get(code_id)
    // Only a preview, which locks nothing, can meet a claim that was made since it read the codes.
    if (!code) continue
    const [offer, progress] = [toOffer(code), progressOf(redemption)]
    redemptions.push({
      redemptionId: id,
      offer,
      progress,
      givenOn: givenOn(redemption, ctx.timeZone),
      // The `/redemptions` routes, which name their redemption, go by the calendar alone.
      billed: request.onlyRedemptions ? undefined : parseBilled(billed, offer, progress),
      stoppedAs: status === 'applied' ? undefined : status === 'cancelled' ? status : 'voided',
      awaitsMinimum: order_pk === null && invoices === 0,
      cycle: cycle && (await cycleFor(from, request, cycle, id)),
    })
  }

  const mayHold = [...codes.values()].some((code) => isHeld(code, ctx.now))
  return { newCodes, redemptions, ownHolds: mayHold ? await holdsOf(ctx, from, companyId) : [] }
}
