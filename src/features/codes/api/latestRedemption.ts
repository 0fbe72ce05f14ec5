import * as z from 'zod/v4-mini'
import { request, type RequestOptions } from '@/api/http'
import { readReply } from '@/api/replies'
import type { CodeId } from '@/domain/codes/discountCode'

const redemptionReply = z.object({
  id: z.number(),
  company_id: z.union([z.string(), z.number()]),
  company_name: z.optional(z.string()),
  discount_amount: z.number(),
  created_at: z.string(),
})

/** The code's newest redemption on the bundled server, if it has any. */
export async function getLatestRedemption(
  codeId: CodeId,
  options: RequestOptions,
): Promise<z.output<typeof redemptionReply> | undefined> {
  const params = { code_id: codeId, page: 1, page_size: 1 }
  return readReply(z.array(redemptionReply), await request({ url: '/redemptions', params, ...options }))[0]
}
