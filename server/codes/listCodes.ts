import { soughtText, type CodeFilter, type Sort } from '@/domain/listQuery'
import type { Call } from '../call'
import { isAmong, type Page, type Paging } from '../db/database'
import { CODE_COLUMNS } from '../db/tables'
import { toCode, type StoredCode } from './codeRows'
import { countCodes } from './matching'
import { pageIds } from './pageIds'

export interface CodeListing extends CodeFilter, Paging {
  sort: Sort
  /** Stop counting a search's matches here, or just past the page if that is further. */
  count_limit?: number
}

async function codesById({ db }: Call, ids: readonly number[]): Promise<StoredCode[]> {
  const rows = await db.reader
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(isAmong(db, 'id', ids))
    .execute()
  const byId = new Map(rows.map((row) => [row.id, toCode(row)]))
  return ids.flatMap((id) => byId.get(id) ?? [])
}

export async function listCodes(call: Call, listing: CodeListing): Promise<Page<StoredCode> & { isExact: boolean }> {
  const offset = (listing.page - 1) * listing.page_size
  const limit = listing.count_limit && Math.max(listing.count_limit, offset + listing.page_size) + 1
  const total = await countCodes(call, listing, limit)
  const isExact = !soughtText(listing.q) || total !== limit
  const size = Math.min(listing.page_size, total - offset)
  if (size <= 0) return { items: [], total, isExact }

  // The last page is as quick as the first when it is read from the other end.
  const isFromEnd = isExact && offset > total / 2
  const ids = await pageIds(
    call,
    listing,
    { sort: listing.sort, size, offset: isFromEnd ? total - offset - size : offset, isFromEnd },
    total,
  )
  return { items: await codesById(call, isFromEnd ? ids.reverse() : ids), total, isExact }
}
