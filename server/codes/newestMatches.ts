// A search as the panel asks it, on PostgreSQL. Its trigram index lists every match before it gives any, and only a
// match's row has its id. So the count and the page share one listing, and a sample shows which rows need not be read.
import { sql, type RawBuilder } from 'kysely'
import { soughtText, type CodeFilter } from '@/domain/codes/listQuery'
import { containsText } from '../db/codeSearch'
import type { AppContext } from '../context'
import type { Page } from '../db/database'
import { inMatchingGroup, matchingCodes } from './matching'

/** Every so many codes are sampled. The long stride comes first, and spares a narrow search the short one. */
const STRIDE = { long: 7993, short: 997 }
/** So many more sampled matches than `wanted` calls for, since a sample is only a guess. */
const SPARE = 4
/** So few codes that reading them all is quicker than the index's list of a text that most of them hold. */
const SHORT_WALK = 20_000

const LAST_ID = sql`(select max(id) from codes)`

interface IdRange {
  first: number
  last: number
}

/** The newest codes, among which there are probably at least so many matches. Undefined when there seem to be few. */
async function likelyRange(ctx: AppContext, filter: CodeFilter, wanted: number): Promise<IdRange | undefined> {
  const sampled = (stride: number): RawBuilder<unknown> => sql`select sampled
    from generate_series(${LAST_ID}, 1, ${sql.lit(-stride)}) as sampled,
      lateral (select group_id, code, name_key from codes where id = sampled offset 0) as code
    where ${containsText(ctx.db, soughtText(filter.q))}`
  const { rows } = await sql<
    IdRange | { first: null }
  >`select ${LAST_ID} as last, case when exists (${sampled(STRIDE.long)}) then (
    ${sampled(STRIDE.short)} and ${inMatchingGroup(ctx, filter)}
    limit 1 offset ${Math.floor(wanted / STRIDE.short) + SPARE - 1}) end as first`.execute(ctx.db.reader)
  return rows.find((row) => row.first !== null)
}

/** The `from` and `where` of a query for the matches from the first id on. */
function matchesIn(ctx: AppContext, filter: CodeFilter, { first, last }: IdRange): RawBuilder<unknown> {
  if (last - first <= SHORT_WALK)
    return sql`from codes where id >= ${first} and ${containsText(ctx.db, soughtText(filter.q))} and ${inMatchingGroup(ctx, filter)}`
  // With "or", the ids can only be read as a bitmap, which rules older matches out before their rows are read.
  // The planner takes a range whose ends it cannot see for a narrow one, and so always does read them.
  return sql`${matchingCodes(ctx, filter)}
    and (id between (select cast(${first} as bigint)) and ${LAST_ID} or id = ${first})`
}

/** A page of ids, newest first, and the number of matches up to a limit that lies past that page. */
export async function newestMatches(
  ctx: AppContext,
  filter: CodeFilter,
  { offset, size, limit }: { offset: number; size: number; limit: number },
): Promise<Page<number>> {
  async function among(matches: RawBuilder<unknown>): Promise<Page<number>> {
    // "offset 0" stops PostgreSQL from walking all codes by id.
    const { rows } = await sql<Page<number>>`select count(*) as total,
        coalesce(to_json((array_agg(id order by id desc))[${sql.lit(offset + 1)}:${sql.lit(offset + size)}]), '[]') as items
      from (select id from (select id ${matches} offset 0) as found
        order by id desc limit ${limit}) as newest`.execute(ctx.db.reader)
    return rows[0] as Page<number>
  }

  const range = await likelyRange(ctx, filter, limit)
  const newest = range && (await among(matchesIn(ctx, filter, range)))
  return newest?.total === limit ? newest : among(matchingCodes(ctx, filter))
}
