import * as z from 'zod/v4-mini'
import type { CodeId } from '@/domain/codes/discountCode'
import { ORDER_STATUSES } from '@/domain/orders/order'
import { request, type RequestOptions } from '../client/http'
import { readPage, readReply, type Page } from '../client/replies'

const orderReply = z.object({
  id: z.number(),
  order_id: z.string(),
  company_id: z.union([z.string(), z.number()]),
  date: z.string(),
  status: z.enum(ORDER_STATUSES),
  amount: z.number(),
  discounts: z.array(z.object({ discount_code: z.string(), discount_amount: z.number() })),
})
const renewalsReply = z.object({ orders: z.number(), discount_amount: z.number() })

export type CodeOrder = z.infer<typeof orderReply>

export const listCodeOrders = async (
  params: { code_id: CodeId; page: number; page_size: number },
  options: RequestOptions,
): Promise<Page<CodeOrder>> => readPage(orderReply, await request({ url: '/orders', params, ...options }))

export const getRenewals = async (id: CodeId, options: RequestOptions): Promise<z.infer<typeof renewalsReply>> =>
  readReply(renewalsReply, await request({ url: `/discount-codes/${id}/renewals`, ...options }))
