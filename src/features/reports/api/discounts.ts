import * as z from 'zod/v4-mini'
import { getCsv } from '@/api/csv'
import { request, type RequestOptions } from '@/api/http'
import { readPage, readReply, type Page } from '@/api/replies'
import type { ReportQuery, ReportRow } from '@/domain/reports/discounts'
import type { Promised } from '@/domain/reports/promised'

const rowReply = z.object({
  key: z.nullable(z.union([z.string(), z.number()])),
  code_id: z.optional(z.number()),
  name: z.optional(z.nullable(z.string())),
  company_name: z.optional(z.string()),
  orders: z.number(),
  amount: z.number(),
  discount_amount: z.number(),
  voided_amount: z.number(),
  refunded_amount: z.number(),
  net_amount: z.number(),
})
const promisedReply = z.object({
  discounts: z.number(),
  discount_amount: z.number(),
  months: z.array(z.object({ key: z.string(), invoices: z.number(), discount_amount: z.number() })),
  later_amount: z.number(),
  open_ended: z.object({ discounts: z.number(), monthly_amount: z.number() }),
  not_started: z.object({ discounts: z.number() }),
})

export const getDiscountReport = async (
  params: ReportQuery & { page?: number },
  options: RequestOptions,
): Promise<Page<ReportRow>> => readPage(rowReply, await request({ url: '/reports/discounts', params, ...options }))

export const exportDiscountReport = (query: ReportQuery): Promise<Blob> =>
  getCsv('/reports/discounts/export.csv', query)

export const getPromised = async (options: RequestOptions): Promise<Promised> =>
  readReply(promisedReply, await request({ url: '/reports/promised', ...options }))
