import { MESSAGES } from './messages'
import { FIELD_LABELS, type DiscountCode, type TermField } from './discountCode'

/** The terms that a company relied on when it redeemed. */
const LOCKED_ONCE_USED: readonly TermField[] = [
  'discount_code',
  'discount_type',
  'discount_amount_type',
  'discount_value',
  'discount_amount_cap',
  'duration_type',
  'duration_value',
  'min_order_amount',
]

export const isUsed = (code: Pick<DiscountCode, 'usage_count' | 'is_used'>): boolean =>
  (code.usage_count ?? 0) > 0 || code.is_used === true

export function isLocked(field: TermField, code: DiscountCode | undefined): boolean {
  if (code?.source === 'api') return field !== 'status' || code.status === 'Inactive'
  return code !== undefined && isUsed(code) && LOCKED_ONCE_USED.includes(field)
}

export const lockMessage = (field: TermField, code: DiscountCode): string =>
  code.source === 'api'
    ? MESSAGES.apiCodeFixed
    : `Cannot change ${FIELD_LABELS[field].toLowerCase()} after code has been used`
