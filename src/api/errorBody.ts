import { MESSAGES } from '@/domain/messages'
import { isRecord } from '@/domain/values'

export interface ErrorBody {
  /** What the server said that belongs to no field. */
  message?: string
  /** A machine-readable reason, where the server gives one. */
  code?: string
  fieldErrors: Record<string, string>
}

type Entry = [field: string, message: string]

const NOT_A_FIELD = new Set(['', 'non_field_errors', '__all__', 'base', 'body', 'message', 'error', 'detail'])
const SAYS_DUPLICATE = /already (exists|been taken|taken|in use)|must be unique|duplicate/i

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return value.trim() ? [value] : []
  if (Array.isArray(value)) return value.flatMap(textsIn)
  if (!isRecord(value)) return []
  return textsIn(value.message ?? value.msg ?? Object.values(value))
}

/** FastAPI gives `loc`; express-validator gives `path`, or `param` before its version 7. */
function fieldOf(item: unknown): string {
  if (!isRecord(item)) return ''
  const place = item.loc ?? item.path ?? item.param ?? item.field
  return [place].flat().find((step): step is string => typeof step === 'string' && step !== 'body') ?? ''
}

function entriesIn(errors: unknown): Entry[] {
  const paired = (field: string, value: unknown): Entry[] => textsIn(value).map((text) => [field, text])
  if (Array.isArray(errors)) return errors.flatMap((item) => paired(fieldOf(item), item))
  if (isRecord(errors)) return Object.entries(errors).flatMap(([field, value]) => paired(field, value))
  return paired('', errors)
}

/** Rails and Django REST put fields at the top, each with a list. */
const listsAtTop = (body: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(body).filter(([key, value]) => typeof value === 'object' && key !== 'error'))

const asSentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** Reads a refusal as Laravel, Rails, Django REST, FastAPI, express-validator or the bundled server writes it. */
export function readErrorBody(body: unknown): ErrorBody {
  const record = isRecord(body) ? body : { errors: Array.isArray(body) ? body : [] }
  const fields = new Map<string, string>()
  const general: string[] = []
  for (const [path, text] of entriesIn(record.errors ?? record.detail ?? listsAtTop(record))) {
    // "companies.3" and "companies[3]" are about the Companies field.
    const field = path.replace(/[.[].*/, '')
    if (NOT_A_FIELD.has(field)) general.push(asSentence(text))
    else if (!fields.has(field)) fields.set(field, asSentence(text))
  }
  // Beside field errors, `message` only repeats or sums them up.
  if (general.length === 0 && fields.size === 0) general.push(...textsIn(record.message ?? record.error).slice(0, 1))

  const message = general.join(' ') || undefined
  const aboutCode = fields.get('discount_code') ?? (message && /\bcode\b/i.test(message) ? message : '')
  if (SAYS_DUPLICATE.test(aboutCode)) fields.set('discount_code', MESSAGES.duplicateCode)
  return {
    message: general.length === 1 && aboutCode === message && fields.has('discount_code') ? undefined : message,
    code: typeof record.code === 'string' ? record.code : undefined,
    fieldErrors: Object.fromEntries(fields),
  }
}
