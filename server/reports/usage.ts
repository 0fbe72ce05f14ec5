import { sql, type RawBuilder } from 'kysely'
import { NO_FILTER } from '@/domain/codes/listQuery'
import type { StateFilter } from '@/domain/codes/state'
import { GIVEN_DAYS, type Overview, type Usage } from '@/domain/reports/usage'
import { addDays } from '@/domain/shared/dateMath'
import { fromHundredths } from '@/domain/shared/money'
import { findCode } from '../codes/codeStore'
import { countMatching } from '../codes/groups'
import type { AppContext } from '../context'

// PostgreSQL sums bigints into a numeric, which its driver would give as text.
const sumOf = (column: string): RawBuilder<number> => sql`cast(coalesce(sum(${sql.ref(column)}), 0) as bigint)`

// A literal, so that the partial index applies.
const NOT_VOIDED = sql<boolean>`status <> 'voided'`

export async function usageOf({ db }: AppContext, codeId: number): Promise<Usage> {
  await findCode(db.reader, codeId)
  const days = await db.reader
    .selectFrom('orders')
    .select([
      'day',
      sql<number>`count(*) - count(redemption_id)`.as('redemptions'),
      sumOf('discount_poisha').as('discount'),
      sumOf('amount_poisha').as('amount'),
    ])
    .where('code_id', '=', codeId)
    .where(NOT_VOIDED)
    .where('reason', 'is', null)
    .groupBy('day')
    .orderBy('day')
    .execute()
  const total = (figure: 'redemptions' | 'discount' | 'amount'): number =>
    days.reduce((sum, day) => sum + day[figure], 0)
  return {
    redemptions: total('redemptions'),
    discount_amount: fromHundredths(total('discount')),
    order_amount: fromHundredths(total('amount')),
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
    .selectFrom('orders')
    .select(sumOf('discount_poisha').as('given'))
    .where(NOT_VOIDED)
    .where('day', '>', addDays(today, -GIVEN_DAYS))
    .executeTakeFirstOrThrow()
  return {
    live: await count('active'),
    expiring: await count('expiring'),
    nearly_used_up: await count('nearly_used_up'),
    given: fromHundredths(given),
  }
}
