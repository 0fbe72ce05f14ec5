import { sql } from 'kysely'
import { monthsHad } from '@/domain/orders/monthsHad'
import { lengthOf } from '@/domain/orders/offer'
import { estimatePromised, type Promised, type RunningDiscounts } from '@/domain/reports/promised'
import type { AppContext } from '../context'
import { sumOf } from '../db/database'
import { latestOrder } from '../db/latestOrders'
import type { Row } from '../db/tables'
import { billedColumnOf, CAME_BY_REDEMPTIONS, parseBilled } from '../orderStore/billedOrders'
import { periodOf, progressOf, PROGRESS_COLUMNS, type ProgressColumns } from '../orderStore/orderRecord'

type Alike = Parameters<typeof lengthOf>[0] &
  Pick<Row<'codes'>, 'end_time'> &
  ProgressColumns & {
    date: string | null
    period_date: string | null
    period_start: string | null
    period_months: number
    /** For `parseBilled`: the orders of the latest one's subscription, where its months are counted. */
    billed: string | null
    is_named: number
    count: number
    poisha: number
  }

const ALIKE = sql.raw(
  `discount_type, duration_type, duration_value, end_time, ${PROGRESS_COLUMNS.join()},
  date, period_date, period_start, period_months`,
)

function toRunningDiscounts(row: Alike): RunningDiscounts {
  const { count, date, poisha } = row
  const [length, progress] = [{ ...lengthOf(row), endTime: row.end_time }, progressOf(row)]
  return {
    count,
    length,
    progress,
    latest: date === null ? null : { ...periodOf({ ...row, date }), poisha },
    monthsHad: monthsHad({ orders: parseBilled(row.billed, length, progress), isNamed: row.is_named === 1 }),
  }
}

export async function promisedOf(ctx: AppContext): Promise<Promised> {
  const latest = latestOrder(ctx.db)
  // Materialized, so that the orders are read in the order they were stored. Code by code takes nearly twice as long.
  const running = sql`running as materialized (
    select redemptions.id, redemptions.code_id, ${sql.raw(PROGRESS_COLUMNS.join())},
      date, period_date, period_start, period_months, orders.subscription_id as billed_subscription_id,
      ${CAME_BY_REDEMPTIONS} as came_by_redemptions, ${latest.poisha} as latest_poisha
    from redemptions ${latest.join} where runs_until > ${ctx.today})`
  // After one invoice, the count says no more than the calendar.
  const { rows } = await sql<Alike>`with ${running}
    select ${ALIKE}, count(*) as count, ${sumOf('latest_poisha')} as poisha,
      case when duration_type = 'months' and invoices > 1 and came_by_redemptions = 0
        then ${billedColumnOf(ctx.db, sql`billed_subscription_id`)} end as billed,
      case when billed_subscription_id is null then 0 else 1 end as is_named
    from running as redemptions join codes on codes.id = redemptions.code_id
    group by ${ALIKE}, billed, is_named`.execute(ctx.db.reader)
  return estimatePromised(rows.map(toRunningDiscounts), ctx)
}
