import * as z from 'zod/v4-mini'
import { request } from '@/api/http'
import { readReply } from '@/api/replies'
import { REFUSAL_REASONS, SKIP_REASONS } from '@/domain/orders/refusals'
import type { Trial, TrialPreview } from '@/domain/orders/trial'

const previewReply = z.object({
  total: z.number(),
  discounts: z.array(
    z.object({ redemption_id: z.nullable(z.number()), discount_code: z.string(), discount_amount: z.number() }),
  ),
  skipped: z.array(
    z.object({ discount_code: z.string(), reason: z.enum([...REFUSAL_REASONS, ...SKIP_REASONS]), message: z.string() }),
  ),
})

export async function previewTrial(code: string, { plan, amount, ...order }: Trial): Promise<TrialPreview> {
  const data = { ...order, lines: [{ plan, amount }], codes: [code] }
  return readReply(
    previewReply,
    await request({ method: 'POST', url: '/orders/preview', params: { try_it: true }, data }),
  )
}
