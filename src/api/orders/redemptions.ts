import * as z from 'zod/v4-mini'
import type { CodeId } from '@/domain/codes/discountCode'
import type { CompanyId } from '@/domain/codes/fields'
import { REDEMPTION_STATUSES, type Redemption } from '@/domain/orders/order'
import type { Quote } from '@/domain/orders/quote'
import { REFUSAL_REASONS } from '@/domain/orders/refusals'
import { request, type RequestOptions } from '../client/http'
import { readPage, readReply, type Page } from '../client/replies'

const quoteReply = z.object({
  valid: z.boolean(),
  reason: z.nullable(z.enum(REFUSAL_REASONS)),
  message: z.string(),
  discount_amount: z.number(),
  total: z.number(),
})

const redemptionReply = z.object({
  id: z.number(),
  code_id: z.number(),
  discount_code: z.string(),
  company_id: z.union([z.string(), z.number()]),
  order_id: z.string(),
  amount: z.number(),
  discount_amount: z.number(),
  total: z.number(),
  status: z.enum(REDEMPTION_STATUSES),
  created_at: z.string(),
})

export const getQuote = async (data: {
  discount_code: string
  company_id: CompanyId
  amount: number
}): Promise<Quote> => readReply(quoteReply, await request({ method: 'POST', url: '/quotes', data }))

export const listRedemptions = async (
  params: { code_id: CodeId; page: number; page_size?: number },
  options: RequestOptions,
): Promise<Page<Redemption>> => readPage(redemptionReply, await request({ url: '/redemptions', params, ...options }))

export const voidRedemption = (id: number): Promise<unknown> =>
  request({ method: 'POST', url: `/redemptions/${id}/void` })
