import { isAxiosError, isCancel, type AxiosRequestConfig, type AxiosResponse } from 'axios'
import { settings } from '@/settings'
import { ApiError, errorMessage, kindOfStatus } from './ApiError'
import { http } from './axiosClient'
import { csrfHeaders } from './csrf'
import { readErrorBody } from './errorBody'
import { trackInFlight } from './inFlight'
import { explainNetworkFailure } from './networkFailure'
import { requestCredentials } from './requestCredentials'
import { withSignInAgain } from './signInAgain'
import { signInLinkTo } from './signInRedirect'

export interface RequestOptions {
  signal?: AbortSignal
  /** Keeps the request off the progress bar. */
  quiet?: boolean
}

type Request = RequestOptions &
  Pick<AxiosRequestConfig, 'method' | 'url' | 'params' | 'data' | 'timeout' | 'responseType'> & {
    headers?: Record<string, string>
  }

/** Work on 100,000 codes takes far longer than an ordinary request. */
export const LONG_TIMEOUT_MS = 300_000

// The bundled server's answers to a sign-in, which come with status 401 and 429.
const SIGN_IN_ERROR_CODES = ['wrong_password', 'too_many_attempts']

const isWrite = ({ method = 'GET' }: Request): boolean => method !== 'GET'

/** A download's refusal arrives as a file, like the download itself. */
async function bodyOf({ data }: AxiosResponse<unknown>): Promise<unknown> {
  if (!(data instanceof Blob)) return data
  return data
    .text()
    .then((text): unknown => JSON.parse(text))
    .catch(() => undefined)
}

const isWebPage = ({ data }: AxiosResponse<unknown>): boolean => typeof data === 'string' && /^\s*</.test(data)

const askedUrlOf = (config: AxiosRequestConfig): URL => new URL(http.getUri(config), location.href)

/** Where a request ended up, after any redirects. */
export function finalUrlOf({ config, request: xhr }: AxiosResponse<unknown>): URL {
  const reached = (xhr as XMLHttpRequest | undefined)?.responseURL
  return reached ? new URL(reached, location.href) : askedUrlOf(config)
}

export const wasRedirected = (response: AxiosResponse<unknown>): boolean =>
  finalUrlOf(response).href !== askedUrlOf(response.config).href

/** For a reply that is not data: the sign-in page that the backend redirected to, or named beside its 401. */
function signInPageOf(response: AxiosResponse<unknown>): string | undefined {
  const reached = finalUrlOf(response)
  const named: unknown = response.status === 401 && response.headers.location
  if (typeof named === 'string') return signInLinkTo(named, reached)
  // A redirect that adds a slash, or that leads from one code to the list, has not left the API.
  const hasLeftApi = wasRedirected(response) && !/\/(discount-codes(\/[^/]+)?|meta)\/?$/.test(reached.pathname)
  return hasLeftApi && response.status < 500 ? signInLinkTo(reached.href, reached) : undefined
}

async function errorFromResponse(response: AxiosResponse<unknown>, cause: unknown): Promise<ApiError> {
  const { status } = response
  const signInUrl = signInPageOf(response)
  if (signInUrl) return new ApiError('unauthorised', {}, { cause, status, signInUrl })

  const kind = kindOfStatus(status)
  const body = readErrorBody(await bodyOf(response))
  if (body.code && SIGN_IN_ERROR_CODES.includes(body.code)) return new ApiError('refused', body)
  // Only a validation error's message is meant for the admin. Others are bare ("Not Found") or a stack trace.
  const hasUsefulMessage = kind === 'refused' || (kind === 'forbidden' && !/^forbidden\.?$/i.test(String(body.message)))
  return new ApiError(kind, hasUsefulMessage ? body : { code: body.code }, { cause, status })
}

async function toApiError(error: unknown, config: Request): Promise<unknown> {
  if (isCancel(error)) return new ApiError('cancelled')
  if (!isAxiosError(error)) return error
  if (error.response) return errorFromResponse(error.response, error)
  if (error.code !== 'ETIMEDOUT') return explainNetworkFailure(config.method ?? 'GET', error)
  const message = errorMessage('error.writeTimeout')
  return new ApiError('timeout', isWrite(config) ? { message } : {}, { cause: error })
}

async function sendOnce({ quiet, ...asked }: Request): Promise<AxiosResponse<unknown>> {
  const config = { baseURL: settings.apiBaseUrl, ...asked }
  const { headers: authHeaders, ...auth } = await requestCredentials()
  const csrf = csrfHeaders(askedUrlOf(config), isWrite(config) && !!auth.withCredentials)
  const headers = { ...csrf, ...authHeaders, ...config.headers }
  const send = (): Promise<AxiosResponse<unknown>> =>
    http.request({ timeout: settings.requestTimeoutMs, ...auth, ...config, headers })

  const response = await (quiet ? send() : trackInFlight(send)).catch(async (error: unknown) => {
    throw await toApiError(error, config)
  })
  if (!isWebPage(response)) return response
  // A proxy or a sign-in page can answer any request with status 200.
  const signInUrl = signInPageOf(response)
  if (signInUrl) throw new ApiError('unauthorised', {}, { signInUrl })
  throw new ApiError('unreadable', { message: errorMessage('error.webPage') })
}

/** Rejects with an ApiError. */
export const request = (config: Request): Promise<AxiosResponse<unknown>> =>
  withSignInAgain(isWrite(config), () => sendOnce(config))
