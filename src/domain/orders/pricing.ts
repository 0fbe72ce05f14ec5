import type { CodeTerms } from '../codes/fields'
import { toHundredths } from '../shared/money'

export type Price = Pick<CodeTerms, 'discount_amount_type' | 'discount_value' | 'discount_amount_cap'>

const WHOLE = 10_000

/**
 * What comes off an amount. A percentage rounds half up to the poisha, then the cap applies, and the discount never
 * exceeds the amount. The largest product here is 10^15, so every step is exact in a double.
 */
export function discountPoisha(price: Price, amountPoisha: number): number {
  const value = toHundredths(price.discount_value)
  if (price.discount_amount_type === 'fixed') return Math.min(value, amountPoisha)

  const scaled = amountPoisha * value + WHOLE / 2
  const rounded = (scaled - (scaled % WHOLE)) / WHOLE
  const cap = price.discount_amount_cap === null ? Infinity : toHundredths(price.discount_amount_cap)
  return Math.min(rounded, cap, amountPoisha)
}
