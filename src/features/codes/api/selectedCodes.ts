import type { RequestOptions } from '@/api/http'
import type { CodeId, DiscountCode } from '@/domain/codes/discountCode'
import { filterCodes, type CodeFilter } from '@/domain/codes/listQuery'
import { listCodes } from './discountCodes'

/** What an export or a bulk action applies to: codes picked by hand, or all that match a filter except some. */
export type SelectedCodes = { codes: DiscountCode[] } | { filter: CodeFilter; exceptIds?: CodeId[] }

/** For a five-route backend. A filter reads every code again, since the list on screen may be stale or lack pages. */
export async function loadSelectedCodes(
  selected: SelectedCodes,
  today: string,
  options?: RequestOptions,
): Promise<DiscountCode[]> {
  if ('codes' in selected) return selected.codes
  const leftOut = new Set(selected.exceptIds?.map(String))
  const { codes } = await listCodes(options)
  return filterCodes(codes, selected.filter, today).filter(({ id }) => !leftOut.has(String(id)))
}
