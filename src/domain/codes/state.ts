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

export const EXPIRING_DAYS = 7

/** The full profile can also pick out the active codes that need attention. */
export const STATE_FILTER_LABELS = {
  ...STATE_LABELS,
  expiring: `Expiring in ${EXPIRING_DAYS} days`,
  nearly_used_up: 'Over 80% used',
}

export type StateFilter = keyof typeof STATE_FILTER_LABELS

export const STATE_FILTERS = Object.keys(STATE_FILTER_LABELS) as [StateFilter, ...StateFilter[]]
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
