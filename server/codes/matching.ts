import { sql, type RawBuilder } from 'kysely'
import { soughtText, type CodeFilter } from '@/domain/codes/listQuery'
import { countMatching, matchingGroups } from '../codeStore/groups'
import { containsText, searchSource } from '../db/codeSearch'
import type { AppContext } from '../context'

/** A subquery for the ids of the groups that pass the filter, leaving its search aside. */
export const groupIds = ({ db, today }: AppContext, filter: CodeFilter): RawBuilder<number> =>
  sql`${matchingGroups(db.reader, filter, today).select('id')}`

/**
 * Whether a code passes the filter, leaving its search aside. "is true" keeps this a check on each row: a planner would
 * otherwise make it a join, or start from the groups.
 */
export const inMatchingGroup = (ctx: AppContext, filter: CodeFilter): RawBuilder<boolean> =>
  sql`(group_id in ${groupIds(ctx, filter)}) is true`

/** The whole filter as a check on each row, for a query that already has few rows. It uses no index. */
export function passesFilter(ctx: AppContext, filter: CodeFilter): RawBuilder<boolean> {
  const sought = soughtText(filter.q)
  return sought
    ? sql`${inMatchingGroup(ctx, filter)} and ${containsText(ctx.db, sought)}`
    : inMatchingGroup(ctx, filter)
}

/** The `from` and `where` of a query for the codes that pass a filter. */
export function matchingCodes(ctx: AppContext, filter: CodeFilter): RawBuilder<unknown> {
  const sought = soughtText(filter.q)
  if (!sought) return sql`from codes where group_id in ${groupIds(ctx, filter)}`
  const { from, where } = searchSource(ctx.db, sought)
  return sql`from ${from} where ${where} and ${inMatchingGroup(ctx, filter)}`
}

/** Only a search has to count its matches one by one, so only a search stops at the limit. */
export async function countCodes(ctx: AppContext, filter: CodeFilter, limit?: number): Promise<number> {
  if (!soughtText(filter.q)) return countMatching(ctx.db.reader, filter, ctx.today)
  const matches = sql`select 1 ${matchingCodes(ctx, filter)} ${limit ? sql`limit ${limit}` : sql``}`
  const { rows } = await sql<{ total: number }>`select count(*) as total from (${matches}) as found`.execute(
    ctx.db.reader,
  )
  return rows[0]?.total ?? 0
}
