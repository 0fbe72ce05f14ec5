import { termsOf } from '@/domain/codes/discountCode'
import { changesBetween } from '@/domain/reports/audit'
import { audienceAmong, recordAudit, recordCreated } from '../audit/audit'
import { toCode } from '../codeStore/codeRows'
import type { InsertOptions } from '../codeStore/insertCodes'
import type { AppContext } from '../context'
import { isAmong, type Sql } from '../db/database'
import type { Row } from '../db/tables'

const MOST_RECORDED_IN_FULL = 1000
/** More than a batch's: these codes land all over the indexes, so every step writes most of the same pages again. */
const CODES_IN_A_STEP = 10_000

/** Starts each code's history. In a large import the entries leave out the terms, which would double what is written. */
async function recordHistory(ctx: AppContext, tx: Sql, rows: readonly Row<'codes'>[], total: number): Promise<void> {
  if (total > MOST_RECORDED_IN_FULL) {
    const ids = rows.map(({ id }) => id)
    return recordCreated(
      tx,
      tx
        .selectFrom('codes')
        .where(isAmong(ctx.db, 'id', ids))
        .orderBy('id'),
    )
  }

  const codes = rows.map((row) => toCode(row, ctx.now))
  await recordAudit(
    ctx,
    tx,
    codes.map((code) => ({
      action: 'created',
      // A deal is part of an import of discounts, which has its own entry in the feed.
      audience: code.source === 'api' ? 'code' : audienceAmong(codes.length),
      codeId: code.id,
      subject: code.discount_code,
      changes: changesBetween(undefined, termsOf(code)),
    })),
  )
}

/** How an import inserts so many new codes. */
export const importOptions = (ctx: AppContext, total: number): InsertOptions => ({
  codesInAStep: CODES_IN_A_STEP,
  recordEach: (tx, part) => recordHistory(ctx, tx, part, total),
})
