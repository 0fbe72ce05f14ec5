import type { DiscountCode } from './discountCode'

export const STATE_LABELS = {
  active: 'Active',
  used_up: 'Used up',
  expired: 'Expired',
  inactive: 'Inactive',
} as const

export type CodeState = keyof typeof STATE_LABELS

export const STATES = Object.keys(STATE_LABELS) as [CodeState, ...CodeState[]]

/** Whether a new company could redeem the code today, and if not, why. Derived, never stored. */
export function stateOf(code: DiscountCode, today: string): CodeState {
  if (code.status === 'Inactive') return 'inactive'
  if (code.expiration_date !== null && code.expiration_date < today) return 'expired'
  if ((code.usage_count ?? 0) >= code.discount_number_cap) return 'used_up'
  return 'active'
}
