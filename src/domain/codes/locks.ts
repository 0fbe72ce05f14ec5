import type { DiscountCode } from './discountCode'
import { FIELDS, type TermField } from './fields'

export const isUsed = (code: Pick<DiscountCode, 'usage_count' | 'is_used'>): boolean =>
  (code.usage_count ?? 0) > 0 || code.is_used === true

export function isLocked(field: TermField, code: DiscountCode | undefined): boolean {
  if (code?.source === 'api') return field !== 'status' || code.status === 'Inactive'
  return code !== undefined && isUsed(code) && FIELDS[field].locksOnUse === true
}
