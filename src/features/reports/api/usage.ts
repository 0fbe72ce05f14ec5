import * as z from 'zod/v4-mini'
import { request, type RequestOptions } from '@/api/http'
import { readReply } from '@/api/replies'
import type { CodeId } from '@/domain/codes/discountCode'
import type { Overview, Usage } from '@/domain/reports/usage'

const overviewReply = z.object({
  live: z.number(),
  expiring: z.number(),
  nearly_used_up: z.number(),
  given: z.number(),
})
const usageReply = z.object({
  redemptions: z.number(),
  discount_amount: z.number(),
  order_amount: z.number(),
  holds: z.number(),
  held_amount: z.number(),
  days: z.array(z.object({ date: z.string(), redemptions: z.number(), discount_amount: z.number() })),
})

export const getOverview = async (options: RequestOptions): Promise<Overview> =>
  readReply(overviewReply, await request({ url: '/overview', ...options }))

export const getUsage = async (id: CodeId, options: RequestOptions): Promise<Usage> =>
  readReply(usageReply, await request({ url: `/discount-codes/${id}/usage`, ...options }))
