import { FIELD_LABELS, type DiscountCode, type TermField } from './discountCode'

/** The terms that a company relied on when it redeemed. */
export const LOCKED_ONCE_USED: readonly TermField[] = [
  'discount_code',
  'discount_type',
  'discount_amount_type',
  'discount_value',
  'discount_amount_cap',
  'duration_type',
  'duration_value',
]

export const isUsed = (code: Pick<DiscountCode, 'usage_count' | 'is_used'>): boolean =>
  (code.usage_count ?? 0) > 0 || code.is_used === true

export const isLocked = (field: TermField, code: DiscountCode | undefined): boolean =>
  code !== undefined && isUsed(code) && LOCKED_ONCE_USED.includes(field)

export const lockMessage = (field: TermField): string =>
  `Cannot change ${FIELD_LABELS[field].toLowerCase()} after code has been used`
