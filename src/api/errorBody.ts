import { TERM_FIELDS, fieldLabel, isTermField } from '@/domain/codes/fields'
import { isRecord } from '@/domain/shared/values'
import { toEnglish } from '@/i18n/format'
import { isMessage, type Localizable } from '@/i18n/message'
import { errorMessage } from './ApiError'

export interface ErrorBody {
  /** What the server said that belongs to no field. */
  message?: Localizable
  /** A machine-readable reason, where the server gives one. */
  code?: string
  fieldErrors: Record<string, Localizable>
}

type Entry = [field: string, message: string]

const NOT_A_FIELD = new Set([
  '',
  'non_field_errors',
  '__all__',
  'base',
  'body',
  'message',
  'error',
  'detail',
  'data',
  '$',
])
const SAYS_DUPLICATE = /already (exists|been taken|taken|in use|registered)|must be unique|duplicate/i

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return value.trim() ? [value] : []
  if (Array.isArray(value)) return value.flatMap(textsIn)
  if (!isRecord(value)) return []
  return textsIn(value.message ?? value.msg ?? value.defaultMessage ?? Object.values(value))
}

/** FastAPI gives `loc`, and Ajv `instancePath`. express-validator gives `path`, or `param` before its version 7. */
function fieldOf(item: unknown): string {
  if (!isRecord(item)) return ''
  const place = item.loc ?? item.path ?? item.param ?? item.field ?? item.instancePath
  return [place].flat().find((step): step is string => typeof step === 'string' && step !== 'body') ?? ''
}

function entriesIn(errors: unknown): Entry[] {
  const paired = (field: string, value: unknown): Entry[] => textsIn(value).map((text) => [field, text])
  if (Array.isArray(errors)) return errors.flatMap((item) => paired(fieldOf(item), item))
  if (isRecord(errors)) return Object.entries(errors).flatMap(([field, value]) => paired(field, value))
  return paired('', errors)
}

/** Rails and Django REST put fields at the top, each with a list. An envelope may hold them in `data`. */
function listsIn(body: Record<string, unknown>): unknown {
  const { error, data, ...others } = body
  const held = [error, data].filter(isRecord).find((holder) => holder.errors ?? holder.details)
  if (held) return held.errors ?? held.details
  const entries = Object.entries({ ...(isRecord(data) && !('id' in data) ? data : {}), ...others })
  return Object.fromEntries(entries.filter(([, value]) => typeof value === 'object'))
}

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '')

/** "companies.3" and "companies[3]" are about Companies. ASP.NET also writes "DiscountValue" and "$.discount_value". */
function fieldAt(path: string): string {
  const steps = path.replace(/^\//, '').split(/[./[]/)
  const terms = steps.map((step) => TERM_FIELDS.find((field) => lettersOf(field) === lettersOf(step)))
  return terms.find(Boolean) ?? steps[0] ?? ''
}

/** NestJS sends a list of sentences as `message`, each of which starts with its field. */
function placeSentence(text: string): Entry {
  const [, start = '', name = ''] = /^(each value in )?(\w+)/.exec(text) ?? []
  const field = fieldAt(name)
  return isTermField(field)
    ? [field, start + toEnglish(fieldLabel(field)) + text.slice(start.length + name.length)]
    : ['', text]
}

const asSentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** The bundled server sends a key beside each of its English messages that the panel can translate. */
export const withKey = (english: string, keyed: unknown): Localizable =>
  isMessage(keyed) ? { ...keyed, english } : english

const LONGEST_PLAIN_TEXT = 300

/** A list is taken for a list of errors, and plain text for the message. A web page says nothing. */
function asRecord(body: unknown): Record<string, unknown> {
  if (isRecord(body)) return body
  if (typeof body !== 'string') return { errors: Array.isArray(body) ? body : [] }
  return /^\s*</.test(body) ? {} : { message: body.trim().slice(0, LONGEST_PLAIN_TEXT) }
}

/** Reads a refusal as the usual frameworks, or the bundled server, write it. */
export function readErrorBody(body: unknown): ErrorBody {
  const record = asRecord(body)
  const i18n = isRecord(record.i18n) ? record.i18n : {}
  const keys = isRecord(i18n.errors) ? i18n.errors : {}
  const fields = new Map<string, Localizable>()
  const general: string[] = []
  for (const [path, said] of entriesIn(record.errors ?? record.detail ?? listsIn(record))) {
    const [field, text] = path === 'message' ? placeSentence(said) : [fieldAt(path), said]
    if (NOT_A_FIELD.has(field)) general.push(asSentence(text))
    else if (!fields.has(field)) fields.set(field, withKey(asSentence(text), keys[path]))
  }
  // Beside field errors, `message` only repeats or sums them up.
  if (general.length === 0 && fields.size === 0)
    general.push(...textsIn([record.message, record.msg, record.error, record.title]).slice(0, 1))

  const message = general.join(' ') || undefined
  const aboutCode = toEnglish(fields.get('discount_code') ?? (message && /\bcode\b/i.test(message) ? message : ''))
  if (SAYS_DUPLICATE.test(aboutCode)) fields.set('discount_code', errorMessage('error.duplicateCode'))
  return {
    message:
      general.length === 1 && aboutCode === message && fields.has('discount_code')
        ? undefined
        : message && withKey(message, i18n.message),
    code: typeof record.code === 'string' ? record.code : undefined,
    fieldErrors: Object.fromEntries(fields),
  }
}
