import { ApiError, errorMessage } from './ApiError'
import { apiUrl, isApiOnAnotherOrigin } from './apiOrigin'
import { requestCredentials } from './requestCredentials'

const PROBE_TIMEOUT_MS = 3000

/** Resolves with undefined if the browser gets no reply that it may pass on. */
async function probe(url: URL, options: RequestInit): Promise<Response | undefined> {
  const stop = new AbortController()
  const timer = setTimeout(() => stop.abort(), PROBE_TIMEOUT_MS)
  try {
    return await fetch(url, { ...options, cache: 'no-store', signal: stop.signal })
  } catch {
    return undefined
  } finally {
    clearTimeout(timer)
    // Only the headers were needed.
    stop.abort()
  }
}

/**
 * A browser reports three things in the same way: a network that is down, a request that CORS forbids, and a redirect
 * to a sign-in page on another origin. Reading the list once more, without following redirects, tells them apart.
 */
export async function explainNetworkFailure(method: string, cause: unknown): Promise<ApiError> {
  const offline = new ApiError('offline', {}, { cause })
  if (!navigator.onLine) return offline

  const { headers, withCredentials } = await requestCredentials()
  const read = (url: URL): Promise<Response | undefined> =>
    probe(url, {
      redirect: 'manual',
      headers: { Accept: 'application/json', ...headers },
      credentials: withCredentials ? 'include' : 'same-origin',
    })
  const listUrl = apiUrl('/discount-codes')
  let reply = await read(listUrl)
  // Django and FastAPI redirect to add a last slash, which is no sign-in.
  if (reply?.type === 'opaqueredirect') reply = await read(apiUrl('/discount-codes/'))
  // The browser hides where the redirect leads, but opening the API's address follows it.
  if (reply?.type === 'opaqueredirect') return new ApiError('unauthorised', {}, { cause, signInUrl: listUrl.href })
  if (!isApiOnAnotherOrigin()) return offline

  if (reply?.ok && method !== 'GET') {
    const message = errorMessage('error.methodBlocked', { method, origin: location.origin })
    return new ApiError('blocked', { message }, { cause })
  }
  // With no-cors the reply stays hidden, but its arrival shows that the server is there.
  if (!reply && (await probe(listUrl, { mode: 'no-cors' }))) return new ApiError('blocked', {}, { cause })
  return offline
}
