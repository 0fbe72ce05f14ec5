import * as z from 'zod/v4-mini'
import { LONG_TIMEOUT_MS, request, type RequestOptions } from '@/api/http'
import { readPage, readReply, type Page } from '@/api/replies'
import type { Batch, BatchResults, BatchShape } from '@/domain/campaigns/batch'
import type { CodeTerms } from '@/domain/codes/fields'

const batchReply = z.object({
  id: z.number(),
  name: z.string(),
  prefix: z.string(),
  length: z.number(),
  count: z.number(),
  company_limit: z.nullable(z.number()),
  created_at: z.string(),
  created_by: z.string(),
})
const listedBatchReply = z.extend(batchReply, {
  redeemed_count: z.number(),
  discount_amount: z.number(),
  order_amount: z.number(),
})

export const listBatches = async (page: number, options: RequestOptions): Promise<Page<Batch & BatchResults>> =>
  readPage(listedBatchReply, await request({ url: '/batches', params: { page }, ...options }))

export const setCompanyLimit = async (id: number, limit: number | null): Promise<Batch> =>
  readReply(batchReply, await request({ method: 'PUT', url: `/batches/${id}`, data: { company_limit: limit } }))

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
