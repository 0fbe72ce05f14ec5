import { z } from 'zod'
import { ORDER_STATUSES, REDEMPTION_STATUSES } from '@/domain/orders/order'
import { REFUSAL_REASONS, SKIP_REASONS } from '@/domain/orders/refusals'
import { named } from './named'
import { bdt, codeReply, companyName, date, externalId, instant, whole } from './replySchemas'

const nameIfRead = companyName.describe(
  'Left out if the company has no name. Checkout and events do not look it up: a new order has it only if it was sent',
)

export const quoteReply = named(
  'Quote',
  z.object({
    valid: z.boolean(),
    reason: z.enum(REFUSAL_REASONS).nullable(),
    message: z.string(),
    discount_amount: bdt,
    total: bdt,
  }),
)

export const redemptionReply = named(
  'Redemption',
  z.object({
    id: whole,
    code_id: whole,
    discount_code: z.string(),
    company_id: externalId,
    company_name: nameIfRead,
    order_id: z.string().describe('The order that made the redemption'),
    amount: bdt,
    discount_amount: bdt,
    total: bdt,
    status: z.enum(REDEMPTION_STATUSES),
    created_at: instant,
  }),
)

export const redemptionDetailReply = named(
  'RedemptionDetail',
  redemptionReply.extend({
    status: z.enum([...REDEMPTION_STATUSES, 'held', 'lapsed']),
    subscription_id: z.string().nullable(),
    is_running: z.boolean(),
    is_imported: z.boolean().describe('If so, `given_amount` includes what it had given before'),
    given_amount: bdt,
    invoices_used: whole,
    invoices_left: whole.nullable(),
    months_left: whole.nullable(),
    starts_on: date.nullable(),
    ends_on: date.nullable().describe('The first date that its months no longer cover'),
  }),
)

export const invoiceReply = named(
  'RenewalInvoice',
  z.object({ discount_amount: bdt, total: bdt, reason: z.enum(SKIP_REASONS).nullable() }),
)

const discount = named(
  'OrderDiscount',
  z.object({ redemption_id: whole, discount_code: z.string(), discount_amount: bdt }),
)
const reasons = [...new Set([...REFUSAL_REASONS, ...SKIP_REASONS])] as [string, ...string[]]

const line = named('OrderLine', z.object({ id: z.string().nullable(), amount: bdt, discount_amount: bdt }))
const skipped = named(
  'SkippedDiscount',
  z.object({ discount_code: z.string(), reason: z.enum(reasons), message: z.string() }),
)

export const refundReply = named(
  'Refund',
  z.object({
    refund_id: z.string(),
    order_id: z.string(),
    date: date.describe('The day on which the reports count it'),
    amount: bdt.describe('BDT before discount'),
    discount_amount: bdt.describe('BDT of discount that it takes back'),
    total: bdt.describe('BDT to give back to the customer'),
    lines: z.array(line).describe('One for each of the order’s lines'),
    discounts: z.array(discount).describe('One for each of the order’s discounts'),
    created_at: instant,
  }),
)

export const orderReply = named(
  'Order',
  z.object({
    id: whole,
    order_id: z.string(),
    company_id: externalId,
    company_name: nameIfRead,
    subscription_id: z.string().nullable(),
    date,
    period_start: date.nullable().describe('The first day that it pays for. Null unless it was sent'),
    period_months: whole,
    mid_cycle: z.boolean(),
    status: z.enum(ORDER_STATUSES),
    hold_until: instant.nullable().describe('When a hold lapses'),
    amount: bdt,
    discount_amount: bdt,
    total: bdt.describe('BDT to bill'),
    lines: z.array(line),
    discounts: z.array(discount).describe('In the order applied'),
    skipped: z.array(skipped).describe('Running discounts that took nothing off and, in a preview, refused codes'),
    created_at: instant,
    voided_on: date.nullable(),
    refunds: z.array(refundReply).describe('Oldest first. They change none of the order’s own amounts'),
    replaces: z.string().nullable().describe('The `order_id` of the order that this one reissues'),
    replaced_by: z.string().nullable().describe('The `order_id` of the order that reissues this one'),
  }),
)

export const discountTermsReply = named(
  'DiscountTerms',
  codeReply.pick({
    discount_amount_type: true,
    discount_value: true,
    discount_amount_cap: true,
    duration_type: true,
    duration_value: true,
    end_time: true,
    min_order_amount: true,
    plans: true,
  }),
)

export const breakdownReply = named(
  'OrderBreakdown',
  orderReply.extend({
    replaces_id: whole.nullable().describe('The `id` of the order in `replaces`'),
    replaced_by_id: whole.nullable().describe('The `id` of the order in `replaced_by`'),
    lines: z.array(line.extend({ plan: z.string().nullable() })),
    discounts: z.array(
      discount.extend({
        code_id: whole.nullable(),
        terms: discountTermsReply.nullable().describe('Null on a hold that ended unconfirmed'),
        shares: z.array(bdt).describe('What it took off each line'),
      }),
    ),
  }),
)

export const previewReply = named(
  'OrderPreview',
  orderReply.extend({
    id: z.null(),
    order_id: z.string().nullable(),
    status: z.literal('preview'),
    discounts: z.array(discount.extend({ redemption_id: whole.nullable() })),
  }),
)
