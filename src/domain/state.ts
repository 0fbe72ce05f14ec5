import type { DiscountCode } from './discountCode'

export const STATE_LABELS = {
  active: 'Active',
  scheduled: 'Scheduled',
  used_up: 'Used up',
  expired: 'Expired',
  inactive: 'Inactive',
} as const

export type CodeState = keyof typeof STATE_LABELS

export const STATES = Object.keys(STATE_LABELS) as [CodeState, ...CodeState[]]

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
