import type { AxiosResponse } from 'axios'
import { ApiError } from '@/api/ApiError'
import { isApiOnAnotherOrigin } from '@/api/apiOrigin'
import { finalUrlOf, request, type RequestOptions } from '@/api/http'
import type { CodeId } from '@/domain/codes/discountCode'
import { settings } from '@/settings'
import { throwIfRefusal } from './envelope'

// Django redirects a path without its last slash, and a browser follows a redirected POST with a GET. So a write goes
// where a read ended up. The list and one code are learnt apart, because FastAPI's tutorial has a slash on one only.
const trailingSlashes: { list?: string; one?: string } = {}

const listUrl = (): string => `/discount-codes${trailingSlashes.list ?? ''}`
const codeUrl = (id: CodeId): string => `/discount-codes/${encodeURIComponent(id)}${trailingSlashes.one ?? ''}`

async function read(
  route: keyof typeof trailingSlashes,
  url: string,
  options?: RequestOptions,
): Promise<AxiosResponse> {
  // A save must not start from the browser's cached copy. On another origin, CORS may not allow this header.
  const headers = isApiOnAnotherOrigin() ? undefined : { 'Cache-Control': 'max-age=0' }
  const response = await request({ url, headers, ...options })
  throwIfRefusal(response.data)
  trailingSlashes[route] = finalUrlOf(response).pathname.endsWith('/') ? '/' : ''
  return response
}

/** Through a function of the `api` option. */
async function readOwn(call: () => Promise<unknown>, signal?: AbortSignal): Promise<AxiosResponse> {
  const { callOwnApi } = await import('@/api/callOwnApi')
  const response = await callOwnApi(call, { isWrite: false, signal })
  throwIfRefusal(response.data)
  return response
}

/** `search` is empty, or a query with its question mark. */
export function getList(search = '', options: RequestOptions = {}): Promise<AxiosResponse<unknown>> {
  const { api } = settings
  if (!api.list) return read('list', listUrl() + search, options)
  // It gives every code at once, so there is no further page to ask for.
  return readOwn(async () => (search ? [] : api.list?.(options.signal)), options.signal)
}

export async function getOne(id: CodeId, options: RequestOptions = {}): Promise<AxiosResponse<unknown>> {
  const { api } = settings
  if (!api.get) return read('one', codeUrl(id), options)
  const response = await readOwn(async () => api.get?.(id, options.signal), options.signal)
  if (response.data == null) throw new ApiError('not_found')
  return response
}

// If the read that would tell fails, the write is still tried: its reply is checked either way.

export async function urlForCreating(): Promise<string> {
  if (trailingSlashes.list === undefined) await getList().catch(() => {})
  return listUrl()
}

export async function urlForChanging(id: CodeId): Promise<string> {
  if (trailingSlashes.one === undefined && trailingSlashes.list === '/') await getOne(id).catch(() => {})
  return codeUrl(id)
}
