// One company's first invoice, told through every schema. A test holds each example to its schema.
import { BEFORE_ANY_DATE, discountCodeSchema } from '@/domain/codes/schema'
import { EVENT_SEQUENCE, type DeliveredType } from '@/domain/webhooks/events'
import { ACCESS_EXAMPLES, created_at, email } from './accessExamples'
import { companyExamples } from './companyExamples'

const company_id = 'ACME'
const discount_code = 'STARTUP3'

const discountTerms = {
  discount_amount_type: 'percentage',
  discount_value: 30,
  discount_amount_cap: 2000,
  duration_type: 'invoices',
  duration_value: 3,
}
const template = { name: 'Startups', discount_type: 'introductory_period', ...discountTerms, discount_number_cap: 100 }
const terms = { discount_code, ...template }
const fullTerms = { ...discountTerms, end_time: null, min_order_amount: null, plans: [] }

const code = {
  id: 1,
  // The schema fills in every term that is left out, so a new field needs no example of its own.
  ...discountCodeSchema({ today: BEFORE_ANY_DATE, profile: 'full' }).parse(terms),
  end_time: null,
  usage_count: 0,
  is_used: false,
  is_held: false,
  given_amount: 0,
  version: 1,
  source: 'admin',
  batch_id: null,
  created_at,
  created_by: email,
  updated_at: created_at,
  updated_by: email,
}

const price = { discount_amount: 1499.7, total: 3499.3 }
const lines = [
  { id: 'seats', plan: 'pro', amount: 4000 },
  { id: 'sms', amount: 999 },
]
const basket = { company_id, codes: [discount_code], lines }
const discount = { redemption_id: 1, discount_code, discount_amount: 1499.7 }

const order = {
  id: 1,
  order_id: 'INV-1',
  company_id,
  subscription_id: null,
  date: '2030-06-15',
  period_start: null,
  period_months: 1,
  mid_cycle: false,
  status: 'applied',
  hold_until: null,
  amount: 4999,
  ...price,
  lines: [
    { id: 'seats', amount: 4000, discount_amount: 1200 },
    { id: 'sms', amount: 999, discount_amount: 299.7 },
  ],
  discounts: [discount],
  skipped: [],
  created_at,
  voided_on: null,
  refunds: [],
  replaces: null,
  replaced_by: null,
}

const refund = {
  refund_id: 'CN-1',
  order_id: 'INV-1',
  date: '2030-06-15',
  amount: 2000,
  discount_amount: 600,
  total: 1400,
  lines: [
    { id: 'seats', amount: 2000, discount_amount: 600 },
    { id: 'sms', amount: 0, discount_amount: 0 },
  ],
  discounts: [{ ...discount, discount_amount: 600 }],
  created_at,
}

const quote = { discount_code, company_id, amount: 4999 }
const redemption = { id: 1, code_id: 1, ...quote, order_id: 'INV-1', ...price, status: 'applied', created_at }
const redemptionDetail = {
  ...redemption,
  subscription_id: null,
  is_running: true,
  is_imported: false,
  given_amount: 1499.7,
  invoices_used: 1,
  invoices_left: 2,
  months_left: null,
  starts_on: '2030-06-15',
  ends_on: null,
}

const batchShape = { prefix: 'FAIR-', length: 8, count: 500, company_limit: 1 }
const batch = { id: 1, name: 'Startups', ...batchShape, created_at, created_by: email }
const given = { redemptions: 1, discount_amount: 1499.7 }

const endpoint = { url: 'https://billing.example.com/hooks', events: ['order.applied', 'order.voided'] }
const webhook = {
  id: 1,
  ...endpoint,
  url: 'https://billing.example.com',
  description: null,
  paused: false,
  pause_reason: null,
  throttled_until: null,
  pending: 0,
  failed: 0,
  last_error: null,
  previous_secret_until: null,
  created_at,
  created_by: email,
}
const event = (type: DeliveredType, data: object): object => ({
  type,
  timestamp: created_at,
  ...(type in EVENT_SEQUENCE && { sequence: EVENT_SEQUENCE[type] }),
  data,
})
const gift = { ...redemption, order_id: '', amount: 0, discount_amount: 0, total: 0 }
const testEvent = event('webhook.test', { webhook_id: 1 })
const usedBy = (usage_count: number): object => ({
  ...code,
  is_used: true,
  usage_count,
  given_amount: usage_count * 1500,
})

