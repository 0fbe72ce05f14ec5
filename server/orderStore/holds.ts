// A hold reserves an order's discounts while its payment is under way. It is live while its rows in `order_discounts`
// have a `held_until` in the future. It is in none of a code's stored counts, so it can lapse with no write.
import { sql } from 'kysely'
import type { OwnHold } from '@/domain/orders/pricingContext'
import { isHeld } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { isAmong, sumOf, type Sql } from '../db/database'
import { runPrepared } from '../db/statements'
import type { Row } from '../db/tables'
import { periodOf } from './orderRecord'

/** Brings each locked code's `held_until` in step with its holds. */
export async function refreshHeldUntil({ db }: AppContext, tx: Sql, codeIds: readonly number[]): Promise<void> {
  if (codeIds.length === 0) return
  const statement = sql`update codes set held_until =
    (select max(held_until) from order_discounts where code_id = codes.id and held_until is not null)
    where ${isAmong(db, 'id', codeIds)}`
  await runPrepared(db, tx, statement)
}

/**
 * Clears `held_until` on these locked codes' lapsed holds, before their places are given to anyone else. Otherwise a
 * confirm that had waited for the lock, or came from an instance with a slower clock, could still find its hold live,
 * and the code's last place would be taken twice.
 */
export async function dropLapsedHolds(ctx: AppContext, tx: Sql, codes: readonly Row<'codes'>[]): Promise<void> {
  const withHolds = codes.filter(({ held_until }) => held_until !== null)
  if (withHolds.length === 0) return
  const ids = withHolds.map(({ id }) => id)
  const statement = sql`update order_discounts set held_until = null
    where ${isAmong(ctx.db, 'code_id', ids)} and held_until <= ${ctx.now.toISOString()}`
  await runPrepared(ctx.db, tx, statement)
  const freed = withHolds.filter((code) => !isHeld(code, ctx.now)).map(({ id }) => id)
  await refreshHeldUntil(ctx, tx, freed)
}

export interface Held {
  orders: number
  poisha: number
  /** Companies that hold the code and are not in its `usage_count` yet. */
  companies: number
}

/** What live holds take of a code, leaving out one company's if it is named. */
export async function sumLiveHolds(
  { db, now }: AppContext,
  from: Sql,
  code: Pick<Row<'codes'>, 'id' | 'held_until'>,
  exceptCompany: string | null = null,
): Promise<Held> {
  const none = { orders: 0, poisha: 0, companies: 0 }
  if (!isHeld(code, now)) return none
  const statement = sql<Held>`select count(*) as orders, ${sumOf('discount_poisha')} as poisha,
    count(distinct case when is_claim = 1 and coalesce((select uses from company_uses
      where code_id = held.code_id and company_id = held.company_id), 0) = 0 then company_id end) as companies
    from order_discounts as held where code_id = ${code.id} and held_until > ${now.toISOString()}
    ${exceptCompany === null ? sql`` : sql`and company_id <> ${exceptCompany}`}`
  return (await runPrepared(db, from, statement))[0] ?? none
}

const OF_HELD_ORDER = ['subscription_id', 'date', 'period_date', 'period_start', 'period_months'] as const

type HeldRow = Row<'order_discounts'> &
  Pick<Row<'orders'>, (typeof OF_HELD_ORDER)[number]> &
  Pick<Row<'codes'>, 'batch_id'>

export async function loadOwnHolds({ db, now }: AppContext, from: Sql, companyId: string): Promise<OwnHold[]> {
  // Subqueries and not a join, which PostgreSQL may turn into a walk over all orders.
  const statement = sql<HeldRow>`
    select order_pk, code_id, redemption_id, is_claim, spends, covered_months, discount_poisha,
      (select batch_id from codes where codes.id = code_id) as batch_id,
      ${sql.raw(OF_HELD_ORDER.map((column) => `(select ${column} from orders where id = order_pk) as ${column}`).join())}
    from order_discounts where company_id = ${companyId} and held_until > ${now.toISOString()}`
  return (await runPrepared(db, from, statement)).map((row) => ({
    holdId: row.order_pk,
    ...periodOf(row),
    subscriptionId: row.subscription_id,
    coveredMonths: row.covered_months ?? row.period_months,
    codeId: row.code_id,
    batchId: row.batch_id,
    redemptionId: row.redemption_id,
    isNewRedemption: row.is_claim === 1,
    spends: row.spends === 1,
    discountPoisha: row.discount_poisha,
  }))
}
