import { ApiError } from '@/api/ApiError'
import { isTermField } from '@/domain/codes/fields'
import { toEnglish } from '@/i18n/format'
import type { CodeRecord } from '../codeReplies'
import { writeMessage } from './writeReplies'
import { MODE_FIELD, buildBody, isOwnWrite, type WriteIntent, type WriteStyle } from './writeStyle'

// A backend may refuse the form of a request and not the change itself: say, a null, an unknown field, or PUT where it
// has only PATCH. Nothing was stored then, so the same change can safely be retried in another WriteStyle.

const MAX_ATTEMPTS = 5
const ABOUT_TYPE = /\bnull\b|\b(be|expected) (an? |of type )?"?(string|number|integer|array)\b/i
const ABOUT_UNKNOWN_FIELD = /additional prop|unknown|unrecogni[sz]ed|unexpected|extra (field|input)|not allowed/i

function errorTextOf({ serverMessage = '', fieldErrors }: ApiError): string {
  return toEnglish([serverMessage, ...Object.entries(fieldErrors)])
}

/** Not a 502, 503 or 504: behind such a reply, the write may still be running. */
const isAboutRequest = (error: ApiError): boolean => error.kind === 'refused' || error.status === 500

const rejectedTerms = (error: ApiError): string[] => Object.keys(error.fieldErrors).filter(isTermField)

function refusesNull(error: ApiError, body: CodeRecord): boolean {
  const complaints = [...Object.entries(error.fieldErrors).map(toEnglish), toEnglish(error.serverMessage ?? '')]
  const nullFields = Object.keys(body).filter((field) => body[field] === null)
  return complaints.some((text) => ABOUT_TYPE.test(text) && nullFields.some((field) => text.includes(field)))
}

function withoutNamedBackendFields(error: ApiError, { backendFields }: WriteStyle): Partial<WriteStyle>[] {
  const words = errorTextOf(error).split(/[^\w$]+/)
  const unnamed = backendFields.filter((key) => !words.includes(key))
  return unnamed.length < backendFields.length ? [{ backendFields: unnamed }] : []
}

/** The changes of style that might get past this refusal, the likeliest first. */
function fallbacksFor(error: ApiError, intent: WriteIntent, style: WriteStyle): Partial<WriteStyle>[] {
  if (isOwnWrite(intent)) return []
  // The code was read a moment ago, so a 404 says that the route is missing.
  if (intent.before && ['unsupported', 'not_found'].includes(error.kind))
    return [
      style.method === 'PUT' ? { method: 'PATCH', sendsUntouched: false } : { method: 'PUT', sendsUntouched: true },
    ]
  if (!isAboutRequest(error)) return []
  if (refusesNull(error, buildBody(intent, style))) return [{ nulls: 'omittedUnlessCleared' }, { nulls: 'omitted' }]

  const rejected = rejectedTerms(error)
  const words = errorTextOf(error)
  const sendsMode = intent.mode !== undefined && style.sendsMode
  const fallbacks = withoutNamedBackendFields(error, style)
  if (sendsMode && intent.mode === 'future_only' && rejected.length === 0) fallbacks.unshift({ sendsMode: false })
  if (words.includes(MODE_FIELD) || rejected.some((field) => field in intent.change)) return fallbacks
  if (rejected.length === 0 && ABOUT_UNKNOWN_FIELD.test(words))
    return sendsMode ? fallbacks : [...fallbacks, { backendFields: [] }]

  fallbacks.push({ values: 'contract', date: 'contract', nulls: 'sent', sendsUntouched: true })
  fallbacks.push({ values: 'asRead', date: 'asRead' })
  // Some backends want the id in the body too, and say no more than "Bad Request".
  if (error.status === 400 && rejected.length === 0 && /^(bad request)?$|\bid\b/i.test(words))
    fallbacks.push({ backendFields: [...style.backendFields, 'id'] })
  return fallbacks
}

/** A repair follows a write that was accepted, so only the fields that it adds can be the cause. */
const fallbacksForRepair = (error: ApiError, style: WriteStyle): Partial<WriteStyle>[] =>
  isAboutRequest(error) ? [...withoutNamedBackendFields(error, style), { backendFields: [] }] : []

/** A backend that refuses the mode cannot cancel running discounts. Not every one says that the mode is the cause. */
function explainRefusal(error: ApiError, { mode }: WriteIntent): ApiError {
  if (mode !== 'cancel_existing' || !isAboutRequest(error) || rejectedTerms(error).length > 0) return error
  const words = errorTextOf(error)
  const isCertain = words.includes(MODE_FIELD) || ABOUT_UNKNOWN_FIELD.test(words)
  const message = writeMessage(isCertain ? 'write.cannotCancel' : 'write.mayNotCancel', { reason: error.text })
  return new ApiError('refused', { message }, { cause: error })
}

/** Equal for two styles that give the same request. */
export const requestKey = (intent: WriteIntent, style: WriteStyle): string =>
  style.method + JSON.stringify(buildBody(intent, style))

/** Calls `write` with one style after another until the backend accepts one. No request is sent twice. */
export async function writeInAcceptedStyle<T>(
  intent: WriteIntent,
  first: WriteStyle,
  write: (style: WriteStyle) => Promise<T>,
  repair?: { storedRequests: ReadonlySet<string> },
): Promise<{ result: T; style: WriteStyle }> {
  const tried = new Set<string>()
  let failure: ApiError | undefined
  let style: WriteStyle | undefined = first
  while (style && tried.size < MAX_ATTEMPTS) {
    const current: WriteStyle = style
    tried.add(requestKey(intent, current))
    try {
      return { result: await write(current), style: current }
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      // Keep the first error when the other method turns out to be missing too: it says more.
      if (!failure || !['unsupported', 'not_found'].includes(error.kind)) failure = error
      style = (repair ? fallbacksForRepair(error, current) : fallbacksFor(error, intent, current))
        .map((fallback) => ({ ...current, ...fallback }))
        .find((next) => !tried.has(requestKey(intent, next)) && !repair?.storedRequests.has(requestKey(intent, next)))
    }
  }
  throw failure && explainRefusal(failure, intent)
}
