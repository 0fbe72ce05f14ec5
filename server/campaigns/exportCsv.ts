import { codeColumns, codeLines, csvHeader, csvLine } from '@/domain/codes/csv'
import { soughtText, type CodeFilter } from '@/domain/codes/listQuery'
import { toCode } from '../codes/codeRows'
import { inMatchingGroup } from '../codes/matching'
import { holdsText } from '../codes/search'
import type { AppContext } from '../context'
import { yieldToEventLoop, lastIdOf } from '../db/database'
import { CODE_COLUMNS } from '../db/tables'
import { matchingRedemptions, withCodes, type RedemptionFilter } from '../orders/redemptions'

const IDS_AT_A_TIME = 2000

const REDEMPTION_COLUMNS = [
  'id',
  'discount_code',
  'company_id',
  'order_id',
  'amount',
  'discount_amount',
  'total',
  'status',
  'created_at',
] as const

/** Walks a table in short ranges of ids, so that memory stays flat and no query holds the database for long. */
async function* inRanges(
  { db }: AppContext,
  table: 'codes' | 'orders',
  header: string,
  linesOf: (after: number, upTo: number) => Promise<string>,
): AsyncGenerator<string> {
  const last = await lastIdOf(db.reader, table)
  yield header
  for (let after = 0; after < last; after += IDS_AT_A_TIME) {
    const lines = await linesOf(after, after + IDS_AT_A_TIME)
    if (lines) yield lines
    await yieldToEventLoop()
  }
}

/** Oldest first, so that importing the file keeps the order. */
export function exportCodes(ctx: AppContext, filter: CodeFilter): AsyncGenerator<string> {
  const { db } = ctx
  const columns = codeColumns('full')
  const sought = soughtText(filter.q)
  const matching = db.reader
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(inMatchingGroup(ctx, filter))
    .$if(sought !== '', (codes) => codes.where(holdsText(db, sought)))
  return inRanges(ctx, 'codes', csvHeader(columns), async (after, upTo) => {
    const rows = await matching.where('id', '>', after).where('id', '<=', upTo).orderBy('id').execute()
    return codeLines(rows.map(toCode), columns)
  })
}

export const exportRedemptions = (ctx: AppContext, filter: RedemptionFilter): AsyncGenerator<string> =>
  inRanges(ctx, 'orders', csvHeader(REDEMPTION_COLUMNS), async (after, upTo) => {
    const rows = await matchingRedemptions(ctx.db.reader, filter)
      .where('id', '>', after)
      .where('id', '<=', upTo)
      .orderBy('id')
      .execute()
    return (await withCodes(ctx, rows))
      .map((redemption) => csvLine(REDEMPTION_COLUMNS.map((column) => redemption[column])))
      .join('')
  })
