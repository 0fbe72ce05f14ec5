import { codeColumns, codeLines, csvHeader, csvLine } from '@/domain/csv'
import { soughtText, type CodeFilter } from '@/domain/listQuery'
import type { Call } from '../call'
import { toCode } from '../codes/codeRows'
import { inMatchingGroup } from '../codes/matching'
import { holdsText } from '../codes/search'
import { breathe, lastIdOf } from '../db/database'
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
  { db }: Call,
  table: 'codes' | 'orders',
  header: string,
  linesOf: (after: number, upTo: number) => Promise<string>,
): AsyncGenerator<string> {
  const last = await lastIdOf(db.reader, table)
  yield header
  for (let after = 0; after < last; after += IDS_AT_A_TIME) {
    const lines = await linesOf(after, after + IDS_AT_A_TIME)
    if (lines) yield lines
    await breathe()
  }
}

/** Oldest first, so that importing the file keeps the order. */
export function exportCodes(call: Call, filter: CodeFilter): AsyncGenerator<string> {
  const { db } = call
  const columns = codeColumns('full')
  const sought = soughtText(filter.q)
  const matching = db.reader
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(inMatchingGroup(call, filter))
    .$if(sought !== '', (codes) => codes.where(holdsText(db, sought)))
  return inRanges(call, 'codes', csvHeader(columns), async (after, upTo) => {
    const rows = await matching.where('id', '>', after).where('id', '<=', upTo).orderBy('id').execute()
    return codeLines(rows.map(toCode), columns)
  })
}

export const exportRedemptions = (call: Call, filter: RedemptionFilter): AsyncGenerator<string> =>
  inRanges(call, 'orders', csvHeader(REDEMPTION_COLUMNS), async (after, upTo) => {
    const rows = await matchingRedemptions(call.db.reader, filter)
      .where('id', '>', after)
      .where('id', '<=', upTo)
      .orderBy('id')
      .execute()
    return (await withCodes(call, rows))
      .map((redemption) => csvLine(REDEMPTION_COLUMNS.map((column) => redemption[column])))
      .join('')
  })
