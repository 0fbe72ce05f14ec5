import type { DiscountCode } from './discountCode'

export const STATES = ['active', 'scheduled', 'used_up', 'expired', 'inactive'] as const

export type CodeState = (typeof STATES)[number]

export const EXPIRING_DAYS = 7

/** The full profile can also pick out the active codes that need attention. */
export const STATE_FILTERS = [...STATES, 'expiring', 'nearly_used_up'] as const

export type StateFilter = (typeof STATE_FILTERS)[number]

export const CORE_STATE_FILTERS = STATES.filter((state) => state !== 'scheduled')

export type Fullness = 'open' | 'nearly' | 'full'

/** How much of the number cap is taken. "Nearly" is over 80%. */
export function fullnessOf({
  usage_count: used = 0,
  discount_number_cap: cap,
}: Pick<DiscountCode, 'usage_count' | 'discount_number_cap'>): Fullness {
  if (used >= cap) return 'full'
  return used * 5 > cap * 4 ? 'nearly' : 'open'
}

/** Whether a new company could redeem the code today, and if not, why. Derived, never stored. */
export function stateOf(code: DiscountCode, today: string): CodeState {
  if (code.status === 'Inactive') return 'inactive'
  if (code.expiration_date !== null && code.expiration_date < today) return 'expired'
  if (fullnessOf(code) === 'full') return 'used_up'
  if (code.start_date && code.start_date > today) return 'scheduled'
  return 'active'
}
