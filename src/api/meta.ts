import { isRecord } from '@/domain/values'
import { ApiError } from './ApiError'
import { request } from './http'

export type Meta = { profile: 'core' } | { profile: 'full'; timeZone?: string }

const CORE: Meta = { profile: 'core' }

/** Asks what kind of backend this is. It rejects only when no answer came that could tell. */
export async function getMeta(): Promise<Meta> {
  try {
    const { data } = await request({ url: '/meta' })
    if (!isRecord(data) || data.profile !== 'full') return CORE
    return { profile: 'full', timeZone: typeof data.time_zone === 'string' ? data.time_zone : undefined }
  } catch (error) {
    if (error instanceof ApiError && !['offline', 'timeout', 'server', 'rate_limited'].includes(error.kind)) return CORE
    throw error
  }
}
