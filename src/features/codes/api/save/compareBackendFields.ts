import type { TermField } from '@/domain/codes/fields'
import { isRecord, sameValue } from '@/domain/shared/values'
import type { CodeRecord } from '../codeReplies'
import { MODE_FIELD, backendFieldsOf, type WriteIntent } from './writeStyle'

// A record has fields that the panel does not edit: usage_count, or a team's stripe_coupon_id. A save must not change
// them, but a backend keeps some of them up to date by itself. Those are known by the words in their names.

/** Change with every write. */
const STAMP = /\b(updated?|modified|changed|edited|version|revision|rev|v|etag|hash|checksum|stamp|links?|request)\b/
/** Rise as companies redeem the code, unless they are limits. */
const COUNTER = /^(?!.*\b(max|min|limit|cap|per)\b).*\b(count|used|uses|usage|redeemed|redemptions?|times|views|hits)\b/
const CREATION = /\b(creat\w+|inserted)\b/
/** Times that a write has no reason to move. */
const FIXED_TIME = /\b(creat\w+|inserted|starts?|ends?|from|until|expir\w+)\b/

const OVERALL_STATE = '(in)?active|status|state|valid|live|usable|redeemable|available'
const FROM_USAGE = new RegExp(`\\b(${OVERALL_STATE}|exhausted|remaining|left)\\b`)
const FROM_SPELLING = /\b(slug|search|normali[sz]ed|url)\b/

/** What a backend may work out from each term. */
const DERIVED: Partial<Record<TermField, RegExp>> = {
  name: FROM_SPELLING,
  discount_code: FROM_SPELLING,
  companies: /\b(compan(y|ies)|restricted|public)\b/,
  discount_number_cap: FROM_USAGE,
  expiration_date: new RegExp(`\\b(${OVERALL_STATE}|expir\\w+|days)\\b`),
  status: new RegExp(`\\b(${OVERALL_STATE}|(de)?activat\\w+|(en|dis)abled|paused|cancell?ed)\\b`),
}

export interface BackendFieldDifference {
  /** The record's key. */
  key: string
  /** The key, or a place inside its value, such as `stripe.coupon_id`. */
  path: string
  before: unknown
  after: unknown
  /**
   * It went missing, or its history was reset, as happens when PUT replaces the record. A flag that only turned false
   * is not lost: the backend may mean it, as with `is_synced` after a change of price.
   */
  isLost: boolean
}

/** "stripeCouponId" and "stripe.coupon_id" both give "stripe coupon id". */
const wordsIn = (path: string): string =>
  path
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z]+/gi, ' ')
    .toLowerCase()

const isNothing = (value: unknown): boolean =>
  value == null ||
  value === '' ||
  (typeof value === 'object' && Object.keys(value).length === 0) ||
  /^0001-01-01/.test(String(value))

const isTime = (value: unknown): boolean =>
  typeof value === 'string' && /\d\d:\d\d/.test(value) && !Number.isNaN(Date.parse(value))

function differencesAt(key: string, path: string, before: unknown, after: unknown): BackendFieldDifference[] {
  if (isRecord(before) && isRecord(after))
    return Object.keys(before).flatMap((inner) => differencesAt(key, `${path}.${inner}`, before[inner], after[inner]))
  if (sameValue(before, after) || (isNothing(before) && (isNothing(after) || !after))) return []
  const words = wordsIn(path)
  const isReset = CREATION.test(words) || (COUNTER.test(words) && Number(after) < Number(before))
  return [{ key, path, before, after, isLost: isNothing(after) || isReset }]
}

function isKeptByBackend({ path, before, after, isLost }: BackendFieldDifference): boolean {
  if (isLost) return false
  const words = wordsIn(path)
  const isLaterTime = isTime(after) && (isNothing(before) || Date.parse(String(after)) > Date.parse(String(before)))
  return (
    STAMP.test(words) ||
    (COUNTER.test(words) && Number(after) > Number(before)) ||
    (isLaterTime && !FIXED_TIME.test(words))
  )
}

/** Such as `is_active` turning false on deactivation, or a new `slug` after a rename. */
function followsFromChange(
  { path, before, after }: BackendFieldDifference,
  change: WriteIntent['change'],
  wasUsed: boolean,
): boolean {
  const words = wordsIn(path)
  // Only a time may go altogether, as `deactivated_at` does on activation.
  if (isNothing(after) && !isTime(before)) return false
  if (isTime(before) && /\b(starts?|from)\b/.test(words)) return false
  const isDerived = (Object.keys(change) as TermField[]).some((field) => DERIVED[field]?.test(words))
  // A caption, such as "20% off", quotes the new value.
  const quotesChange =
    typeof after === 'string' && Object.values(change).some((value) => value && after.includes(String(value)))
  return isDerived || (quotesChange && !isTime(after)) || (wasUsed && FROM_USAGE.test(words))
}

/** The backend's own fields that a write changed, and should not have. */
export function compareBackendFields(
  { before = {}, change }: WriteIntent,
  after: CodeRecord,
): BackendFieldDifference[] {
  const wasUsed = Number(after.usage_count) > Number(before.usage_count)
  const differences = backendFieldsOf(before)
    .filter((key) => key !== MODE_FIELD || !('status' in change))
    .flatMap((key) => differencesAt(key, key, before[key], after[key]))
    .filter((difference) => !isKeptByBackend(difference))
  const unexplained = differences.filter((difference) => !followsFromChange(difference, change, wasUsed))
  // Where one field was lost, the record was replaced. Then a time that went missing was lost too.
  const wasReplaced = unexplained.some(({ isLost }) => isLost)
  return differences.filter(
    (difference) => unexplained.includes(difference) || (wasReplaced && isNothing(difference.after)),
  )
}