/** By the name of the schema. */
export const EXAMPLES: Record<string, unknown> = {
  PlaceOrderRequest: { order_id: 'INV-1', ...basket },
  PreviewOrderRequest: basket,
  Order: order,
  OrderPreview: {
    ...order,
    id: null,
    order_id: null,
    status: 'preview',
    discounts: [{ ...discount, redemption_id: null }],
  },
  RefundOrderRequest: { refund_id: 'CN-1', lines: [{ id: 'seats', amount: 2000 }] },
  Refund: refund,
  OrderBreakdown: {
    ...order,
    replaces_id: null,
    replaced_by_id: null,
    lines: order.lines.map((line, index) => ({ ...line, plan: lines[index]?.plan ?? null })),
    discounts: [{ ...discount, code_id: 1, terms: fullTerms, shares: [1200, 299.7] }],
  },

  GetQuoteRequest: quote,
  Quote: { valid: true, reason: null, message: 'This code can be redeemed.', ...price },
  RedeemRequest: { ...quote, order_id: 'INV-1', confirm_total: 3499.3 },
  Redemption: redemption,
  RedemptionDetail: redemptionDetail,
  InvoiceRenewalRequest: { order_id: 'INV-2', amount: 4999 },
  RenewalInvoice: { ...price, reason: null },

  Company: { company_id, name: 'Acme Traders', running_discounts: 1, orders: 1, last_order_date: '2030-06-15' },
  ...companyExamples(company_id, discount_code),
  CompanyDiscount: { ...redemptionDetail, terms: fullTerms },
  GiveDiscountRequest: { company_id, discount_code },

  CodeTerms: terms,
  UpdateCodeRequest: { ...terms, discount_number_cap: 200, version: 1 },
  DiscountCode: code,
  CreateBatchRequest: { template: { ...template, discount_number_cap: 1 }, ...batchShape },
  UpdateBatchRequest: { company_limit: 1 },
  Batch: batch,
  BatchWithResults: { ...batch, redeemed_count: 1, discount_amount: 1499.7, order_amount: 4999 },
  ImportCodesRequest: { codes: [terms] },
  FindTakenCodesRequest: { codes: [discount_code, 'EID25'] },
  FindExistingCodesRequest: { codes: [discount_code, 'EID25'] },
  UpdateCodesRequest: { updates: [{ id: 1, version: 1, discount_number_cap: 200, expiration_date: null }] },
  CodesUpdated: { created_count: 0, updated_count: 1, unchanged_count: 0 },
  ChangeCodesInBulkRequest: { action: 'delete', filter: { state: 'expired' }, expected_count: 12 },
  BulkResult: { done: 12, skipped_count: 0, skipped: [] },
  Count: { count: 1 },
  CodeRenewals: { orders: 2, discount_amount: 2999.4 },
  CodeUsage: { ...given, order_amount: 4999, holds: 0, held_amount: 0, days: [{ date: '2030-06-15', ...given }] },

  Overview: { live: 1, expiring: 0, nearly_used_up: 0, given: 1499.7 },
  ReportRow: {
    key: '2030-06',
    orders: 1,
    amount: 4999,
    discount_amount: 1499.7,
    voided_amount: 0,
    refunded_amount: 0,
    net_amount: 1499.7,
  },
  PromisedReport: {
    discounts: 1,
    discount_amount: 2999.4,
    months: ['2030-07', '2030-08'].map((month) => ({ key: month, invoices: 1, discount_amount: 1499.7 })),
    later_amount: 0,
    open_ended: { discounts: 0, monthly_amount: 0 },
    not_started: { discounts: 0 },
  },
  AuditEntry: {
    id: 2,
    at: created_at,
    actor: email,
    action: 'updated',
    code_id: 1,
    subject: discount_code,
    changes: { discount_number_cap: { old: 100, new: 200 } },
  },

  CreateWebhookRequest: endpoint,
  UpdateWebhookRequest: { paused: true },
  Webhook: webhook,
  WebhookWithSecret: { ...webhook, secret: 'whsec_ZXhhbXBsZQ==' },
  ResentDeliveries: { count: 12 },
  WebhookDelivery: {
    id: 1,
    webhook_id: 1,
    message_id: 'msg_example',
    type: 'webhook.test',
    status: 'pending',
    attempts: 0,
    response_status: null,
    error: null,
    created_at,
    last_attempt_at: null,
    next_attempt_at: created_at,
    body: testEvent,
  },
  CodeCreatedEvent: event('code.created', code),
  CodeUpdatedEvent: event('code.updated', { ...code, discount_number_cap: 200, version: 2 }),
  CodeDeletedEvent: event('code.deleted', code),
  CodesBulkChangedEvent: event('codes.bulk_changed', {
    action: 'import',
    count: 3,
    code_ids: [7, 8, 9],
    code_ids_truncated: false,
  }),
  OrderAppliedEvent: event('order.applied', order),
  OrderRefundedEvent: { ...event('order.refunded', { ...order, refunds: [refund], refund }), sequence: 2 },
  OrderVoidedEvent: event('order.voided', { ...order, status: 'voided', voided_on: '2030-06-15' }),
  RedemptionGivenEvent: event('redemption.given', gift),
  RedemptionVoidedEvent: event('redemption.voided', { ...gift, status: 'voided' }),
  RedemptionCancelledEvent: event('redemption.cancelled', { ...redemption, status: 'cancelled' }),
  CodeNearlyUsedUpEvent: event('code.nearly_used_up', usedBy(81)),
  CodeUsedUpEvent: event('code.used_up', usedBy(100)),
  CodeExpiringEvent: event('code.expiring', { ...code, expiration_date: '2030-06-20' }),
  WebhookTestEvent: testEvent,

  ...ACCESS_EXAMPLES,
  Health: { status: 'ok' },
  Error: {
    code: 'invalid',
    message: 'lines.0.amount: Amount cannot be below 0.',
    errors: { 'lines.0.amount': ['Amount cannot be below 0.'] },
  },
}
