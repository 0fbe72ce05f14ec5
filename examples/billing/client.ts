import { setTimeout as sleep } from 'node:timers/promises'
import createClient, { type Client } from 'openapi-fetch'
import type { Error as Refusal, paths } from './api.d.ts'

const TRIES = 6
const TIMEOUT_MS = 10_000
const PASSING_FAILURES = [429, 502, 503, 504]

/** Sends the very same request again, so use it only where a repeat is safe. That is every route under /api/orders. */
export async function retrying(request: Request): Promise<Response> {
  const send = (): Promise<Response> => fetch(request.clone(), { signal: AbortSignal.timeout(TIMEOUT_MS) })
  for (let tried = 1; tried < TRIES; tried++) {
    let seconds = 0.1 * 2 ** tried
    try {
      const response = await send()
      // A connection can also break after the status has come.
      await response.clone().arrayBuffer()
      if (!PASSING_FAILURES.includes(response.status)) return response
      seconds = Number(response.headers.get('Retry-After')) || seconds
    } catch {
      // The order may have been stored. If so, the next try answers 200 with it.
    }
    await sleep(seconds * 1000)
  }
  return send()
}

export const connect = (baseUrl: string, key: string, send?: typeof retrying): Client<paths> =>
  createClient<paths>({ baseUrl, headers: { Authorization: `Bearer ${key}` }, fetch: send })

/** The reply of a call that succeeded. Otherwise it throws, with the refusal as the cause. */
export async function replyOf<T>(call: Promise<{ data?: T; error?: Refusal; response: Response }>): Promise<T> {
  const { data, error, response } = await call
  if (data !== undefined) return data
  throw new Error(`${response.status} ${error?.message ?? response.statusText}`, { cause: error })
}
