// A search as the panel asks it, on PostgreSQL. Its trigram index lists every match before it gives any, and only a
// match's row has its id. So the count and the page share one listing, and a sample shows which rows need not be read.
import { sql, type RawBuilder } from 'kysely'
import { soughtText, type CodeFilter } from '@/domain/codes/listQuery'
import type { AppContext } from '../context'
import type { Page } from '../db/database'
import { inMatchingGroup, matchingCodes } from './matching'
import { holdsText } from './search'

/** Every so many codes are sampled. The long stride comes first, and spares a narrow search the short one. */
const STRIDE = { long: 7993, short: 997 }
/** So many more sampled matches than `wanted` calls for, since a sample is only a guess. */
const SPARE = 4

/** An id from which there are probably at least so many matches. Null when there seem to be few in all. */
async function likelyFloor(ctx: AppContext, filter: CodeFilter, wanted: number): Promise<number | null> {
  const sampled = (stride: number): RawBuilder<unknown> => sql`select sampled
    from generate_series((select max(id) from codes), 1, ${sql.lit(-stride)}) as sampled,
      lateral (select group_id, code, name_key from codes where id = sampled offset 0) as code
    where ${holdsText(ctx.db, soughtText(filter.q))}`
  const { rows } = await sql<{ id: number | null }>`select case when exists (${sampled(STRIDE.long)}) then (
    ${sampled(STRIDE.short)} and ${inMatchingGroup(ctx, filter)}
    limit 1 offset ${Math.floor(wanted / STRIDE.short) + SPARE - 1}) end as id`.execute(ctx.db.reader)
  return rows[0]?.id ?? null
}

/** A page of ids, newest first, and the number of matches up to a limit that lies past that page. */
export async function newestMatches(
  ctx: AppContext,
  filter: CodeFilter,
  { offset, size, limit }: { offset: number; size: number; limit: number },
): Promise<Page<number>> {
  async function among(condition: RawBuilder<unknown>): Promise<Page<number>> {
    // "offset 0" stops PostgreSQL from walking all codes by id.
    const { rows } = await sql<Page<number>>`select count(*) as total,
        coalesce(to_json((array_agg(id order by id desc))[${sql.lit(offset + 1)}:${sql.lit(offset + size)}]), '[]') as items
      from (select id from (select id ${matchingCodes(ctx, filter)} and ${condition} offset 0) as found
        order by id desc limit ${limit}) as newest`.execute(ctx.db.reader)
    return rows[0] as Page<number>
  }

  const floor = await likelyFloor(ctx, filter, limit)
  // With "or", the ids can only be read as a bitmap, which rules older matches out before their rows are read.
  const newest = floor === null ? undefined : await among(sql`(id > ${floor} or id = ${floor})`)
  return newest?.total === limit ? newest : among(sql`true`)
}
