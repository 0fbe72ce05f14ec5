import type { AxiosResponse } from 'axios'
import { normaliseCode, type CodeId, type DeactivationMode, type DiscountCode } from '@/domain/codes/discountCode'
import { TERM_FIELDS, fieldLabel, type CodeTerms, type Profile, type TermField } from '@/domain/codes/fields'
import { isBlank, isRecord, sameValue } from '@/domain/shared/values'
import { messagesOf, type Message } from '@/i18n/message'
import writes from '@/locales/en/writes'
import { ApiError, failedWith } from '../client/ApiError'
import { readErrorBody } from '../client/errorBody'
import { request, wasRedirected } from '../client/http'
import { loadCodes } from './codeList'
import { nameMissingCode, readSavedCode } from './codeReplies'
import { getOne, urlForChanging, urlForCreating } from './codeRoutes'
import { isCodeRow, saysSuccess, throwIfRefusal, unwrap } from './envelope'

const writeMessage = messagesOf(writes)

// A write counts as done only when its reply says so. Any other reply is settled by reading the code again.

async function write(method: string, url: string, data?: object): Promise<AxiosResponse<unknown>> {
  const response = await request({ method, url, data })
  throwIfRefusal(response.data)
  return response
}

/** After a redirect, the reply may be to a GET of something else. */
const isPlainSuccess = (response: AxiosResponse<unknown>): boolean =>
  !wasRedirected(response) && ((response.data !== null && isBlank(response.data)) || saysSuccess(response.data))

function unconfirmed(cause?: unknown): never {
  throw new ApiError('unconfirmed', {}, { cause })
}

/** The failure of a write that did not land, in the backend's own words if its reply has any. */
function notStored({ data }: AxiosResponse<unknown>, message: Message): ApiError {
  const said = readErrorBody(typeof data === 'string' ? { message: data.slice(0, 300) } : data)
  const isData = Array.isArray(data) || isCodeRow(unwrap(data)) || (isRecord(data) && Array.isArray(data.results))
  const hasWords = !isData && !saysSuccess(data) && (said.message ?? Object.keys(said.fieldErrors).length > 0)
  return hasWords ? new ApiError('refused', said) : new ApiError('unconfirmed', { message })
}

const isSpelled = (spelling: unknown, terms: CodeTerms): boolean =>
  normaliseCode(String(spelling)) === normaliseCode(terms.discount_code)

// Enough to tell the new code from an older one with its spelling. Every backend returns these.
const TELLING_FIELDS: TermField[] = ['name', 'discount_amount_type', 'discount_value', 'discount_number_cap']

/** Gives undefined when the code was stored, but the reply does not say under which id. */
export async function createCode(profile: Profile, terms: CodeTerms): Promise<DiscountCode | undefined> {
  const response = await write('POST', profile === 'full' ? '/discount-codes' : await urlForCreating(), terms)
  const row = unwrap(response.data)
  if (isPlainSuccess(response) || (isCodeRow(row) && isSpelled(row.discount_code, terms)))
    return readSavedCode(row, { ...terms, usage_count: 0, created_at: new Date().toISOString() }, profile)

  const { codes, unreadable, partial } = await loadCodes().catch(unconfirmed)
  const stored = codes.find(
    (code) => isSpelled(code.discount_code, terms) && TELLING_FIELDS.every((field) => code[field] === terms[field]),
  )
  if (stored) return stored
  const failure = notStored(response, writeMessage('write.notCreated'))
  return failure.kind !== 'refused' && (partial || unreadable.length > 0) ? unconfirmed() : Promise.reject(failure)
}

export async function updateCode(
  profile: Profile,
  code: DiscountCode,
  terms: CodeTerms,
  mode?: DeactivationMode,
): Promise<DiscountCode> {
  const body = { ...terms, deactivation_mode: mode, version: code.version }
  const response = await write('PUT', await urlForChanging(code.id), body).catch(nameMissingCode)
  const expected = { ...code, ...terms }
  const savedAs = (row: unknown): DiscountCode => readSavedCode(row, expected, profile) ?? expected
  // A backend may tidy a value that it stores. One that comes back as it was before has not been stored.
  const unchangedIn = (row: unknown): TermField[] => {
    const saved = savedAs(row)
    return TERM_FIELDS.filter(
      (field) => !sameValue(expected[field], code[field]) && sameValue(saved[field], code[field]),
    )
  }

  // The bundled server's reply is always the code as stored.
  const row = unwrap(response.data)
  if (isCodeRow(row) ? profile === 'full' || unchangedIn(row).length === 0 : isPlainSuccess(response))
    return savedAs(isCodeRow(row) ? row : {})

  const current = unwrap((await getOne(code.id).catch(unconfirmed)).data)
  if (!isCodeRow(current)) return unconfirmed()
  const labels = unchangedIn(current).map(fieldLabel)
  if (labels.length === 0) return savedAs(current)
  throw notStored(response, writeMessage('write.notChanged', { fields: labels }))
}

async function isGone(id: CodeId): Promise<boolean> {
  try {
    const { data } = await getOne(id)
    // Some backends answer for a missing record with nothing, in place of a 404.
    if (isBlank(data) || (isRecord(data) && data.data === null)) return true
    return isCodeRow(unwrap(data)) ? false : unconfirmed()
  } catch (error) {
    return failedWith(error, 'not_found') || unconfirmed(error)
  }
}

/** A code that was already gone counts as deleted. */
export async function deleteCode(id: CodeId): Promise<void> {
  const message = writeMessage('write.notDeleted')
  const response = await write('DELETE', await urlForChanging(id)).catch(async (error: unknown) => {
    if (!failedWith(error, 'not_found')) throw error
    // A backend that lacks the route answers 404 too.
    if (!(await isGone(id))) throw new ApiError('unconfirmed', { message })
  })
  if (!response || isPlainSuccess(response)) return
  const { data } = response
  const saysDeleted =
    isCodeRow(unwrap(data)) || (isRecord(data) && /^Discount code deleted successfully\.?$/.test(String(data.message)))
  if ((saysDeleted && !wasRedirected(response)) || (await isGone(id))) return
  throw notStored(response, message)
}
