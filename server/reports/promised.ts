import { sql } from 'kysely'
import { lengthOf } from '@/domain/orders/offer'
import { estimatePromised, type Promised, type RunningDiscounts } from '@/domain/reports/promised'
import type { AppContext } from '../context'
import { sumOf } from '../db/database'
import type { Row } from '../db/tables'
import { progressOf } from '../orders/orderRecord'

type Alike = Parameters<typeof lengthOf>[0] &
  Pick<Row<'codes'>, 'end_time'> &
  Pick<Row<'redemptions'>, 'invoices' | 'starts_on'> & {
    date: string | null
    period_months: number
    count: number
    poisha: number
  }

const ALIKE = sql.raw(
  'discount_type, duration_type, duration_value, end_time, invoices, starts_on, date, period_months',
)

export async function promisedOf(ctx: AppContext): Promise<Promised> {
  const { rows } = await sql<Alike>`select ${ALIKE}, count(*) as count, ${sumOf('latest.discount_poisha')} as poisha
    from redemptions
    join codes on codes.id = redemptions.code_id
    left join orders on orders.id = (
      select order_pk from order_discounts as spent
      where redemption_id = redemptions.id and spends = 1 and counted_on is not null
      order by (select date from orders as billed where billed.id = spent.order_pk) desc, order_pk desc limit 1)
    left join order_discounts as latest on latest.order_pk = orders.id and latest.redemption_id = redemptions.id
    where runs_until > ${ctx.today} group by ${ALIKE}`.execute(ctx.db.reader)
  const groups = rows.map((row): RunningDiscounts => ({
    count: row.count,
    length: { ...lengthOf(row), endTime: row.end_time },
    progress: progressOf(row),
    latest: row.date === null ? null : { date: row.date, periodMonths: row.period_months, poisha: row.poisha },
  }))
  return estimatePromised(groups, ctx)
}
