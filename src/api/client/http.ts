import axios, { type AxiosRequestConfig, type AxiosResponse } from 'axios'
import { settings } from '@/settings'
import { credentials } from '../credentials'
import { ApiError, errorMessage, failedWith, kindOfStatus } from './ApiError'
import { readErrorBody } from './errorBody'
import { counted } from './inFlight'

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

export const http = axios.create({
  baseURL: settings.apiBaseUrl,
  headers: { Accept: 'application/json' },
  // Otherwise a request that the browser stopped has the same code as one that timed out.
  transitional: { clarifyTimeoutError: true },
})

// The bundled server's answers to a sign-in, which come with status 401 and 429.
const WORDED_FOR_ADMINS = ['wrong_password', 'too_many_attempts']

let signInAgain = async (): Promise<boolean> => false

/** Names what to do when a request finds the admin signed out. It resolves with whether they are back. */
export const whenUnauthorised = (callback: () => Promise<boolean>): void => void (signInAgain = callback)

const isWrite = ({ method = 'GET' }: Request): boolean => method !== 'GET'

/** A download's refusal arrives as a file, like the download itself. */
async function bodyOf({ data }: AxiosResponse<unknown>): Promise<unknown> {
  if (!(data instanceof Blob)) return data
  return data
    .text()
    .then((text): unknown => JSON.parse(text))
    .catch(() => undefined)
}

async function failureOf(error: unknown, mayHaveLanded: boolean): Promise<unknown> {
  if (axios.isCancel(error)) return new ApiError('cancelled')
  if (!axios.isAxiosError(error)) return error
  if (error.response) {
    const kind = kindOfStatus(error.response.status)
    const body = readErrorBody(await bodyOf(error.response))
    if (body.code && WORDED_FOR_ADMINS.includes(body.code)) return new ApiError('refused', body)
    // Only a refusal's words are meant for the admin. Others are bare ("Not Found") or a stack trace.
    const isWorded = kind === 'refused' || (kind === 'forbidden' && !/^forbidden\.?$/i.test(String(body.message)))
    return new ApiError(kind, isWorded ? body : { code: body.code }, { cause: error })
  }
  if (error.code !== 'ETIMEDOUT') return new ApiError('offline', {}, { cause: error })
  const message = errorMessage('error.writeTimeout')
  return new ApiError('timeout', mayHaveLanded ? { message } : {}, { cause: error })
}

// A proxy or a sign-in page can answer any request with status 200.
const isWebPage = ({ data }: AxiosResponse<unknown>): boolean => typeof data === 'string' && /^\s*</.test(data)

const askedUrlOf = (config: AxiosRequestConfig): URL => new URL(http.getUri(config), location.href)

/** Where a request ended up, after any redirects. */
export function finalUrlOf({ config, request: xhr }: AxiosResponse<unknown>): URL {
  const reached = (xhr as XMLHttpRequest | undefined)?.responseURL
  return reached ? new URL(reached, location.href) : askedUrlOf(config)
}

export const wasRedirected = (response: AxiosResponse<unknown>): boolean =>
  finalUrlOf(response).href !== askedUrlOf(response.config).href

/** Echoes Django's CSRF cookie as Axios does Laravel's: to the panel's own origin only. */
function csrfHeader(config: Request): Record<string, string> {
  const token = /(?:^|; )csrftoken=([^;]+)/.exec(document.cookie)?.[1]
  return token && askedUrlOf(config).origin === location.origin ? { 'X-CSRFToken': token } : {}
}

async function sendOnce({ quiet, ...config }: Request): Promise<AxiosResponse<unknown>> {
  const { headers: proof, ...auth } = credentials()
  const headers = { ...csrfHeader(config), ...proof, ...config.headers }
  const send = (): Promise<AxiosResponse<unknown>> =>
    http.request({ timeout: settings.requestTimeoutMs, ...auth, ...config, headers })

  const response = await (quiet ? send() : counted(send)).catch(async (error: unknown) => {
    throw await failureOf(error, isWrite(config))
  })
  if (!isWebPage(response)) return response
  const message = errorMessage('error.webPage')
  throw new ApiError('unreadable', { message })
}

/** Rejects with an ApiError. A read that was refused for want of a sign-in is asked again after one; a write never is. */
export async function request(config: Request): Promise<AxiosResponse<unknown>> {
  try {
    return await sendOnce(config)
  } catch (error) {
    if (!failedWith(error, 'unauthorised')) throw error
    const isBack = signInAgain()
    if (isWrite(config) || !(await isBack)) throw error
    return sendOnce(config)
  }
}
