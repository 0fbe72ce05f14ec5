import { soughtText, type CodeFilter, type Sort } from '@/domain/codes/listQuery'
import { toCode, type StoredCode } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import { isAmong, type Page, type Paging } from '../db/database'
import { needsSampledSearch, newestMatches } from '../db/newestMatches'
import { countCodes, inMatchingGroup } from './matching'
import { pageIds } from './pageIds'

export interface CodeListing extends CodeFilter, Paging {
  sort: Sort
  /** Stop counting a search's matches here, or just past the page if that is further. */
  count_limit?: number
}

async function codesById({ db, now }: AppContext, ids: readonly number[]): Promise<StoredCode[]> {
  const rows = await db.reader
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(isAmong(db, 'id', ids))
    .execute()
  const byId = new Map(rows.map((row) => [row.id, toCode(row, now)]))
  return ids.flatMap((id) => byId.get(id) ?? [])
}

export async function listCodes(
  ctx: AppContext,
  listing: CodeListing,
): Promise<Page<StoredCode> & { isExact: boolean }> {
  const offset = (listing.page - 1) * listing.page_size
  // One past the limit, to tell "exactly 1000" from "more than 1000".
  const limit = listing.count_limit && Math.max(listing.count_limit, offset + listing.page_size) + 1
  const text = soughtText(listing.q)
  if (text && limit && listing.sort === '-created_at' && needsSampledSearch(ctx.db)) {
    const search = { text, isInScope: inMatchingGroup(ctx, listing) }
    const { items: ids, total } = await newestMatches(ctx.db, search, { offset, size: listing.page_size, limit })
    return { items: await codesById(ctx, ids), total, isExact: total !== limit }
  }

  const total = await countCodes(ctx, listing, limit)
  const isExact = !text || total !== limit
  const size = Math.min(listing.page_size, total - offset)
  if (size <= 0) return { items: [], total, isExact }

  // The last page is as quick as the first when it is read from the other end.
  const isFromEnd = isExact && offset > total / 2
  const ids = await pageIds(ctx, listing, {
    sort: listing.sort,
    size,
    offset: isFromEnd ? total - offset - size : offset,
    isFromEnd,
  })
  return { items: await codesById(ctx, isFromEnd ? ids.reverse() : ids), total, isExact }
}
