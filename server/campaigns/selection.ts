import { sql, type RawBuilder } from 'kysely'
import type { CodeFilter } from '@/domain/codes/listQuery'
import { countCodes, matchingCodes } from '../codes/matching'
import type { AppContext } from '../context'
import { isAmong } from '../db/database'

/** The `from` and `where` of a query for the codes that pass a filter, but for those left out. */
export const selectedCodes = (
  ctx: AppContext,
  filter: CodeFilter,
  exceptIds: readonly number[] = [],
): RawBuilder<unknown> =>
  sql`${matchingCodes(ctx, filter)} ${exceptIds.length > 0 ? sql`and not (${isAmong(ctx.db, 'codes.id', exceptIds)})` : sql``}`

/** Not the matches less the ids, since a code that was left out may have stopped matching. */
export async function countSelected(
  ctx: AppContext,
  filter: CodeFilter,
  exceptIds: readonly number[] = [],
): Promise<number> {
  if (exceptIds.length === 0) return countCodes(ctx, filter)
  const { rows } = await sql<{
    total: number
  }>`select count(*) as total ${selectedCodes(ctx, filter, exceptIds)}`.execute(ctx.db.reader)
  return rows[0]?.total ?? 0
}
