import { sql } from 'kysely'
import { monthsHad } from '@/domain/orders/monthsHad'
import { lengthOf } from '@/domain/orders/offer'
import { estimatePromised, type Promised, type RunningDiscounts } from '@/domain/reports/promised'
import type { AppContext } from '../context'
import { sumOf } from '../db/database'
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
  // After one invoice, the count says no more than the calendar.
  const { rows } = await sql<Alike>`select ${ALIKE}, count(*) as count, ${sumOf('latest.discount_poisha')} as poisha,
      case when duration_type = 'months' and invoices > 1 and ${CAME_BY_REDEMPTIONS} = 0
        then ${billedColumnOf(ctx.db, sql`orders.subscription_id`)} end as billed,
      case when orders.subscription_id is null then 0 else 1 end as is_named
    from redemptions
    join codes on codes.id = redemptions.code_id
    left join orders on orders.id = (
      select order_pk from order_discounts as spent
      where redemption_id = redemptions.id and spends = 1 and counted_on is not null
      order by (select coalesce(period_start, period_date, date) from orders as billed where billed.id = spent.order_pk) desc,
        order_pk desc limit 1)
    left join order_discounts as latest on latest.order_pk = orders.id and latest.redemption_id = redemptions.id
    where runs_until > ${ctx.today} group by ${ALIKE}, billed, is_named`.execute(ctx.db.reader)
  return estimatePromised(rows.map(toRunningDiscounts), ctx)
}
