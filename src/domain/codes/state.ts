import { toHundredths } from '../shared/money'
import type { DiscountCode } from './discountCode'

export const STATES = ['active', 'scheduled', 'used_up', 'expired', 'inactive'] as const

export type CodeState = (typeof STATES)[number]

export const EXPIRING_DAYS = 7

/** The full profile can also pick out the active codes that need attention. */
export const STATE_FILTERS = [...STATES, 'expiring', 'nearly_used_up'] as const

export type StateFilter = (typeof STATE_FILTERS)[number]

export const CORE_STATE_FILTERS = STATES.filter((state) => state !== 'scheduled')

export type Fullness = 'open' | 'nearly' | 'full'

/** How much is taken of the number cap or the budget, whichever is further gone. "Nearly" is over 80%. */
export function fullnessWithin(
  companies: number,
  cap: number,
  givenPoisha: number,
  budgetPoisha: number | null,
): Fullness {
  const budget = budgetPoisha ?? Infinity
  if (companies >= cap || givenPoisha >= budget) return 'full'
  return companies * 5 > cap * 4 || givenPoisha * 5 > budget * 4 ? 'nearly' : 'open'
}

export const fullnessOf = (
  code: Pick<DiscountCode, 'usage_count' | 'discount_number_cap' | 'given_amount' | 'budget_amount'>,
): Fullness =>
  fullnessWithin(
    code.usage_count ?? 0,
    code.discount_number_cap,
    toHundredths(code.given_amount ?? 0),
    code.budget_amount ? toHundredths(code.budget_amount) : null,
  )

/** Whether a new company could redeem the code today, and if not, why. Derived, never stored. */
export function stateOf(code: DiscountCode, today: string): CodeState {
  if (code.status === 'Inactive') return 'inactive'
  if (code.expiration_date !== null && code.expiration_date < today) return 'expired'
  if (fullnessOf(code) === 'full') return 'used_up'
  if (code.start_date && code.start_date > today) return 'scheduled'
  return 'active'
}
