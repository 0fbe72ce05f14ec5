import type { DiscountCode } from './discountCode'
import { FIELDS, type TermField } from './fields'

/** A live hold has promised the code's terms too, so it counts for as long as it lasts. */
export const isUsed = (code: Pick<DiscountCode, 'usage_count' | 'is_used' | 'is_held'>): boolean =>
  (code.usage_count ?? 0) > 0 || code.is_used === true || code.is_held === true

export function isLocked(field: TermField, code: DiscountCode | undefined): boolean {
  if (code?.source === 'api') return field !== 'status' || code.status === 'Inactive'
  return code !== undefined && isUsed(code) && FIELDS[field].locksOnUse === true
}
