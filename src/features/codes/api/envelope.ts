import { ApiError } from '@/api/ApiError'
import { readErrorBody } from '@/api/errorBody'
import { isRecord } from '@/domain/shared/values'

// Many backends answer everything with status 200, and give the outcome in the body.

const NUMBERED = ['code', 'status', 'statusCode', 'status_code']
const FLAGGED = ['success', 'ok', 'status', 'result']

/** What a `{"data": …}` envelope holds, or the body itself. */
export const unwrap = (body: unknown): unknown =>
  isRecord(body) && isRecord(body.data) && !isCodeRow(body) ? body.data : body

/** Whether this is a stored code, however much of it. Its own `status` and `code` are no outcome. */
export const isCodeRow = (value: unknown): value is Record<string, unknown> & { discount_code: string | number } =>
  isRecord(value) && (value.id ?? value._id) != null && ['string', 'number'].includes(typeof value.discount_code)

/** Some backends keep a deleted code, and still show it by its id. */
export const isMarkedDeleted = (row: unknown): boolean =>
  isRecord(row) && Object.entries(row).some(([key, value]) => /deleted|archived|discarded/i.test(key) && value)

const numbersIn = (body: Record<string, unknown>): number[] =>
  NUMBERED.filter((key) => /^-?\d+$/.test(String(body[key]))).map((key) => Number(body[key]))

const flags = (body: Record<string, unknown>, words: RegExp): boolean =>
  FLAGGED.some((key) => words.test(String(body[key])))

const isFilled = (value: unknown): boolean =>
  typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : Boolean(value)

function saysFailure(body: unknown): boolean {
  if (!isRecord(body)) return false
  if (isFilled(body.errors)) return true
  if (isCodeRow(body)) return false
  return (
    isFilled(body.error) ||
    flags(body, /^(false|error|fail(ed|ure)?)$/i) ||
    numbersIn(body).some((code) => code < 0 || (code >= 400 && code < 600))
  )
}

/** A number other than these, such as 1, is success to one backend and failure to the next. So it says neither. */
export function saysSuccess(body: unknown): boolean {
  if (!isRecord(body) || body.data === false || isCodeRow(body)) return false
  const numbers = numbersIn(body)
  if (numbers.length > 0) return numbers.every((code) => code === 0 || (code >= 200 && code < 300))
  return flags(body, /^(true|ok|success)$/i)
}

/** Throws the refusal that a 2xx reply holds, if it holds one. */
export function throwIfRefusal(body: unknown): void {
  const refusal = [body, unwrap(body)].find(saysFailure)
  if (!isRecord(refusal)) return
  const kinds = { 401: 'unauthorised', 403: 'forbidden', 404: 'not_found' } as const
  const status = numbersIn(refusal).find((code): code is keyof typeof kinds => code in kinds)
  throw new ApiError(status ? kinds[status] : 'refused', readErrorBody(refusal))
}

/** For a message about a reply of the wrong shape. */
export function describeShape(body: unknown): string {
  if (!isRecord(body)) return JSON.stringify(body ?? '').slice(0, 80)
  return `{ ${Object.keys(body).slice(0, 12).join(', ')} }`
}
