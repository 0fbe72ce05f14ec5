import { codeColumns, codeLines, csvHeader } from '@/domain/codes/csv'
import type { CodeFilter } from '@/domain/codes/listQuery'
import { passesFilter } from '../codes/matching'
import { toCode } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import { inRanges } from '../db/inRanges'

/** Oldest first, so that importing the file keeps the order. */
export function exportCodes(
  ctx: AppContext,
  filter: CodeFilter,
  exceptIds: readonly number[] = [],
): AsyncGenerator<string> {
  const { db } = ctx
  const columns = codeColumns('full')
  const leftOut = new Set(exceptIds)
  const matching = db.reader.selectFrom('codes').select(CODE_COLUMNS).where(passesFilter(ctx, filter))
  return inRanges(db, 'codes', csvHeader(columns), async (after, upTo) => {
    const rows = await matching.where('id', '>', after).where('id', '<=', upTo).orderBy('id').execute()
    return codeLines(
      rows.filter(({ id }) => !leftOut.has(id)).map((row) => toCode(row, ctx.now)),
      columns,
    )
  })
}
