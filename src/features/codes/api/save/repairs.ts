import { FIELDS, fieldsOf } from '@/domain/codes/fields'
import { addDays } from '@/domain/shared/dateMath'
import { sameValue } from '@/domain/shared/values'
import { tidyRecord, type CodeRecord } from '../codeReplies'
import { isCodeRow } from '../envelope'
import { compareBackendFields } from './compareBackendFields'
import { compareTerms, type TermDifference } from './compareTerms'
import type { WriteIntent, WriteStyle } from './writeStyle'

/** Whether a backend stored 0, an empty text or 1970 for a null, as one does that has no way to say "none". */
export const isZeroForNull = ({ meant, stored }: TermDifference): boolean =>
  meant === null && (stored === 0 || /^19(69|70)-/.test(String(stored)))

/** Ways to send an untouched date that has moved. One that moved by more than a day was changed on purpose. */
function dateRepairs(before: unknown, after: unknown, style: WriteStyle): WriteStyle['date'][] {
  if (typeof before !== 'string') return []
  const moves = { dayLater: addDays(before, -1), dayEarlier: addDays(before, 1) }
  const undo = (['dayLater', 'dayEarlier'] as const).filter((name) => moves[name] === after)
  if (after !== before && after !== null && undo.length === 0) return []
  return ['asRead', 'contract', ...(style.date.startsWith('day') ? [] : undo)]
}

/** Whether an untouched term means the same, but is spelled otherwise, such as "50" that became 50. */
function wasRespelled({ before = {}, change }: WriteIntent, after: CodeRecord): boolean {
  const [earlier, found] = [tidyRecord(before), tidyRecord(after)]
  return fieldsOf('core').some(
    (field) =>
      !(field in change) &&
      typeof before[field] === 'string' &&
      sameValue(earlier[field], found[field]) &&
      typeof after[field] === 'number',
  )
}

/**
 * A term that was still intact in the write's reply, and differs in the read after it, may have been changed by a
 * colleague in between. A repair must not undo that. Dates and zeros are left out, since they are how a backend errs.
 */
export function withConcurrentChanges(intent: WriteIntent, replied: unknown, after: CodeRecord): WriteIntent {
  if (!isCodeRow(replied)) return intent
  const later = compareTerms(intent, after)
    .filter((difference) => difference.kind === 'moved' && !isZeroForNull(difference))
    .map(({ field }) => field)
    .filter(
      (field) => FIELDS[field].kind !== 'date' && field in replied && sameValue(replied[field], intent.before?.[field]),
    )
  return { ...intent, before: { ...intent.before, ...Object.fromEntries(later.map((field) => [field, after[field]])) } }
}

/** Styles in which a further write may put back what a write in this style changed, the likeliest first. */
export function repairStyles(intent: WriteIntent, after: CodeRecord, style: WriteStyle): WriteStyle[] {
  const moved = compareTerms(intent, after).filter(({ kind }) => kind === 'moved')
  const backendFields = compareBackendFields(intent, after)
  const repaired = { ...style }

  if (backendFields.some(({ isLost }) => isLost))
    repaired.backendFields = [...new Set([...style.backendFields, ...backendFields.map(({ key }) => key)])]
  if (moved.length > 0) repaired.sendsUntouched = true
  if (moved.some(isZeroForNull) && style.nulls === 'sent') repaired.nulls = 'omittedUnlessCleared'
  if (wasRespelled(intent, after)) repaired.values = 'asRead'

  const date = moved.find(({ field }) => FIELDS[field].kind === 'date')
  if (!date || !style.sendsUntouched) return [repaired]
  const dates = dateRepairs(tidyRecord(intent.before ?? {})[date.field], tidyRecord(after)[date.field], style)
  return [...dates.map((dateStyle) => ({ ...repaired, date: dateStyle })), repaired]
}
