// Orders and redemptions as the API gives them. Amounts are in BDT.
import type { CompanyId } from '../codes/fields'
import type { RefusalReason, SkipReason } from './refusals'

export const ORDER_STATUSES = ['applied', 'held', 'lapsed', 'voided'] as const
/**
 * Those of a redemption that was applied. One that is part of a hold is `held`, and `lapsed` if that is never
 * confirmed.
 */
export const REDEMPTION_STATUSES = ['applied', 'cancelled', 'voided'] as const

export type OrderStatus = (typeof ORDER_STATUSES)[number]
export type RedemptionStatus = (typeof REDEMPTION_STATUSES)[number]

export const ORDER_LIMITS = { lines: 200, codes: 5, holdSeconds: 604_800 } as const

/** Part of an order, given back. */
export interface Refund {
  refund_id: string
  order_id: string
  /** The day on which the reports count it. */
  date: string
  /** Before discount. */
  amount: number
  discount_amount: number
  /** What goes back to the customer. */
  total: number
  /** One for each of the order's lines, and one for each of its discounts. */
  lines: Order['lines']
  discounts: Order['discounts']
  created_at: string
}

export interface Order {
  id: number
  order_id: string
  company_id: CompanyId
  /** Left out if the company has none. A new order's reply has it only if it was sent. */
  company_name?: string
  subscription_id: string | null
  date: string
  /** Null unless billing sent it. */
  period_start: string | null
  period_months: number
  mid_cycle: boolean
  status: OrderStatus
  hold_until: string | null
  amount: number
  discount_amount: number
  total: number
  lines: { id: string | null; amount: number; discount_amount: number }[]
  /** In the order applied. */
  discounts: { redemption_id: number; discount_code: string; discount_amount: number }[]
  skipped: { discount_code: string; reason: RefusalReason | SkipReason; message: string }[]
  created_at: string
  voided_on: string | null
  /** Oldest first. They change none of the order's own amounts. */
  refunds: Refund[]
  /** The `order_id` of the order that this one reissues, and of the one that reissues it. */
  replaces: string | null
  replaced_by: string | null
}

export interface OrderPreview extends Omit<Order, 'id' | 'order_id' | 'status' | 'discounts'> {
  id: null
  order_id: string | null
  status: 'preview'
  /** A code that the order would newly redeem has no redemption yet. */
  discounts: { redemption_id: number | null; discount_code: string; discount_amount: number }[]
}

/** The order and its amounts are those that made the redemption: empty and 0 for one made with no order. */
export interface Redemption {
  id: number
  code_id: number
  discount_code: string
  company_id: CompanyId
  company_name?: string
  order_id: string
  amount: number
  discount_amount: number
  total: number
  status: RedemptionStatus
  created_at: string
}

export interface RedemptionDetail extends Omit<Redemption, 'status'> {
  status: RedemptionStatus | 'held' | 'lapsed'
  subscription_id: string | null
  /** Whether an order dated today could get it. */
  is_running: boolean
  /** Whether it was brought over from another system. `given_amount` then includes what it gave there. */
  is_imported: boolean
  given_amount: number
  invoices_used: number
  /** Each of these three is null where the discount has no such limit. */
  invoices_left: number | null
  months_left: number | null
  /** The first date that its months no longer cover. Null until they start. */
  ends_on: string | null
  starts_on: string | null
}
