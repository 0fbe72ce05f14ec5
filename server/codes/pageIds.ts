// Finds which codes are on a page without reading many more than the page holds. A database's own planner either
// walks the sort order, which is slow when the matches all come late in it, or sorts every match, which is slow when
// they are many. So this tries a short walk, and otherwise starts from the matches.
import { sql, type RawBuilder } from 'kysely'
import { soughtText, splitSort, type CodeFilter, type Sort, type SortField } from '@/domain/codes/listQuery'
import { matchingGroups } from '../codeStore/groups'
import { containsText, searchSource } from '../db/codeSearch'
import type { AppContext } from '../context'
import { groupIds, inMatchingGroup, matchingCodes } from './matching'

/** How far past the page a walk looks before it gives up. */
const WALK_ROWS = 1500
/** So few matches that sorting them is quicker than any walk. */
const FEW_MATCHES = 500

export interface Slice {
  sort: Sort
  offset: number
  /** How many rows there are to find. */
  size: number
  /** Count from the end of the order, and give the rows in reverse. */
  isFromEnd: boolean
}

interface Order {
  key: RawBuilder<unknown>
  direction: RawBuilder<unknown>
  /** For an index over all codes, and for one within a group. */
  overall: RawBuilder<unknown>
  inGroup: RawBuilder<unknown>
}

function orderOf({ sort, isFromEnd }: Slice): Order {
  const { field, descending } = splitSort(sort)
  const keys: Record<SortField, string> = {
    created_at: 'id',
    name: 'name_key',
    discount_code: 'code',
    usage_count: 'usage_count',
    // No expiry comes last either way.
    expiration_date: `coalesce(expiration_date, '${descending ? '' : 'never'}')`,
  }
  const direction = descending === isFromEnd ? 'asc' : 'desc'
  const isUnique = field === 'created_at' || field === 'discount_code'
  const overall = `${keys[field]} ${direction}${isUnique ? '' : `, id ${direction}`}`
  // A group's codes all expire together.
  const inGroup = `group_id ${direction}, ${field === 'expiration_date' ? `id ${direction}` : overall}`
  return {
    key: sql.raw(keys[field]),
    direction: sql.raw(direction),
    overall: sql.raw(overall),
    inGroup: sql.raw(inGroup),
  }
}

/** Each of these gives rows of (id, sort_key) that include the page, if it can. */
type Plan = RawBuilder<unknown>

function walk(ctx: AppContext, filter: CodeFilter, { key, overall }: Order, reach: number): Plan {
  const sought = soughtText(filter.q)
  return sql`select id, sort_key
    from (select id, group_id, code, name_key, ${key} as sort_key from codes order by ${overall} limit ${reach * 2 + WALK_ROWS}) as walked
    where ${inMatchingGroup(ctx, filter)} and ${sought ? containsText(ctx.db, sought) : sql`true`}`
}

/** The first N codes can only be in the N groups whose own first code comes earliest, and among their first N. */
function fromGroups(ctx: AppContext, groups: Plan, { key, direction, overall, inGroup }: Order, reach: number): Plan {
  // With "=", PostgreSQL may walk the overall index looking for the group. Only the group's own index can serve this.
  const firstOf = (group: string, columns: RawBuilder<unknown>, count: number | RawBuilder<unknown>): Plan =>
    sql`(select ${columns} from codes where group_id between ${sql.ref(group)} and ${sql.ref(group)} order by ${inGroup} limit ${count})`
  if (ctx.db.engine === 'postgres') {
    const leading = sql`select matching.id as leader from ${groups} as matching,
      lateral ${firstOf('matching.id', sql`id, ${key} as sort_key`, sql`1`)} as head
      order by sort_key ${direction}, head.id ${direction} limit ${reach}`
    return sql`select id, sort_key from (${leading}) as leaders, lateral ${firstOf('leaders.leader', sql`id, ${key} as sort_key`, reach)} as led`
  }
  // SQLite has no lateral join. It finds the ids, and then the codes by them.
  const leading = sql`select group_id as leader from codes
    where id in (select ${firstOf('matching.id', sql`id`, sql`1`)} from ${groups} as matching) order by ${overall} limit ${reach}`
  return sql`select id, ${key} as sort_key from (${leading}) as leaders cross join codes on id in ${firstOf('leaders.leader', sql`id`, reach)}`
}

/** The groups carry their expiry and their size, so they alone show which of them the page can reach. */
function groupsByExpiry({ db, today }: AppContext, filter: CodeFilter, { key, direction }: Order, reach: number): Plan {
  const earlier = sql`sum(size) over (order by ${key} ${direction} groups between unbounded preceding and 1 preceding)`
  const ranked = matchingGroups(db.reader, filter, today).select(['id', earlier.as('earlier')])
  return sql`(select id from ${ranked} as ranked where coalesce(earlier, 0) < ${reach})`
}

function fromMatches(
  ctx: AppContext,
  filter: CodeFilter,
  slice: Slice,
  { key, direction }: Order,
  reach: number,
): Plan {
  const matches = sql`select id, ${key} as sort_key ${matchingCodes(ctx, filter)}`
  // "offset 0" stops PostgreSQL from turning this back into a walk.
  if (ctx.db.engine === 'postgres') return sql`${matches} offset 0`
  // SQLite's trigram index lists its matches by id, so for that order it can stop at the page.
  const isById = splitSort(slice.sort).field === 'created_at'
  return isById
    ? sql`${matches} order by ${searchSource(ctx.db, soughtText(filter.q)).id} ${direction} limit ${reach}`
    : matches
}

export async function pageIds(ctx: AppContext, filter: CodeFilter, slice: Slice, total: number): Promise<number[]> {
  const order = orderOf(slice)
  const reach = slice.offset + slice.size
  async function pageFrom(plan: Plan): Promise<number[]> {
    const page = sql<{ id: number }>`select id from (${plan}) as found
      order by sort_key ${order.direction}, id ${order.direction} limit ${slice.size} offset ${slice.offset}`
    return (await page.execute(ctx.db.reader)).rows.map(({ id }) => id)
  }

  const isSearch = soughtText(filter.q) !== ''
  const isByExpiry = splitSort(slice.sort).field === 'expiration_date'
  const walked = total > FEW_MATCHES && !isByExpiry ? await pageFrom(walk(ctx, filter, order, reach)) : []
  if (walked.length === slice.size) return walked
  if (isSearch) return pageFrom(fromMatches(ctx, filter, slice, order, reach))
  return pageFrom(
    fromGroups(ctx, isByExpiry ? groupsByExpiry(ctx, filter, order, reach) : groupIds(ctx, filter), order, reach),
  )
}
