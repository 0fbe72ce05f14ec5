import * as z from 'zod/v4-mini'
import { request } from '@/api/http'
import { readReply } from '@/api/replies'
import { LIMITS } from '@/domain/codes/fields'
import type { Suggestion } from '@/domain/shared/suggestions'

/** The plans that the bundled server's orders have carried, and that have this text. */
export async function searchPlans(text: string, signal: AbortSignal): Promise<Suggestion[]> {
  const params = { q: text.slice(0, LIMITS.idLength) || undefined }
  const plans = readReply(z.array(z.string()), await request({ url: '/plans', params, signal, quiet: true }))
  return plans.map((id) => ({ id, name: null }))
}
