import { sql, type RawBuilder } from 'kysely'
import { soughtText, type CodeFilter } from '@/domain/listQuery'
import type { Call } from '../call'
import { countMatching, matchingGroups } from './groups'
import { searchSource } from './search'

export const groupIds = ({ db, today }: Call, filter: CodeFilter): RawBuilder<number> =>
  sql`${matchingGroups(db.reader, filter, today).select('id')}`

/** A check on each row. "is true" keeps a planner from making it a join, or from starting at the group indexes. */
export const inMatchingGroup = (call: Call, filter: CodeFilter): RawBuilder<boolean> =>
  sql`(group_id in ${groupIds(call, filter)}) is true`

/** The `from` and `where` of a query for the codes that pass a filter. */
export function matchingCodes(call: Call, filter: CodeFilter): RawBuilder<unknown> {
  const sought = soughtText(filter.q)
  if (!sought) return sql`from codes where group_id in ${groupIds(call, filter)}`
  const { from, where } = searchSource(call.db, sought)
  return sql`from ${from} where ${where} and ${inMatchingGroup(call, filter)}`
}

/** Only a search has to count its matches one by one, so only a search stops at the limit. */
export async function countCodes(call: Call, filter: CodeFilter, limit?: number): Promise<number> {
  if (!soughtText(filter.q)) return countMatching(call.db.reader, filter, call.today)
  const matches = sql`select 1 ${matchingCodes(call, filter)} ${limit ? sql`limit ${limit}` : sql``}`
  const { rows } = await sql<{ total: number }>`select count(*) as total from (${matches}) as found`.execute(
    call.db.reader,
  )
  return rows[0]?.total ?? 0
}
