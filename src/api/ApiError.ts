import { toEnglish } from '@/i18n/format'
import { messagesOf, type Localizable } from '@/i18n/message'
import errors from '@/locales/en/errors'
import type { ErrorBody } from './errorBody'

export type FailureKind =
  | 'offline'
  | 'blocked'
  | 'timeout'
  | 'cancelled'
  | 'unauthorised'
  | 'forbidden'
  | 'not_found'
  | 'unsupported'
  | 'refused'
  | 'rate_limited'
  | 'server'
  | 'unreadable'
  | 'unconfirmed'
  | 'unexpected'

export const errorMessage = messagesOf(errors)

interface ApiErrorOptions extends ErrorOptions {
  status?: number
  signInUrl?: string
}

/** Every failed request becomes one of these. */
export class ApiError extends Error {
  readonly kind: FailureKind
  readonly code?: string
  /** What to show. `message` is the same in English, for the console. */
  readonly text: Localizable
  /** What the server said outside any field, if anything. */
  readonly serverMessage?: Localizable
  readonly fieldErrors: Record<string, Localizable>
  /** The reply's HTTP status, if it was not 2xx. */
  readonly status?: number
  /** The sign-in page that the backend pointed to, if it did. */
  readonly signInUrl?: string

  constructor(kind: FailureKind, body: Partial<ErrorBody> = {}, options?: ApiErrorOptions) {
    const text = body.message ?? Object.values(body.fieldErrors ?? {})[0] ?? errorMessage(`error.${kind}`)
    super(toEnglish(text), options)
    this.name = 'ApiError'
    this.kind = kind
    this.code = body.code
    this.text = text
    this.serverMessage = body.message
    this.fieldErrors = body.fieldErrors ?? {}
    this.status = options?.status
    this.signInUrl = options?.signInUrl
  }
}

export function kindOfStatus(status: number): FailureKind {
  if (status >= 500) return 'server'
  const kinds: Record<number, FailureKind> = {
    401: 'unauthorised',
    403: 'forbidden',
    404: 'not_found',
    405: 'unsupported',
    408: 'timeout',
    429: 'rate_limited',
  }
  return kinds[status] ?? 'refused'
}

/** For a `catch`: a fault of the panel's own is logged, and shown like any other failure. */
export function asApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error
  console.error(error)
  return new ApiError('unexpected', {}, { cause: error })
}

export const failedWith = (error: unknown, kind: FailureKind): boolean =>
  error instanceof ApiError && error.kind === kind
