import { sql } from 'kysely'
import type { CompanyDiscount } from '@/domain/companies/company'
import { discountTermsOf } from '@/domain/orders/discountTerms'
import { toCode, type StoredCode } from '../codeStore/codeRows'
import { findCode } from '../codeStore/findCodes'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import { isAmong, pageOf, type Page, type Paging } from '../db/database'
import { describeRedemption } from '../orders/describeRedemption'
import { matchingRedemptions } from '../orders/listRedemptions'

type CompanyPaging = Paging & { company_id: string }

export async function readDiscount(ctx: AppContext, redemptionId: number): Promise<CompanyDiscount> {
  const redemption = await describeRedemption(ctx, redemptionId)
  const code = toCode(await findCode(ctx.db.reader, redemption.code_id), ctx.now)
  return { ...redemption, terms: discountTermsOf(code) }
}

/** Those that may still reduce an order come first, and then the newest. */
export async function listDiscounts(ctx: AppContext, query: CompanyPaging): Promise<Page<CompanyDiscount>> {
  const inOrder = matchingRedemptions(ctx.db.reader, query)
    .orderBy(sql`coalesce(runs_until, '') > ${ctx.today}`, 'desc')
    .orderBy('id', 'desc')
  const { items: rows, total } = await pageOf(inOrder, query)
  const items = []
  for (const { id } of rows) items.push(await readDiscount(ctx, id))
  return { items, total }
}

/** The codes that name the company, newest first. */
export async function listReservedCodes({ db, now }: AppContext, query: CompanyPaging): Promise<Page<StoredCode>> {
  const lists = db.reader.selectFrom('list_companies').select('list_id').where('company_id', '=', query.company_id)
  const newestFirst = db.reader
    .selectFrom('code_lists')
    .select('code_id')
    .where('list_id', 'in', lists)
    // As an expression, so that the company's lists are read, and not every code's by id.
    .orderBy(sql`code_id + 0`, 'desc')
  const { items, total } = await pageOf(newestFirst, query)
  const ids = items.map(({ code_id }) => code_id)
  const rows = await db.reader
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(isAmong(db, 'id', ids))
    .orderBy('id', 'desc')
    .execute()
  return { items: rows.map((row) => toCode(row, now)), total }
}
