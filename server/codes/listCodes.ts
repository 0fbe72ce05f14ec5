import { sql, type RawBuilder } from 'kysely'
import { splitSort, type CodeFilter, type Sort, type SortField } from '@/domain/listQuery'
import type { Call } from '../call'
import { isAmong, type Page, type Paging, type Sql } from '../db/database'
import { toCode, type StoredCode } from './codeRows'
import { countMatching, matchingGroups } from './groups'
import { searchSource, soughtText } from './search'

export interface CodeListing extends CodeFilter, Paging {
  sort: Sort
  /** Stop counting a search's matches here, or just past the page if that is further. */
  count_limit?: number
}

function sortKey(sort: Sort): RawBuilder<unknown> {
  const { field, descending } = splitSort(sort)
  const keys: Record<SortField, string> = {
    created_at: 'id',
    name: 'name_key',
    discount_code: 'code',
    usage_count: 'usage_count',
    // No expiry comes last either way.
    expiration_date: `coalesce(expiration_date, '${descending ? '' : 'never'}')`,
  }
  return sql.raw(keys[field])
}

/** The `from` and `where` of a query for the codes that pass a filter. */
export function matchingCodes({ db, today }: Call, filter: CodeFilter): RawBuilder<unknown> {
  const inGroups = sql`group_id in ${matchingGroups(db.reader, filter, today).select('id')}`
  const sought = soughtText(filter.q)
  if (!sought) return sql`from codes where ${inGroups}`
  const { from, where } = searchSource(db, sought)
  return sql`from ${from} where ${where} and ${inGroups}`
}

export async function codesById(call: Call, from: Sql, ids: readonly number[]): Promise<StoredCode[]> {
  const rows = await from
    .selectFrom('codes')
    .selectAll()
    .where(isAmong(call.db, 'id', ids))
    .execute()
  const byId = new Map(rows.map((row) => [row.id, toCode(row)]))
  return ids.flatMap((id) => byId.get(id) ?? [])
}

export async function countCodes(call: Call, filter: CodeFilter, limit = Number.MAX_SAFE_INTEGER): Promise<number> {
  if (!soughtText(filter.q)) return countMatching(call.db.reader, filter, call.today)
  const counting = sql<{
    total: number
  }>`select count(*) as total from (select 1 ${matchingCodes(call, filter)} limit ${limit}) as found`
  return (await counting.execute(call.db.reader)).rows[0]?.total ?? 0
}

export async function listCodes(call: Call, listing: CodeListing): Promise<Page<StoredCode> & { isExact: boolean }> {
  const offset = (listing.page - 1) * listing.page_size
  const limit = listing.count_limit && Math.max(listing.count_limit, offset + listing.page_size) + 1
  const total = await countCodes(call, listing, limit)
  const direction = sql.raw(splitSort(listing.sort).descending ? 'desc' : 'asc')
  const { rows } = await sql<{ id: number }>`select codes.id ${matchingCodes(call, listing)}
    order by ${sortKey(listing.sort)} ${direction}, codes.id ${direction} limit ${listing.page_size} offset ${offset}`.execute(
    call.db.reader,
  )
  const items = await codesById(
    call,
    call.db.reader,
    rows.map(({ id }) => id),
  )
  return { items, total, isExact: !soughtText(listing.q) || total !== limit }
}
