import * as z from 'zod/v4-mini'
import { getCsv } from '@/api/csv'
import { request, type RequestOptions } from '@/api/http'
import { readPage, readReply, type Page } from '@/api/replies'
import type { CodeId } from '@/domain/codes/discountCode'
import { REDEMPTION_STATUSES, type Redemption } from '@/domain/orders/order'

export const redemptionReply = z.object({
  id: z.number(),
  code_id: z.number(),
  discount_code: z.string(),
  company_id: z.union([z.string(), z.number()]),
  company_name: z.optional(z.string()),
  order_id: z.string(),
  amount: z.number(),
  discount_amount: z.number(),
  total: z.number(),
  status: z.enum(REDEMPTION_STATUSES),
  created_at: z.string(),
})

const renewalsReply = z.object({ orders: z.number(), discount_amount: z.number() })

export const getRenewals = async (id: CodeId, options: RequestOptions): Promise<z.infer<typeof renewalsReply>> =>
  readReply(renewalsReply, await request({ url: `/discount-codes/${id}/renewals`, ...options }))

export const listRedemptions = async (
  params: { code_id: CodeId; page: number; page_size?: number },
  options: RequestOptions,
): Promise<Page<Redemption>> => readPage(redemptionReply, await request({ url: '/redemptions', params, ...options }))

export const voidRedemption = (id: number): Promise<unknown> =>
  request({ method: 'POST', url: `/redemptions/${id}/void` })

export const exportRedemptions = (codeId: CodeId): Promise<Blob> =>
  getCsv('/redemptions/export.csv', { code_id: codeId })
