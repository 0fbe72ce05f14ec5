import * as z from 'zod/v4-mini'
import { getCsv } from '@/api/csv'
import { request, type RequestOptions } from '@/api/http'
import { readPage, readReply, type Page } from '@/api/replies'
import { AMOUNT_TYPES, DURATION_TYPES } from '@/domain/codes/fields'
import { ORDER_STATUSES, type Order, type Refund } from '@/domain/orders/order'
import type { OrderBreakdown } from '@/domain/orders/orderBreakdown'
import type { OrderListFilter } from '@/domain/orders/orderListFilter'
import type { TypedRefund } from '@/domain/orders/refundForm'
import { SKIP_REASONS } from '@/domain/orders/refusals'

export const discountTermsReply = z.object({
  discount_amount_type: z.enum(AMOUNT_TYPES),
  discount_value: z.number(),
  discount_amount_cap: z.nullable(z.number()),
  duration_type: z.nullable(z.enum(DURATION_TYPES)),
  duration_value: z.nullable(z.number()),
  end_time: z.nullable(z.string()),
  min_order_amount: z.nullable(z.number()),
  plans: z.array(z.string()),
})

const line = { id: z.nullable(z.string()), amount: z.number(), discount_amount: z.number() }
const discount = { redemption_id: z.number(), discount_code: z.string(), discount_amount: z.number() }

const refundReply = z.object({
  refund_id: z.string(),
  order_id: z.string(),
  date: z.string(),
  amount: z.number(),
  discount_amount: z.number(),
  total: z.number(),
  lines: z.array(z.object(line)),
  discounts: z.array(z.object(discount)),
  created_at: z.string(),
})

const orderReply = z.object({
  id: z.number(),
  order_id: z.string(),
  company_id: z.union([z.string(), z.number()]),
  company_name: z.optional(z.string()),
  subscription_id: z.nullable(z.string()),
  date: z.string(),
  period_start: z.nullable(z.string()),
  period_months: z.number(),
  mid_cycle: z.boolean(),
  status: z.enum(ORDER_STATUSES),
  hold_until: z.nullable(z.string()),
  amount: z.number(),
  discount_amount: z.number(),
  total: z.number(),
  lines: z.array(z.object(line)),
  discounts: z.array(z.object(discount)),
  skipped: z.array(z.object({ discount_code: z.string(), reason: z.enum(SKIP_REASONS), message: z.string() })),
  created_at: z.string(),
  voided_on: z.nullable(z.string()),
  refunds: z.array(refundReply),
  replaces: z.nullable(z.string()),
  replaced_by: z.nullable(z.string()),
})

const breakdownReply = z.extend(orderReply, {
  replaces_id: z.nullable(z.number()),
  replaced_by_id: z.nullable(z.number()),
  lines: z.array(z.object({ ...line, plan: z.nullable(z.string()) })),
  discounts: z.array(
    z.object({
      ...discount,
      code_id: z.nullable(z.number()),
      terms: z.nullable(discountTermsReply),
      shares: z.array(z.number()),
    }),
  ),
})

export const listOrders = async (
  params: OrderListFilter & { page: number; page_size?: number },
  options: RequestOptions,
): Promise<Page<Order>> => readPage(orderReply, await request({ url: '/orders', params, ...options }))

export const exportOrders = (filter: OrderListFilter): Promise<Blob> => getCsv('/orders/export.csv', filter)

export const getBreakdown = async (id: string, options: RequestOptions): Promise<OrderBreakdown> =>
  readReply(breakdownReply, await request({ url: `/orders/${/^\d+$/.test(id) ? id : 0}/breakdown`, ...options }))

export const refundOrder = async (id: number, data: TypedRefund & { refund_id: string }): Promise<Refund> =>
  readReply(refundReply, await request({ method: 'POST', url: `/orders/${id}/refunds`, data }))

export const voidOrder = async (id: number): Promise<unknown> =>
  readReply(z.object({ status: z.literal('voided') }), await request({ method: 'POST', url: `/orders/${id}/void` }))
