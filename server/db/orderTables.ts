// See docs/orders-model.md. `order_pk` is an order's own `id`; `order_id` is always the billing system's.
import type { OrderStatus, RedemptionDetail } from '@/domain/orders/order'

type Flag = 0 | 1

interface OfCompany {
  /** Without invisible marks: see `companyKey`. */
  company_id: string
  /** Only in a row from format 1 whose id came with such marks: the id as it was sent and answered. */
  marked_company_id: string | null
  company_is_number: Flag
  subscription_id: string | null
}

export interface OrdersTable extends OfCompany {
  id: number
  order_id: string
  date: string
  /** The first day that it pays for. Null unless billing sent it. */
  period_start: string | null
  period_months: number
  first_order: Flag
  mid_cycle: Flag
  /** On a mid-cycle order: the ordinary order that it adds to. */
  cycle_order_pk: number | null
  amount_poisha: number
  discount_poisha: number
  /** A hold that has run out still says `held`: see `statusOf`. */
  status: OrderStatus
  hold_until: string | null
  /** Null for one that was never more than a hold. */
  applied_at: string | null
  voided_on: string | null
  created_at: string
  /** JSON: a `Skip` for each discount of the company's that it got nothing from. */
  skipped: string
  /** What was asked, to tell a repeat from a different request. */
  request: string

  // Few orders have these. A new order's row leaves them out, which keeps checkout's insert short.
  refund_count?: number
  /** The `order_id` of the order that this one reissues, and of the one that reissues it. */
  replaces?: string | null
  replaced_by?: string | null
  /** On a reissue: the first order's date, which periods follow in place of its own. */
  period_date?: string | null
  /** On a reissue that was made after its date: the day on which the reports count it. */
  reported_on?: string | null
}

export interface OrderLinesTable {
  order_pk: number
  position: number
  line_id: string | null
  plan: string | null
  amount_poisha: number
  discount_poisha: number
}

/** What one redemption takes off one order. */
export interface OrderDiscountsTable {
  order_pk: number
  /** The order in which they were applied. */
  position: number
  redemption_id: number
  code_id: number
  /** As it was spelled then. A code that was only ever held can be renamed or deleted. */
  discount_code: string
  company_id: string
  /** Whether this order made the redemption, or reissues one that did, and is not a renewal of it. */
  is_claim: Flag
  /** Whether it uses up one of the discount's invoices. */
  spends: Flag
  /** How many of the order's `period_months` it covered. Null in a row that an earlier release wrote. */
  covered_months: number | null
  order_poisha: number
  discount_poisha: number
  /** JSON: the poisha that it takes off each line. */
  shares: string
  /** The day on which a code's usage counts it. Null unless the order is applied. */
  counted_on: string | null
  /** Null unless the order is held. Once it is past, the next write that locks the code clears it. */
  held_until: string | null
}

/** One company's use of one code. */
export interface RedemptionsTable extends OfCompany {
  id: number
  code_id: number
  discount_code: string
  /** The order that made it, or its latest reissue. Null for a discount that was given with none. */
  order_pk: number | null
  /** `held` lasts for as long as its order says so. */
  status: RedemptionDetail['status']
  /** The applied orders that have spent it. */
  invoices: number
  starts_on: string | null
  /** No ordinary order whose period starts on this date or later can get it. Null when none can at all. */
  runs_until: string | null
  /** Also set on one that was held or used up then, so that neither a confirm nor a void starts it again. */
  cancelled_at: string | null
  /** What it had given before it was imported. Null unless it was imported. */
  imported_poisha: number | null
  /** Only if it was imported with these: see `Progress`. */
  invoice_limit: number | null
  ends_on: string | null
  day: string
  created_at: string
}

export interface CompanyUsesTable {
  code_id: number
  company_id: string
  uses: number
}
