import { sql, type SelectQueryBuilder } from 'kysely'
import {
  MANY_UNKNOWN_CODES,
  type GuessingCompany,
  type RefusalTotal,
  type RefusedAttempt,
} from '@/domain/orders/refusedAttempts'
import { addDays } from '@/domain/shared/dateMath'
import type { AppContext } from '../context'
import { countOf, pageOf, sumOf, type Database, type Page, type Paging } from '../db/database'
import type { Tables } from '../db/tables'
import { withCompanyNames } from '../orderStore/companyNames'
import { firstDayKept } from './storeRefusals'

interface RefusalFilter {
  company_id?: string
  code_id?: number
}

function refusalsSince(
  db: Database,
  day: string,
  filter: RefusalFilter,
): SelectQueryBuilder<Tables, 'refusals', object> {
  let rows = db.reader.selectFrom('refusals').where('day', '>=', day)
  if (filter.company_id) rows = rows.where('company_id', '=', filter.company_id)
  if (filter.code_id) rows = rows.where('code_id', '=', filter.code_id)
  return rows
}

const LAST_AT = sql<string>`max(last_at)`.as('last_at')

export async function listRefusals(
  { db, today }: AppContext,
  query: RefusalFilter & Paging,
): Promise<Page<RefusedAttempt>> {
  const newestFirst = refusalsSince(db, firstDayKept(today), query)
    .select(['discount_code', 'code_id', 'company_id', 'reason', 'day', 'count', 'last_at'])
    .orderBy(sql`day desc, last_at desc, company_id, discount_code, reason`)
  const { items, total } = await pageOf(newestFirst, query)
  const rows = items.map((row) => ({
    ...row,
    discount_code: row.discount_code || null,
    company_id: row.company_id || null,
  }))
  return { items: await withCompanyNames(db, rows), total }
}

export const listRefusalReasons = ({ db, today }: AppContext, codeId: number): Promise<RefusalTotal[]> =>
  refusalsSince(db, firstDayKept(today), { code_id: codeId })
    .select(['reason', sumOf('count').as('count')])
    .select([sql<number>`count(distinct nullif(company_id, ''))`.as('companies'), LAST_AT])
    .groupBy('reason')
    .orderBy(sql`sum(count) desc, reason`)
    .execute()

/** Each attempt in a row that stands for many codes is taken for another code. */
const UNKNOWN_CODES = sql<number>`count(distinct nullif(discount_code, ''))
  + cast(sum(case when discount_code = '' then count else 0 end) as bigint)`

type Guessing = SelectQueryBuilder<{ guessing: GuessingCompany }, 'guessing', GuessingCompany>

function guessingCompanies(db: Database, today: string, filter: RefusalFilter = {}): Guessing {
  const guessing = refusalsSince(db, addDays(today, -1), filter)
    .where('reason', '=', 'not_found')
    .where('company_id', '<>', '')
    .select(['company_id', UNKNOWN_CODES.as('unknown_codes'), LAST_AT])
    // As an expression, so that two days' rows are read, and not all rows in the order of their companies.
    .groupBy(sql`company_id || '', company_id`)
    .having(UNKNOWN_CODES, '>=', MANY_UNKNOWN_CODES)
  return db.reader.selectFrom(guessing.as('guessing')).select(['company_id', 'unknown_codes', 'last_at'])
}

export async function listGuessingCompanies(
  { db, today }: AppContext,
  query: RefusalFilter & Paging,
): Promise<Page<GuessingCompany>> {
  const mostFirst = guessingCompanies(db, today, query).orderBy('unknown_codes', 'desc').orderBy('company_id')
  const { items, total } = await pageOf(mostFirst, query)
  return { items: await withCompanyNames(db, items), total }
}

export const countGuessingCompanies = (db: Database, today: string): Promise<number> =>
  countOf(guessingCompanies(db, today))
