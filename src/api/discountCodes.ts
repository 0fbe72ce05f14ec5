import type { CodeId, CodeTerms, DeactivationMode, DiscountCode } from '@/domain/discountCode'
import { MESSAGES } from '@/domain/messages'
import { ApiError, failedWith } from './ApiError'
import { readCode, readCodeList, readSavedCode, type CodeList } from './codeReplies'
import { request, type RequestOptions } from './http'

const CODES = '/discount-codes'

const urlOf = (id: CodeId): string => `${CODES}/${encodeURIComponent(id)}`

function nameMissingCode(error: unknown): never {
  throw failedWith(error, 'not_found') ? new ApiError('not_found', { message: MESSAGES.codeNotFound }) : error
}

export async function listCodes(options?: RequestOptions): Promise<CodeList> {
  return readCodeList((await request({ url: CODES, ...options })).data)
}

export async function getCode(id: CodeId, options?: RequestOptions): Promise<DiscountCode> {
  return readCode((await request({ url: urlOf(id), ...options }).catch(nameMissingCode)).data)
}

export async function createCode(terms: CodeTerms): Promise<DiscountCode | undefined> {
  const { data } = await request({ method: 'POST', url: CODES, data: terms })
  return readSavedCode(data, { ...terms, usage_count: 0, created_at: new Date().toISOString() })
}

export async function updateCode(code: DiscountCode, terms: CodeTerms, mode?: DeactivationMode): Promise<DiscountCode> {
  const body = { ...terms, deactivation_mode: mode }
  const { data } = await request({ method: 'PUT', url: urlOf(code.id), data: body }).catch(nameMissingCode)
  const expected = { ...code, ...terms }
  return readSavedCode(data, expected) ?? expected
}

export async function deleteCode(id: CodeId): Promise<void> {
  await request({ method: 'DELETE', url: urlOf(id) }).catch(nameMissingCode)
}
