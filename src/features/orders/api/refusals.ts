import * as z from 'zod/v4-mini'
import { request, type RequestOptions } from '@/api/http'
import { readPage, readReply, type Page } from '@/api/replies'
import type { CodeId } from '@/domain/codes/discountCode'
import { REFUSAL_REASONS } from '@/domain/orders/refusals'
import type { GuessingCompany, RefusalTotal, RefusedAttempt } from '@/domain/orders/refusedAttempts'

const reason = z.enum(REFUSAL_REASONS)

const refusalReply = z.object({
  discount_code: z.nullable(z.string()),
  code_id: z.nullable(z.number()),
  company_id: z.nullable(z.string()),
  company_name: z.optional(z.string()),
  reason,
  day: z.string(),
  count: z.number(),
  last_at: z.string(),
})
const reasonReply = z.object({ reason, count: z.number(), companies: z.number(), last_at: z.string() })
const guesserReply = z.object({
  company_id: z.string(),
  company_name: z.optional(z.string()),
  unknown_codes: z.number(),
  last_at: z.string(),
})

export const listRefusals = async (
  params: { company_id?: string; code_id?: CodeId; page: number; page_size: number },
  options: RequestOptions,
): Promise<Page<RefusedAttempt>> => readPage(refusalReply, await request({ url: '/refusals', params, ...options }))

export const countRefusalReasons = async (codeId: CodeId, options: RequestOptions): Promise<RefusalTotal[]> =>
  readReply(z.array(reasonReply), await request({ url: '/refusals/reasons', params: { code_id: codeId }, ...options }))

/** The companies that have lately tried many unknown codes. */
export const listGuessers = async (
  params: { company_id?: string; page?: number; page_size?: number },
  options: RequestOptions,
): Promise<Page<GuessingCompany>> =>
  readPage(guesserReply, await request({ url: '/refusals/guessing', params, ...options }))
