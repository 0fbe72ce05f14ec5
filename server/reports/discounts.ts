import { sql, type RawBuilder } from 'kysely'
import { csvHeader, csvLine } from '@/domain/codes/csv'
import { isByDate, type ReportQuery, type ReportRow } from '@/domain/reports/discounts'
import { addDays } from '@/domain/shared/dateMath'
import { fromHundredths } from '@/domain/shared/money'
import { displayCode } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { chunksOf, isAmong, sumOf, yieldToEventLoop, type Database, type Page, type Paging } from '../db/database'
import { readCompanyNames } from '../orderStore/companyNames'
import { FIRST_DAY, LAST_DAY } from '../totals/dayTotals'
import { isReportedBetween, isVoidCountedBetween } from '../totals/reportDays'
import { spansOf } from '../totals/spans'

interface Sums {
  key: string
  orders: number
  billed: number
  given: number
  voided: number
  refunded: number
  /** The number of rows on all pages. */
  total: number
}

/** Sorts after every date. */
const AFTER_LAST_DAY = '9999-12-32'

const REFUNDED_OF_ORDER = sql`(select ${sumOf('refunds.discount_poisha')} from refunds where order_pk = orders.id)`

/** Rows of `key, orders, billed, given, voided, refunded`, to be summed by key. */
function partsOf({ by, from = FIRST_DAY, to = LAST_DAY }: ReportQuery): RawBuilder<unknown> {
  if (by === 'company')
    // A company has about one order a month, so its totals would be as many as its orders.
    return sql`select company_id as key, 1 as orders, amount_poisha as billed, discount_poisha as given, 0 as voided,
        0 as refunded from orders where ${isReportedBetween(from, to)} and applied_at is not null and discount_poisha > 0
      union all
      select company_id, 0, 0, 0, discount_poisha - ${REFUNDED_OF_ORDER}, 0 from orders
        where ${isVoidCountedBetween(from, to)} and applied_at is not null and discount_poisha > 0
      union all
      select company_id, 0, 0, 0, 0, discount_poisha from refunds where counted_on between ${from} and ${to}`

  const end = to === LAST_DAY ? AFTER_LAST_DAY : addDays(to, 1)
  const spans = by === 'code' ? spansOf(from, end) : [{ unit: 'day', start: from, end }]
  const key = sql.raw(isByDate(by) ? `substr(starts_on, 1, ${by === 'day' ? 10 : 7})` : 'key')
  const kind = isByDate(by) ? 'all' : by
  const selects = spans.flatMap((span) => {
    const ofKind = (wanted: string): RawBuilder<unknown> => sql`from discount_totals
      where kind = ${wanted} and unit = ${span.unit} and starts_on >= ${span.start} and starts_on < ${span.end}`
    return [
      sql`select ${key} as key, orders, order_poisha as billed, discount_poisha as given, voided_poisha as voided,
        0 as refunded ${ofKind(kind)}`,
      sql`select ${key}, 0, 0, 0, 0, discount_poisha ${ofKind(`${kind}_refunds`)}`,
    ]
  })
  return sql.join(selects, sql` union all `)
}

/** One statement, so that an order stored meanwhile is in all of a reply or in none of it. */
async function readSums({ reader }: Database, query: ReportQuery, paging?: Paging): Promise<Sums[]> {
  const { rows } = await sql<Sums>`select key, orders, billed, given, voided, refunded, count(*) over () as total from (
      select key, ${sumOf('orders')} as orders, ${sumOf('billed')} as billed, ${sumOf('given')} as given,
        ${sumOf('voided')} as voided, ${sumOf('refunded')} as refunded from (${partsOf(query)}) as parts group by key
    ) as sums where given > 0 or voided > 0 or refunded > 0
    order by ${isByDate(query.by) ? sql`key` : sql`given - voided - refunded desc, given desc, key`}
    ${paging ? sql`limit ${paging.page_size} offset ${(paging.page - 1) * paging.page_size}` : sql``}`.execute(reader)
  return rows
}

type Label = Pick<ReportRow, 'key' | 'code_id' | 'name' | 'company_name'>

async function labelsOf(db: Database, { by }: ReportQuery, keys: readonly string[]): Promise<(key: string) => Label> {
  if (by === 'plan') return (key) => ({ key: key || null })
  if (by === 'company') {
    const names = await readCompanyNames(db, keys)
    return (key) => ({ key, company_name: names.get(key) ?? undefined })
  }
  if (by !== 'code' && by !== 'batch') return (key) => ({ key })
  const isWanted = isAmong(db, 'id', keys.map(Number))
  if (by === 'batch') {
    const batches = await db.reader.selectFrom('batches').select(['id', 'name']).where(isWanted).execute()
    const names = new Map(batches.map(({ id, name }) => [String(id), name]))
    return (key) => ({ key: key ? Number(key) : null, name: names.get(key) ?? null })
  }
  const rows = await db.reader.selectFrom('codes').select(['id', 'name', 'code', 'source']).where(isWanted).execute()
  const codes = new Map(rows.map((code) => [String(code.id), code]))
  return (key) => {
    const code = codes.get(key)
    if (!code) throw new Error(`Code ${key} has been used, and so cannot be missing.`)
    return { key: displayCode(code), code_id: code.id, name: code.name }
  }
}

async function toRows(db: Database, query: ReportQuery, sums: readonly Sums[]): Promise<ReportRow[]> {
  const labelOf = await labelsOf(
    db,
    query,
    sums.map(({ key }) => key),
  )
  return sums.map(({ key, orders, billed, given, voided, refunded }) => ({
    ...labelOf(key),
    orders,
    amount: fromHundredths(billed),
    discount_amount: fromHundredths(given),
    voided_amount: fromHundredths(voided),
    refunded_amount: fromHundredths(refunded),
    net_amount: fromHundredths(given - voided - refunded),
  }))
}

export async function discountReport({ db }: AppContext, query: ReportQuery & Paging): Promise<Page<ReportRow>> {
  const sums = await readSums(db, query, isByDate(query.by) ? undefined : query)
  // A page past the end has no row to carry the count.
  const [counted] = sums.length === 0 && query.page > 1 ? await readSums(db, query, { page: 1, page_size: 1 }) : sums
  return { items: await toRows(db, query, sums), total: counted?.total ?? 0 }
}

/** Every row, under a first heading that names the grouping. */
export async function* exportDiscountReport({ db }: AppContext, query: ReportQuery): AsyncGenerator<string> {
  const sums = await readSums(db, query)
  // A released column keeps its place, so `refunded_amount` comes after `name`.
  const columns = [
    ...(['orders', 'amount', 'discount_amount', 'voided_amount', 'net_amount'] as const),
    ...(query.by === 'code' || query.by === 'batch' ? (['name'] as const) : []),
    'refunded_amount' as const,
    ...(query.by === 'company' ? (['company_name'] as const) : []),
  ]
  yield csvHeader([query.by, ...columns])
  for (const chunk of chunksOf(sums, 300)) {
    const rows = await toRows(db, query, chunk)
    yield rows.map((row) => csvLine([row.key, ...columns.map((column) => row[column])])).join('')
    await yieldToEventLoop()
  }
}
