import { sql } from 'kysely'
import { NO_FILTER } from '@/domain/codes/listQuery'
import type { StateFilter } from '@/domain/codes/state'
import { GIVEN_DAYS, type Overview, type Usage } from '@/domain/reports/usage'
import { addDays } from '@/domain/shared/dateMath'
import { fromHundredths } from '@/domain/shared/money'
import { findCode } from '../codes/codeStore'
import { countMatching } from '../codes/groups'
import type { AppContext } from '../context'
import { sumOf } from '../db/database'
import { heldOn } from '../orders/holds'

export async function usageOf(ctx: AppContext, codeId: number): Promise<Usage> {
  const { reader } = ctx.db
  const held = await heldOn(ctx, reader, await findCode(reader, codeId))
  const { rows: days } = await sql<{ day: string; redemptions: number; discount: number; amount: number }>`
    select day, ${sumOf('claims')} as redemptions, ${sumOf('given')} as discount, ${sumOf('billed')} as amount from (
      select counted_on as day, 0 as claims, discount_poisha as given, order_poisha as billed from order_discounts
        where code_id = ${codeId} and counted_on is not null
      union all
      select day, 1, 0, 0 from redemptions where code_id = ${codeId} and status in ('applied', 'cancelled')
    ) as events group by day order by day`.execute(reader)
  const total = (figure: 'redemptions' | 'discount' | 'amount'): number =>
    days.reduce((sum, day) => sum + day[figure], 0)
  return {
    redemptions: total('redemptions'),
    discount_amount: fromHundredths(total('discount')),
    order_amount: fromHundredths(total('amount')),
    holds: held.orders,
    held_amount: fromHundredths(held.poisha),
    days: days.map(({ day, redemptions, discount }) => ({
      date: day,
      redemptions,
      discount_amount: fromHundredths(discount),
    })),
  }
}

export async function overviewOf({ db, today }: AppContext): Promise<Overview> {
  const count = (state: StateFilter): Promise<number> => countMatching(db.reader, { ...NO_FILTER, state }, today)
  const { given } = await db.reader
    .selectFrom('order_discounts')
    .select(sumOf('discount_poisha').as('given'))
    .where('counted_on', '>', addDays(today, -GIVEN_DAYS))
    .where('counted_on', '<=', today)
    .executeTakeFirstOrThrow()
  return {
    live: await count('active'),
    expiring: await count('expiring'),
    nearly_used_up: await count('nearly_used_up'),
    given: fromHundredths(given),
  }
}
