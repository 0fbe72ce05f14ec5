import { sql, type RawBuilder } from 'kysely'
import type { DateRange } from '@/domain/reports/discounts'
import { sumOf, type Database } from '../db/database'
import { isInSubquery } from '../db/subqueries'
import type { Figure } from '../db/totalsUpsert'

export const [FIRST_DAY, LAST_DAY] = ['1000-01-01', '9999-12-31']

type Days = DateRange & { code_id?: number }

/**
 * The `from` and `where` of a query for the daily totals of one code, or else of all orders. The table is in order of
 * date, so a code is looked up on each day that has a total at all. That spares every order a second index.
 */
export function dayTotals(db: Database, { code_id, from = FIRST_DAY, to = LAST_DAY }: Days): RawBuilder<unknown> {
  const ofAll = sql`from discount_totals where kind = 'all' and unit = 'day' and starts_on between ${from} and ${to}`
  if (!code_id) return ofAll
  const days = sql`select distinct starts_on ${ofAll}`
  return sql`from discount_totals where kind = 'code' and unit = 'day' and key = ${String(code_id)}
    and ${isInSubquery(db, 'starts_on', days)}`
}

/** One figure over those days, as an expression. */
export const totalOver = (db: Database, figure: Figure, days: Days): RawBuilder<number> =>
  sql`(select ${sumOf(figure)} ${dayTotals(db, days)})`

/** Adds expressions up in one statement, so that an order stored meanwhile is in all of them or in none. */
export async function addUp({ reader }: Database, terms: readonly RawBuilder<number>[]): Promise<number> {
  const { rows } = await sql<{ total: number }>`select ${sql.join(terms, sql` + `)} as total`.execute(reader)
  return rows[0]?.total ?? 0
}
