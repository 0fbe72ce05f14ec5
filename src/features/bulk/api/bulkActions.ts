import * as z from 'zod/v4-mini'
import { withKey } from '@/api/errorBody'
import { LONG_TIMEOUT_MS, request, type RequestOptions } from '@/api/http'
import { readReply } from '@/api/replies'
import type { BulkAction, BulkResult } from '@/domain/campaigns/bulk'
import type { CodeId } from '@/domain/codes/discountCode'
import type { CodeFilter } from '@/domain/codes/listQuery'
import { matchParams } from '@/features/codes'

const countReply = z.object({ count: z.number() })
const bulkReply = z.object({
  done: z.number(),
  skipped_count: z.number(),
  skipped: z.array(
    z.object({
      id: z.number(),
      discount_code: z.string(),
      reason: z.string(),
      i18n: z.optional(z.object({ reason: z.unknown() })),
    }),
  ),
})

/** The exact number, also for a search whose count the list cut short. */
export async function countCodes(
  filter: CodeFilter,
  exceptIds: CodeId[] | undefined,
  options: RequestOptions,
): Promise<number> {
  const params = matchParams(filter, exceptIds)
  return readReply(countReply, await request({ url: '/discount-codes/count', params, ...options })).count
}

export type BulkTarget = { ids: CodeId[] } | { filter: CodeFilter; except_ids?: CodeId[]; expected_count: number }

export async function runBulkAction(action: BulkAction, target: BulkTarget): Promise<BulkResult> {
  const response = await request({
    method: 'POST',
    url: '/discount-codes/bulk',
    params: { i18n: true },
    data: { ...action, ...target },
    timeout: LONG_TIMEOUT_MS,
  })
  const result = readReply(bulkReply, response)
  return {
    ...result,
    skipped: result.skipped.map(({ i18n, ...code }) => ({ ...code, reason: withKey(code.reason, i18n?.reason) })),
  }
}
