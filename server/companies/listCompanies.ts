import { sql, type RawBuilder } from 'kysely'
import type { Company } from '@/domain/companies/company'
import { isRunning } from '@/domain/orders/periods'
import { lengthOf } from '@/domain/orders/offer'
import { readingsOf } from '@/domain/shared/typedText'
import type { AppContext } from '../context'
import { isAmong, type Page, type Paging } from '../db/database'
import { holdsId } from '../db/holdsId'
import { companyNameHolds, nameHolds, readCompanyNames } from '../orderStore/companyNames'
import { progressOf, PROGRESS_COLUMNS } from '../orderStore/orderRecord'

/** Counting stops here, or just past the page that is asked for. */
const MOST_COUNTED = 10_000

const IS_ON_A_CODE = sql`(select code_id from code_lists where list_id = list_companies.list_id limit 1) is not null`

type CompanyQuery = Paging & { q?: string; discount?: 'running' }
type CountedPage<T> = Page<T> & { isExact: boolean }

/** The `from` and `where` of each query that gives some of the companies. */
function sourcesOf(
  { today, now }: AppContext,
  query: CompanyQuery,
  matches: RawBuilder<unknown>,
): RawBuilder<unknown>[] {
  if (!query.discount)
    return [sql`customers where ${matches}`, sql`list_companies where ${matches} and ${IS_ON_A_CODE}`]
  return [
    sql`redemptions where ${matches} and runs_until > ${today}
      and (select end_time is null or end_time > ${now.toISOString()} from codes where id = code_id)`,
  ]
}

/** The same for the companies whose names hold the search. Each that has a name is in `customers`. */
const sourcesByName = (ctx: AppContext, query: CompanyQuery, q: string): RawBuilder<unknown>[] =>
  query.discount ? sourcesOf(ctx, query, companyNameHolds(ctx.db, q)) : [sql`customers where ${nameHolds(ctx.db, q)}`]

/** By id, except that one which is exactly the search comes first. */
async function findIds(ctx: AppContext, query: CompanyQuery): Promise<CountedPage<string>> {
  const { db } = ctx
  const { q = '', discount, page, page_size } = query
  const most = Math.max(MOST_COUNTED, page * page_size) + 1
  // When the companies with orders are by themselves too many to count, only the page has to be read.
  const past = db.reader
    .selectFrom('customers')
    .select('company_id')
    .orderBy('company_id')
    .limit(1)
    .offset(most - 1)
  const isPastCounting = !q && !discount && (await past.executeTakeFirst()) !== undefined
  const reach = isPastCounting ? page * page_size : most
  const isExactMatch = sql`company_id in (${sql.join(readingsOf(q))})`
  const firstOf = [
    ...sourcesOf(ctx, query, q ? holdsId(db, 'company_id', q) : sql`true`),
    ...sourcesOf(ctx, query, isExactMatch),
    ...(q ? sourcesByName(ctx, query, q) : []),
  ].map(
    (source) => sql`select company_id from
      (select distinct company_id from ${source} order by company_id limit ${reach}) as ids`,
  )
  const found = sql`(${sql.join(firstOf, sql` union `)}) as found`
  const { rows } = await sql<{ company_id: string; total: number }>`select company_id, count(*) over () as total
    from ${found} order by company_id <> ${q}, not ${isExactMatch}, company_id
    limit ${page_size} offset ${(page - 1) * page_size}`.execute(db.reader)
  const items = rows.map(({ company_id }) => company_id)
  if (isPastCounting) return { items, total: most, isExact: false }
  const isPastTheEnd = rows.length === 0 && page > 1
  const [{ total } = { total: 0 }] = isPastTheEnd
    ? (await sql<{ total: number }>`select count(*) as total from ${found}`.execute(db.reader)).rows
    : rows
  return { items, total: Math.min(total, most), isExact: total < most }
}

export async function describeCompanies(ctx: AppContext, ids: readonly string[]): Promise<Company[]> {
  const { db } = ctx
  const names = await readCompanyNames(db, ids)
  const billed = await db.reader
    .selectFrom('orders')
    .select(({ fn }) => ['company_id', fn.countAll<number>().as('orders'), fn.max('date').as('date')])
    .where(isAmong(db, 'company_id', ids))
    .groupBy('company_id')
    .execute()
  const open = await db.reader
    .selectFrom('redemptions')
    .innerJoin('codes', 'codes.id', 'code_id')
    .select(['company_id', ...PROGRESS_COLUMNS, 'discount_type', 'duration_type', 'duration_value', 'end_time'])
    .where(isAmong(db, 'company_id', ids))
    .where('runs_until', '>', ctx.today)
    .execute()
  const running = open.filter((row) => isRunning({ ...lengthOf(row), endTime: row.end_time }, progressOf(row), ctx))

  return ids.map((id) => {
    const { orders = 0, date = null } = billed.find(({ company_id }) => company_id === id) ?? {}
    const discounts = running.filter(({ company_id }) => company_id === id)
    const name = names.get(id) ?? null
    return { company_id: id, name, running_discounts: discounts.length, orders, last_order_date: date }
  })
}

export async function listCompanies(ctx: AppContext, query: CompanyQuery): Promise<CountedPage<Company>> {
  const { items: ids, ...count } = await findIds(ctx, query)
  return { items: await describeCompanies(ctx, ids), ...count }
}
