// Finds the ids of the codes on one page of the list. It looks among the first codes in sort order, and if the page is
// not there, starts from the matches instead. At a million codes a first page takes under 50 ms, search aside.
// A plain `order by … limit` takes up to 1600 ms on SQLite and 700 ms on PostgreSQL.
import { sql, type RawBuilder } from 'kysely'
import { soughtText, splitSort, type CodeFilter, type Sort, type SortField } from '@/domain/codes/listQuery'
import type { AppContext } from '../context'
import { searchSource } from '../db/codeSearch'
import { isInSubquery, lateralIds, withOptimizationFence } from '../db/subqueries'
import { groupIds, matchingCodes, passesFilter } from './matching'

/** How many rows `amongFirstCodes` reads beyond twice what the page needs. */
const SPARE_ROWS = 1500

export interface Slice {
  sort: Sort
  offset: number
  /** How many codes the page has, which on the last page may be fewer than the page size. */
  size: number
  /** Count the offset from the end of the order, and give the ids in reverse. */
  isFromEnd: boolean
}

type Direction = 'asc' | 'desc'

const directionOf = ({ sort, isFromEnd }: Slice): Direction =>
  splitSort(sort).descending === isFromEnd ? 'asc' : 'desc'

/** The terms of an `order by`. The last is always unique, so that no two pages overlap. */
function orderBy(slice: Slice): RawBuilder<unknown> {
  const { field, descending } = splitSort(slice.sort)
  const columns: Record<SortField, string[]> = {
    created_at: ['id'],
    name: ['name_key', 'id'],
    discount_code: ['code'],
    usage_count: ['usage_count', 'id'],
    // A code with no expiry comes last in either direction: '' sorts before every date, and 'never' after.
    expiration_date: [`coalesce(expiration_date, '${descending ? '' : 'never'}')`, 'id'],
  }
  return sql.raw(columns[field].map((column) => `${column} ${directionOf(slice)}`).join())
}

/** Filters only the codes at the start of the whole order. When most codes match, as they usually do, the page is there. */
function amongFirstCodes(ctx: AppContext, filter: CodeFilter, slice: Slice): RawBuilder<unknown> {
  const firstCodes = sql`select id, group_id, code, name_key, usage_count from codes
    order by ${orderBy(slice)} limit ${2 * (slice.offset + slice.size) + SPARE_ROWS}`
  return sql`select id from (${firstCodes}) as first_codes where ${passesFilter(ctx, filter)} order by ${orderBy(slice)}`
}

/** Finds every match through the search index, and sorts them. */
function amongSearchMatches(ctx: AppContext, filter: CodeFilter, slice: Slice): RawBuilder<unknown> {
  const { id } = searchSource(ctx.db, soughtText(filter.q))
  const matches = sql`select ${id} as id, code, name_key, usage_count, expiration_date ${matchingCodes(ctx, filter)}`
  // Unfenced, PostgreSQL walks all codes in sort order. At a million, finding an old batch then takes 4 times as long.
  return sql`select id from (${withOptimizationFence(ctx.db, matches)}) as matches order by ${orderBy(slice)}`
}

/** The `from` and `where` of a query for the first `count` codes of each group, read from the per-group indexes. */
function firstCodesOfGroups(
  { db }: AppContext,
  groups: RawBuilder<unknown>,
  slice: Slice,
  count: number,
): RawBuilder<unknown> {
  const direction = sql.raw(directionOf(slice))
  // A group's codes all expire on the same day, so that sort leaves them in order of id.
  const order = splitSort(slice.sort).field === 'expiration_date' ? sql`id ${direction}` : orderBy(slice)
  // "between" and not "=", with which PostgreSQL may walk an index of all codes, looking for this group's.
  const ofOneGroup = sql`(select id from codes where group_id between wanted.group_id and wanted.group_id
    order by group_id ${direction}, ${order} limit ${count})`
  return sql`from codes where ${isInSubquery(db, 'id', lateralIds(db, sql`(${groups}) as wanted`, 'codes', ofOneGroup))}`
}

/**
 * Merges the matching groups, each of which is indexed in every sort order. For the first 25 codes, it finds the 25
 * groups whose own first code sorts earliest, and then sorts the first 25 codes of each: 625 rows at most.
 */
function amongGroups(ctx: AppContext, filter: CodeFilter, slice: Slice): RawBuilder<unknown> {
  const needed = slice.offset + slice.size
  const matchingGroups = sql`select id as group_id from ${groupIds(ctx, filter)} as matching`
  const leadingGroups = sql`select group_id ${firstCodesOfGroups(ctx, matchingGroups, slice, 1)}
    order by ${orderBy(slice)} limit ${needed}`
  return sql`select id ${firstCodesOfGroups(ctx, leadingGroups, slice, needed)} order by ${orderBy(slice)}`
}

export async function pageIds(ctx: AppContext, filter: CodeFilter, slice: Slice): Promise<number[]> {
  async function readPage(sorted: RawBuilder<unknown>): Promise<number[]> {
    const page = sql<{ id: number }>`${sorted} limit ${slice.size} offset ${slice.offset}`
    return (await page.execute(ctx.db.reader)).rows.map(({ id }) => id)
  }

  // Expiry is the one sort with no index over all codes.
  if (splitSort(slice.sort).field !== 'expiration_date') {
    const ids = await readPage(amongFirstCodes(ctx, filter, slice))
    if (ids.length === slice.size) return ids
  }
  return readPage(soughtText(filter.q) ? amongSearchMatches(ctx, filter, slice) : amongGroups(ctx, filter, slice))
}
