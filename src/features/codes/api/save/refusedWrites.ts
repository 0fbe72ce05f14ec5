import { ApiError } from '@/api/ApiError'
import { isTermField } from '@/domain/codes/fields'
import { toEnglish } from '@/i18n/format'
import type { CodeRecord } from '../codeReplies'
import { writeMessage } from './writeReplies'
import { MODE_FIELD, buildBody, type Intent, type WriteStyle } from './writeStyle'

// A backend may refuse how a write is put, and not what it asks for. Nothing was stored then, so the same intent can
// safely be sent in another style.

const MOST_TRIES = 5
const ABOUT_TYPE = /\bnull\b|\b(be|expected) (an? |of type )?"?(string|number|integer|array)\b/i
const ABOUT_UNKNOWN_FIELD = /additional prop|unknown|unrecogni[sz]ed|unexpected|extra (field|input)|not allowed/i

function wordsOf({ serverMessage = '', fieldErrors }: ApiError): string {
  return toEnglish([serverMessage, ...Object.entries(fieldErrors)])
}

/** Not a 502, 503 or 504: behind such a reply, the write may still be running. */
const isAboutRequest = (error: ApiError): boolean => error.kind === 'refused' || error.status === 500

const blamedTerms = (error: ApiError): string[] => Object.keys(error.fieldErrors).filter(isTermField)

function refusesNull(error: ApiError, body: CodeRecord): boolean {
  const complaints = [...Object.entries(error.fieldErrors).map(toEnglish), toEnglish(error.serverMessage ?? '')]
  const nullFields = Object.keys(body).filter((field) => body[field] === null)
  return complaints.some((text) => ABOUT_TYPE.test(text) && nullFields.some((field) => text.includes(field)))
}

function withoutNamedOwnFields(error: ApiError, { ownFields }: WriteStyle): Partial<WriteStyle>[] {
  const words = wordsOf(error).split(/[^\w$]+/)
  const unnamed = ownFields.filter((key) => !words.includes(key))
  return unnamed.length < ownFields.length ? [{ ownFields: unnamed }] : []
}

/** The changes of style that might get past this refusal, the likeliest first. */
function remediesFor(error: ApiError, intent: Intent, style: WriteStyle): Partial<WriteStyle>[] {
  // The code was read a moment ago, so a 404 says that the route is missing.
  if (intent.before && ['unsupported', 'not_found'].includes(error.kind))
    return [
      style.method === 'PUT' ? { method: 'PATCH', sendsUntouched: false } : { method: 'PUT', sendsUntouched: true },
    ]
  if (!isAboutRequest(error)) return []
  if (refusesNull(error, buildBody(intent, style))) return [{ nulls: 'omittedUnlessCleared' }, { nulls: 'omitted' }]

  const blamed = blamedTerms(error)
  const words = wordsOf(error)
  const sendsMode = intent.mode !== undefined && style.sendsMode
  const remedies = withoutNamedOwnFields(error, style)
  if (sendsMode && intent.mode === 'future_only' && blamed.length === 0) remedies.unshift({ sendsMode: false })
  if (words.includes(MODE_FIELD) || blamed.some((field) => field in intent.change)) return remedies
  if (blamed.length === 0 && ABOUT_UNKNOWN_FIELD.test(words))
    return sendsMode ? remedies : [...remedies, { ownFields: [] }]

  remedies.push({ values: 'contract', date: 'contract', nulls: 'sent', sendsUntouched: true })
  remedies.push({ values: 'asRead', date: 'asRead' })
  // Some backends want the id in the body too, and say no more than "Bad Request".
  if (error.status === 400 && blamed.length === 0 && /^(bad request)?$|\bid\b/i.test(words))
    remedies.push({ ownFields: [...style.ownFields, 'id'] })
  return remedies
}

/** A repair follows a write that was accepted, so only the fields that it adds can be the cause. */
const remediesForRepair = (error: ApiError, style: WriteStyle): Partial<WriteStyle>[] =>
  isAboutRequest(error) ? [...withoutNamedOwnFields(error, style), { ownFields: [] }] : []

/** A backend that refuses the mode cannot cancel running discounts. Not every one says that the mode is the cause. */
function explainRefusal(error: ApiError, { mode }: Intent): ApiError {
  if (mode !== 'cancel_existing' || !isAboutRequest(error) || blamedTerms(error).length > 0) return error
  const words = wordsOf(error)
  const isCertain = words.includes(MODE_FIELD) || ABOUT_UNKNOWN_FIELD.test(words)
  const message = writeMessage(isCertain ? 'write.cannotCancel' : 'write.mayNotCancel', { reason: error.text })
  return new ApiError('refused', { message }, { cause: error })
}

/** Equal for two styles that give the same request. */
export const requestKey = (intent: Intent, style: WriteStyle): string =>
  style.method + JSON.stringify(buildBody(intent, style))

/** Calls `write` with one style after another until the backend accepts one. No request is sent twice. */
export async function writeInAcceptedStyle<T>(
  intent: Intent,
  first: WriteStyle,
  write: (style: WriteStyle) => Promise<T>,
  repair?: { storedRequests: ReadonlySet<string> },
): Promise<{ result: T; style: WriteStyle }> {
  const tried = new Set<string>()
  let failure: ApiError | undefined
  let style: WriteStyle | undefined = first
  while (style && tried.size < MOST_TRIES) {
    const current: WriteStyle = style
    tried.add(requestKey(intent, current))
    try {
      return { result: await write(current), style: current }
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      // That the other method is missing too is no news.
      if (!failure || !['unsupported', 'not_found'].includes(error.kind)) failure = error
      style = (repair ? remediesForRepair(error, current) : remediesFor(error, intent, current))
        .map((remedy) => ({ ...current, ...remedy }))
        .find((next) => !tried.has(requestKey(intent, next)) && !repair?.storedRequests.has(requestKey(intent, next)))
    }
  }
  throw failure && explainRefusal(failure, intent)
}
