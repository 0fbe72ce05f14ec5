import { z } from 'zod'
import type { ReportRow } from '@/domain/reports/discounts'
import type { Promised } from '@/domain/reports/promised'
import { named } from '../http/named'
import { bdt, companyName, whole } from '../http/replySchemas'

export const reportRowReply: z.ZodType<ReportRow> = named(
  'ReportRow',
  z.object({
    key: z.union([z.string(), whole]).nullable(),
    code_id: whole.optional(),
    name: z.string().nullable().optional(),
    company_name: companyName,
    orders: whole,
    amount: bdt,
    discount_amount: bdt,
    voided_amount: bdt,
    refunded_amount: bdt.describe('BDT of discount that refunds took back'),
    net_amount: bdt,
  }),
)

export const promisedReply: z.ZodType<Promised> = named(
  'PromisedReport',
  z.object({
    discounts: whole,
    discount_amount: bdt,
    months: z.array(z.object({ key: z.string(), invoices: whole, discount_amount: bdt })),
    later_amount: bdt,
    open_ended: z.object({ discounts: whole, monthly_amount: bdt }),
    not_started: z.object({ discounts: whole }),
  }),
)
