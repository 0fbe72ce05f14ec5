import { ApiError } from '@/api/ApiError'
import { request, type RequestOptions } from '@/api/http'
import { totalOf } from '@/api/replies'
import type { CodeId, DiscountCode } from '@/domain/codes/discountCode'
import type { Profile } from '@/domain/codes/fields'
import { listQueryParams, type ListQuery } from '@/domain/codes/listQuery'
import { loadCodes, partialListError, type LoadedCodes } from './codeList'
import { nameMissingCode, readCode, readCodeRows, type CodeList } from './codeReplies'
import { getOne } from './codeRoutes'

// Counting every match of a broad search would hold up its first page.
const COUNT_LIMIT = 1000

export interface CodePage extends LoadedCodes {
  /** How many codes match, over all pages. */
  total: number
  /** False when there are at least `total`. */
  isExact: boolean
}

/** Every code, from a five-route backend. It rejects if any page is missing. */
export async function listCodes(options?: RequestOptions): Promise<CodeList> {
  const list = await loadCodes(options)
  if (list.partial) throw partialListError(list)
  return list
}

/** One page, searched and sorted by the bundled server. */
export async function listCodePage(query: ListQuery, options?: RequestOptions): Promise<CodePage> {
  const params = { ...listQueryParams(query), page: query.page, count_limit: query.q ? COUNT_LIMIT : undefined }
  const response = await request({ url: '/discount-codes', params, ...options })
  if (!Array.isArray(response.data)) throw new ApiError('unreadable')
  return {
    ...readCodeRows(response.data, 'full'),
    total: totalOf(response),
    isExact: response.headers['x-total-count-exact'] !== 'false',
  }
}

export async function getCode(profile: Profile, id: CodeId, options?: RequestOptions): Promise<DiscountCode> {
  return readCode((await getOne(id, options).catch(nameMissingCode)).data, profile)
}
