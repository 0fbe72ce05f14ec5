// What pricing answers. `pricingContext.ts` has what it is given.
import type { Candidate, Refusal } from './combining'
import type { Shares } from './pricing'
import type { SkipReason } from './refusals'

export interface PricedDiscount extends Candidate, Shares {
  /** Whether it uses up one of the discount's invoices. */
  spends: boolean
}

export interface Skip {
  code: string
  reason: SkipReason
  redemptionId: number
}

export interface PricedOrder {
  amountPoisha: number
  discountPoisha: number
  /** In the order applied. A new redemption is here even when it takes nothing off. */
  discounts: PricedDiscount[]
  /** New codes that cannot be redeemed. */
  refused: Refusal[]
  /** Existing redemptions that this order gets nothing from. Those that are `replaced` end when it is applied. */
  skipped: Skip[]
  /** The company's own holds that must lapse for this price. */
  displacedHolds: number[]
}
