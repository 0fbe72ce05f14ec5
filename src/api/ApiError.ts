import type { ErrorBody } from './errorBody'

const PLAIN_MESSAGES = {
  offline: 'The server could not be reached. Check your connection and try again.',
  timeout: 'The server took too long to answer. Please try again.',
  cancelled: 'The request was cancelled.',
  unauthorised: 'You were signed out. Sign in, then try again.',
  forbidden: 'You do not have permission to do this. Ask an administrator for access.',
  not_found: 'The server could not find what was asked for.',
  unsupported: 'The server does not support this.',
  refused: 'The server refused the request.',
  rate_limited: 'Too many requests. Wait a moment and try again.',
  server: 'The server had a problem. Please try again later.',
  unreadable: 'The server sent a reply that the panel cannot read.',
  unconfirmed: 'The server did not confirm the change. It may have gone through, so check before repeating it.',
  unexpected: 'Something went wrong. Please try again.',
} as const

export type FailureKind = keyof typeof PLAIN_MESSAGES

/** Every failed request becomes one of these. Its message is fit to show. */
export class ApiError extends Error {
  readonly kind: FailureKind
  readonly code?: string
  /** What the server said outside any field, if anything. */
  readonly serverMessage?: string
  readonly fieldErrors: Record<string, string>

  constructor(kind: FailureKind, body: Partial<ErrorBody> = {}, options?: ErrorOptions) {
    super(body.message ?? Object.values(body.fieldErrors ?? {})[0] ?? PLAIN_MESSAGES[kind], options)
    this.name = 'ApiError'
    this.kind = kind
    this.code = body.code
    this.serverMessage = body.message
    this.fieldErrors = body.fieldErrors ?? {}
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
