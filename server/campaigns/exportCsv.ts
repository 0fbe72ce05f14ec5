import { codeColumns, codeLines, csvHeader } from '@/domain/codes/csv'
import { soughtText, type CodeFilter } from '@/domain/codes/listQuery'
import { inMatchingGroup } from '../codes/matching'
import { toCode } from '../codeStore/codeRows'
import { containsText } from '../db/codeSearch'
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
  const sought = soughtText(filter.q)
  const matching = db.reader
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(inMatchingGroup(ctx, filter))
    .$if(sought !== '', (codes) => codes.where(containsText(db, sought)))
  return inRanges(db, 'codes', csvHeader(columns), async (after, upTo) => {
    const rows = await matching.where('id', '>', after).where('id', '<=', upTo).orderBy('id').execute()
    return codeLines(
      rows.filter(({ id }) => !leftOut.has(id)).map((row) => toCode(row, ctx.now)),
      columns,
    )
  })
}
