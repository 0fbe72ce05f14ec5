import * as z from 'zod/v4-mini'
import { isRecord } from '@/domain/shared/values'
import { settings } from '@/settings'
import { ApiError, type FailureKind } from './ApiError'
import { request } from './http'
import { readReply, userReply } from './replies'

const fullMeta = z.object({
  profile: z.literal('full'),
  time_zone: z.optional(z.string()),
  share_url: z.optional(z.string()),
  sign_in: z.optional(z.object({ passwords: z.boolean(), sso_url: z.nullable(z.string()) })),
  user: z.nullish(userReply),
})

export type Meta = { profile: 'core' } | z.output<typeof fullMeta>

// The first screen waits for this, and a backend that lacks the route may never answer it.
const TIMEOUT_WHEN_UNSURE_MS = 4000

const CORE: Meta = { profile: 'core' }

const NO_ANSWER: FailureKind[] = ['offline', 'blocked', 'timeout', 'server', 'rate_limited']

/** Asks what kind of backend this is. It rejects only when no answer came that could tell. */
export async function getMeta(): Promise<Meta> {
  if (settings.profile === 'full') return readReply(fullMeta, await request({ url: '/meta' }))
  try {
    const response = await request({ url: '/meta', timeout: TIMEOUT_WHEN_UNSURE_MS })
    return isRecord(response.data) && response.data.profile === 'full' ? readReply(fullMeta, response) : CORE
  } catch (error) {
    if (error instanceof ApiError && !NO_ANSWER.includes(error.kind)) return CORE
    throw error
  }
}

let prefetched: Promise<Meta> | undefined

/** Sends the request while the rest of the panel is still downloading. `takeMeta` picks up the reply. */
export function prefetchMeta(): Promise<Meta> {
  prefetched = getMeta()
  return prefetched
}

/** The prefetched reply the first time, and a new request after that. */
export function takeMeta(): Promise<Meta> {
  const reply = prefetched ?? getMeta()
  prefetched = undefined
  return reply
}
