import { sql } from 'kysely'
import { NO_FILTER } from '@/domain/codes/listQuery'
import type { StateFilter } from '@/domain/codes/state'
import { GIVEN_DAYS, type Overview, type Usage } from '@/domain/reports/usage'
import { addDays } from '@/domain/shared/dateMath'
import { fromHundredths } from '@/domain/shared/money'
import { findCode } from '../codeStore/findCodes'
import { countMatching } from '../codeStore/groups'
import type { AppContext } from '../context'
import { sumOf } from '../db/database'
import { sumLiveHolds } from '../orderStore/holds'
import { addUp, dayTotals, totalOver } from '../totals/dayTotals'

export async function usageOf(ctx: AppContext, codeId: number): Promise<Usage> {
  const { reader } = ctx.db
  const held = await sumLiveHolds(ctx, reader, await findCode(reader, codeId))
  const { rows: days } = await sql<{ day: string; redemptions: number; discount: number; amount: number }>`
    select starts_on as day, claims as redemptions, used_poisha as discount, used_order_poisha as amount
    ${dayTotals(ctx.db, { code_id: codeId })} and (claims > 0 or renewals > 0 or used_order_poisha > 0)
    order by starts_on`.execute(reader)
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

export async function renewalsOf(
  { db }: AppContext,
  codeId: number,
): Promise<{ orders: number; discount_amount: number }> {
  await findCode(db.reader, codeId)
  const { rows } = await sql<{ orders: number; given: number }>`select ${sumOf('renewals')} as orders,
    ${sumOf('renewal_poisha')} as given ${dayTotals(db, { code_id: codeId })}`.execute(db.reader)
  return { orders: rows[0]?.orders ?? 0, discount_amount: fromHundredths(rows[0]?.given ?? 0) }
}

export async function overviewOf({ db, today }: AppContext): Promise<Overview> {
  const count = (state: StateFilter): Promise<number> => countMatching(db.reader, { ...NO_FILTER, state }, today)
  const given = await addUp(db, [totalOver(db, 'used_poisha', { from: addDays(today, 1 - GIVEN_DAYS), to: today })])
  return {
    live: await count('active'),
    expiring: await count('expiring'),
    nearly_used_up: await count('nearly_used_up'),
    given: fromHundredths(given),
  }
}
