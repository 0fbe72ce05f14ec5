import * as z from 'zod/v4-mini'
import type { Batch, BatchResults, BatchShape } from '@/domain/campaigns/batch'
import type { BulkAction, BulkResult } from '@/domain/campaigns/bulk'
import type { CodeId } from '@/domain/codes/discountCode'
import type { CodeTerms } from '@/domain/codes/fields'
import type { CodeFilter } from '@/domain/codes/listQuery'
import { withKey } from '../client/errorBody'
import { LONG_TIMEOUT_MS, request, type RequestOptions } from '../client/http'
import { readPage, readReply, type Page } from '../client/replies'
import { matchParams } from './exports'

const batchReply = z.object({
  id: z.number(),
  name: z.string(),
  prefix: z.string(),
  length: z.number(),
  count: z.number(),
  created_at: z.string(),
  created_by: z.string(),
})
const listedBatchReply = z.extend(batchReply, {
  redeemed_count: z.number(),
  discount_amount: z.number(),
  order_amount: z.number(),
})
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
export const listBatches = async (page: number, options: RequestOptions): Promise<Page<Batch & BatchResults>> =>
  readPage(listedBatchReply, await request({ url: '/batches', params: { page }, ...options }))

export const createBatch = async (data: BatchShape & { template: CodeTerms }, idempotencyKey: string): Promise<Batch> =>
  readReply(
    batchReply,
    await request({
      method: 'POST',
      url: '/batches',
      data,
      headers: { 'Idempotency-Key': idempotencyKey },
      timeout: LONG_TIMEOUT_MS,
    }),
  )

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
