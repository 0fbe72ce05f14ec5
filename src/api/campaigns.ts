import * as z from 'zod/v4-mini'
import type { Batch, BatchShape } from '@/domain/batch'
import type { BulkAction, BulkResult } from '@/domain/bulk'
import type { CodeId } from '@/domain/discountCode'
import type { CodeTerms } from '@/domain/fields'
import { MAX_FILE_BYTES, MAX_IMPORT_JSON_BYTES, MEGABYTE } from '@/domain/import/table'
import { listQueryParams, type CodeFilter } from '@/domain/listQuery'
import type { Overview, Usage } from '@/domain/usage'
import { ApiError } from './ApiError'
import { withKey } from './errorBody'
import { request, type RequestOptions } from './http'
import { readPage, readReply, totalOf, type Page } from './replies'

// Work on 100,000 codes takes far longer than an ordinary request.
const timeout = 300_000

const batchReply = z.object({
  id: z.number(),
  name: z.string(),
  prefix: z.string(),
  length: z.number(),
  count: z.number(),
  created_at: z.string(),
  created_by: z.string(),
})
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
  days: z.array(z.object({ date: z.string(), redemptions: z.number(), discount_amount: z.number() })),
})

export const getOverview = async (options: RequestOptions): Promise<Overview> =>
  readReply(overviewReply, await request({ url: '/overview', ...options }))

export const getUsage = async (id: CodeId, options: RequestOptions): Promise<Usage> =>
  readReply(usageReply, await request({ url: `/discount-codes/${id}/usage`, ...options }))

export const listBatches = async (page: number, options: RequestOptions): Promise<Page<Batch>> =>
  readPage(batchReply, await request({ url: '/batches', params: { page }, ...options }))

export const createBatch = async (data: BatchShape & { template: CodeTerms }, idempotencyKey: string): Promise<Batch> =>
  readReply(
    batchReply,
    await request({ method: 'POST', url: '/batches', data, headers: { 'Idempotency-Key': idempotencyKey }, timeout }),
  )

/** The exact number, also for a search whose count the list cut short. */
export const countCodes = async (filter: CodeFilter, options: RequestOptions): Promise<number> =>
  totalOf(
    await request({
      url: '/discount-codes',
      params: { ...listQueryParams(filter), page: 1, page_size: 1 },
      ...options,
    }),
  )

export type BulkTarget = { ids: CodeId[] } | { filter: CodeFilter; expected_count: number }

export async function runBulkAction(action: BulkAction, target: BulkTarget): Promise<BulkResult> {
  const response = await request({
    method: 'POST',
    url: '/discount-codes/bulk',
    params: { i18n: true },
    data: { ...action, ...target },
    timeout,
  })
  const result = readReply(bulkReply, response)
  return {
    ...result,
    skipped: result.skipped.map(({ i18n, ...code }) => ({ ...code, reason: withKey(code.reason, i18n?.reason) })),
  }
}

/** Both take JSON that a worker has written, so that a large import never passes through the page as objects. */
const postJson = (url: string, data: Blob, headers = {}): ReturnType<typeof request> =>
  request({ method: 'POST', url, data, headers: { 'Content-Type': 'application/json', ...headers }, timeout })

export const findTaken = async (json: Blob): Promise<string[]> =>
  readReply(z.array(z.string()), await postJson('/discount-codes/import/taken', json))

export async function importCodes(json: Blob): Promise<number> {
  if (json.size > MAX_IMPORT_JSON_BYTES)
    throw new ApiError('refused', {
      message: `Written out in full, these codes come to over ${MAX_IMPORT_JSON_BYTES / MEGABYTE} MB. Split the file into smaller ones.`,
    })
  // The JSON is larger than its file. Packed, it fits the limit that the server and a proxy put on a request.
  const isPacked = json.size > MAX_FILE_BYTES / 2
  const data = isPacked ? await new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).blob() : json
  const reply = await postJson('/discount-codes/import', data, isPacked ? { 'Content-Encoding': 'gzip' } : {})
  return readReply(z.object({ count: z.number() }), reply).count
}

async function getCsv(url: string, params: object): Promise<Blob> {
  const { data, headers } = await request({ url, params, responseType: 'blob', timeout })
  if (!String(headers['content-type']).startsWith('text/csv')) throw new ApiError('unreadable')
  return data as Blob
}

export const exportCodes = (filter: Partial<CodeFilter>): Promise<Blob> =>
  getCsv('/discount-codes/export.csv', listQueryParams(filter))

export const exportRedemptions = (codeId: CodeId): Promise<Blob> =>
  getCsv('/redemptions/export.csv', { code_id: codeId })
