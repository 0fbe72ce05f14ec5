import type { CodeId, CodeTerms, DeactivationMode, DiscountCode, Profile } from '@/domain/discountCode'
import { listQueryParams, type ListQuery } from '@/domain/listQuery'
import { MESSAGES } from '@/domain/messages'
import { ApiError, failedWith } from './ApiError'
import { readCode, readCodeList, readSavedCode, type CodeList } from './codeReplies'
import { request, type RequestOptions } from './http'
import { totalOf } from './replies'

const CODES = '/discount-codes'

const urlOf = (id: CodeId): string => `${CODES}/${encodeURIComponent(id)}`

function nameMissingCode(error: unknown): never {
  throw failedWith(error, 'not_found') ? new ApiError('not_found', { message: MESSAGES.codeNotFound }) : error
}

// Counting every match of a broad search would hold up its first page.
const COUNT_LIMIT = 1000

export interface CodePage extends CodeList {
  /** How many codes match, over all pages. */
  total: number
  /** False when there are at least `total`. */
  isExact: boolean
}

/** Every code, from a five-route backend. */
export async function listCodes(options?: RequestOptions): Promise<CodeList> {
  return readCodeList((await request({ url: CODES, ...options })).data, 'core')
}

/** One page, searched and sorted by the bundled server. */
export async function listCodePage(query: ListQuery, options?: RequestOptions): Promise<CodePage> {
  const params = { ...listQueryParams(query), page: query.page, count_limit: query.q ? COUNT_LIMIT : undefined }
  const response = await request({ url: CODES, params, ...options })
  return {
    ...readCodeList(response.data, 'full'),
    total: totalOf(response),
    isExact: response.headers['x-total-count-exact'] !== 'false',
  }
}

export async function getCode(profile: Profile, id: CodeId, options?: RequestOptions): Promise<DiscountCode> {
  return readCode((await request({ url: urlOf(id), ...options }).catch(nameMissingCode)).data, profile)
}

export async function createCode(profile: Profile, terms: CodeTerms): Promise<DiscountCode | undefined> {
  const { data } = await request({ method: 'POST', url: CODES, data: terms })
  return readSavedCode(data, { ...terms, usage_count: 0, created_at: new Date().toISOString() }, profile)
}

export async function updateCode(
  profile: Profile,
  code: DiscountCode,
  terms: CodeTerms,
  mode?: DeactivationMode,
): Promise<DiscountCode> {
  const body = { ...terms, deactivation_mode: mode, version: code.version }
  const { data } = await request({ method: 'PUT', url: urlOf(code.id), data: body }).catch(nameMissingCode)
  const expected = { ...code, ...terms }
  return readSavedCode(data, expected, profile) ?? expected
}

export async function deleteCode(id: CodeId): Promise<void> {
  await request({ method: 'DELETE', url: urlOf(id) }).catch(nameMissingCode)
}
