import { isRecord, sameValue } from '@/domain/shared/values'
import type { CodeRecord } from '../codeReplies'
import { MODE_FIELD, ownFieldsOf, type Intent } from './writeStyle'

// A record has fields that the panel does not edit: usage_count, or a team's stripe_coupon_id. A save must not change
// them, but a backend keeps some of them up to date by itself. Those are known by the words in their names.

/** Change with every write. */
const STAMP = /\b(updated?|modified|changed|edited|version|revision|rev|v|etag|hash|checksum|links?|request)\b/
/** Rise as companies redeem the code. */
const COUNTER = /\b(count|used|uses|usage|redeemed|redemptions?|times|total|views|hits)\b/
/** Follow from the status, the expiry, the caps and the usage. */
const STATE =
  /\b((in|de)?activ\w*|(en|dis)abled|paused|cancell?ed|status|state|valid|live|usable|redeemable|available|expir\w+|exhausted|remaining|left)\b/
/** Follow from the name, the code or the discount. */
const CAPTION = /\b(slug|label|title|display|formatted|summary|search|normali[sz]ed|url)\b/
/** Times that a write has no reason to move. */
const FIXED_TIME = /\b(creat\w+|inserted|starts?|ends?|from|until|expir\w+)\b/

export interface OwnFieldDifference {
  /** The record's key. */
  key: string
  /** The key, or a place inside its value, such as `stripe.coupon_id`. */
  path: string
  before: unknown
  after: unknown
  /** It went missing or was reset, as happens when PUT replaces the record. */
  isLost: boolean
}

/** "stripeCouponId" and "stripe.coupon_id" both give "stripe coupon id". */
const wordsIn = (path: string): string =>
  path
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z]+/gi, ' ')
    .toLowerCase()

const isNothing = (value: unknown): boolean =>
  value == null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0)

const isZero = (value: unknown): boolean => isNothing(value) || Number(value) === 0 || /^0001-01-01/.test(String(value))

const isTime = (value: unknown): boolean =>
  typeof value === 'string' && /\d\d:\d\d/.test(value) && !Number.isNaN(Date.parse(value))

function differencesAt(key: string, path: string, before: unknown, after: unknown): OwnFieldDifference[] {
  if (isRecord(before) && isRecord(after))
    return Object.keys(before).flatMap((inner) => differencesAt(key, `${path}.${inner}`, before[inner], after[inner]))
  if (sameValue(before, after) || (isNothing(before) && isZero(after))) return []
  const words = wordsIn(path)
  const isReset = /\b(creat\w+|inserted)\b/.test(words) || (COUNTER.test(words) && Number(after) < Number(before))
  return [{ key, path, before, after, isLost: isZero(after) || isReset }]
}

function isKeptByBackend({ path, before, after, isLost }: OwnFieldDifference): boolean {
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
function followsFromChange({ path, before, after, isLost }: OwnFieldDifference, stateMayChange: boolean): boolean {
  const words = wordsIn(path)
  if (CAPTION.test(words) && !isLost) return true
  // A state may turn false or 0. Only a time, such as `deactivated_at`, may go altogether.
  return stateMayChange && STATE.test(words) && (!isNothing(after) || isTime(before))
}

/** The backend's own fields that a write changed, and should not have. */
export function compareOwnFields({ before = {}, change }: Intent, after: CodeRecord): OwnFieldDifference[] {
  const stateMayChange =
    Object.keys(change).some((field) => field !== 'name') || before.usage_count !== after.usage_count
  const differences = ownFieldsOf(before)
    .filter((key) => key !== MODE_FIELD || !('status' in change))
    .flatMap((key) => differencesAt(key, key, before[key], after[key]))
    .filter((difference) => !isKeptByBackend(difference))
  const unexplained = differences.filter((difference) => !followsFromChange(difference, stateMayChange))
  // Where one field was lost, the record was replaced. Then a state that went missing was lost too.
  const wasReplaced = unexplained.some(({ isLost }) => isLost)
  return differences.filter(
    (difference) => unexplained.includes(difference) || (wasReplaced && isNothing(difference.after)),
  )
}
