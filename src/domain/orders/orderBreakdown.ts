import { toHundredths, toHundredthsOrNull } from '../shared/money'
import type { DiscountTerms } from './discountTerms'
import type { Order } from './order'
import { amountOf, applyDiscounts, coversLine, sum, type Line } from './pricing'
import type { SkipReason } from './refusals'

/** An order with all that went into its price. */
export interface OrderBreakdown extends Omit<Order, 'lines' | 'discounts' | 'skipped'> {
  /** The `id` of the order in `replaces`, and of that in `replaced_by`. */
  replaces_id: number | null
  replaced_by_id: number | null
  /** A stored order had no code refused. */
  skipped: (Order['skipped'][number] & { reason: SkipReason })[]
  lines: (Order['lines'][number] & { plan: string | null })[]
  discounts: (Order['discounts'][number] & {
    /** Null for a code that has been deleted. */
    code_id: number | null
    /** Null on a hold that ended unconfirmed, since they may have changed. */
    terms: DiscountTerms | null
    /** What it took off each line. */
    shares: number[]
  })[]
}

/** Why a discount took less than its amount or its percentage. */
export type Shortfall = 'nothing_left' | 'cap' | 'months' | 'mid_cycle'

export interface DiscountStep {
  /** What the discounts before it had left of the lines that it covers. */
  basePoisha: number
  shortfall: Shortfall | null
}

function shortfallOf(order: OrderBreakdown, terms: DiscountTerms, lines: Line[], poisha: number): Shortfall | null {
  const value = toHundredths(terms.discount_value)
  if (terms.discount_amount_type === 'fixed') return poisha < value ? 'nothing_left' : null
  const offer = { codeId: 0, isFixed: false, value, capPoisha: null, plans: [] }
  if (poisha === applyDiscounts(lines, [{ offer, months: 1 }])[0]?.discountPoisha) return null
  if (poisha === toHundredthsOrNull(terms.discount_amount_cap)) return 'cap'
  if (order.mid_cycle) return 'mid_cycle'
  return order.period_months > 1 ? 'months' : null
}

/** Undefined where the discount's terms are not known. */
export function stepOf(order: OrderBreakdown, position: number): DiscountStep | undefined {
  const discount = order.discounts[position]
  if (!discount?.terms) return undefined
  const { terms } = discount
  const earlier = order.discounts.slice(0, position)
  const lines = order.lines
    .map(({ plan, amount }, index) => ({
      plan,
      amountPoisha: toHundredths(amount) - sum(earlier.map(({ shares }) => toHundredths(shares[index] ?? 0))),
    }))
    .filter((line) => coversLine(terms, line))
  return {
    basePoisha: amountOf(lines),
    shortfall: shortfallOf(order, terms, lines, toHundredths(discount.discount_amount)),
  }
}
