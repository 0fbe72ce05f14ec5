import type { DeactivationMode } from '@/domain/codes/discountCode'
import { FIELDS, fieldsOf, type CodeTerms, type TermField } from '@/domain/codes/fields'
import { addDays } from '@/domain/shared/dateMath'
import { settings } from '@/settings'
import { hasTimeOfDay } from '../backendDates'
import { recall, remember } from '../backendMemory'
import { tidyRecord, type CodeRecord } from '../codeReplies'

/** What a save to a five-route backend should achieve, apart from how the request is written. */
export interface WriteIntent {
  /** The record as it was read just before the write. A new code has none. */
  before?: CodeRecord
  /** The terms that the admin set. The others are called untouched. */
  change: Partial<CodeTerms>
  mode?: DeactivationMode
}

const DATE_STYLES = ['usual', 'asRead', 'contract', 'dayLater', 'dayEarlier'] as const
const NULL_STYLES = ['sent', 'omittedUnlessCleared', 'omitted'] as const

/** One way to write a save as a request. Backends differ in which ways they accept, and in which lose data. */
export interface WriteStyle {
  method: 'PUT' | 'PATCH'
  sendsUntouched: boolean
  /**
   * How untouched terms are spelled. `asRead` is the backend's own spelling, such as "50.00" or "active". `contract`
   * is the documented one, such as 50 or "Active". `usual` is as read, but for numbers.
   */
  values: 'usual' | 'asRead' | 'contract'
  /** The same for an untouched date, where `usual` is as read if it has a time of day. The last two undo a shift. */
  date: (typeof DATE_STYLES)[number]
  /** Leaving a null out does not clear a field on a backend that merges, hence the middle choice. */
  nulls: (typeof NULL_STYLES)[number]
  /** Fields that the panel does not edit, such as `stripe_coupon_id`, sent back so that they are not dropped. */
  backendFields: string[]
  sendsMode: boolean
}

/** The panel's own field. A backend that stores whatever it gets returns it like one of its own. */
export const MODE_FIELD = 'deactivation_mode'

export const backendFieldsOf = (record: CodeRecord): string[] =>
  Object.keys(record).filter((key) => !fieldsOf('core').some((field) => field === key))

const DOCUMENTED_STYLE: WriteStyle = {
  method: 'PUT',
  sendsUntouched: true,
  values: 'contract',
  date: 'contract',
  nulls: 'sent',
  backendFields: [],
  sendsMode: true,
}

/** Whether a function of the `api` option sends this write. It is called once, and always with the documented terms. */
export const isOwnWrite = ({ before }: WriteIntent): boolean => Boolean(settings.api[before ? 'update' : 'create'])

/** The style to try first: the setting's, with whatever earlier saves in this browser have shown to be needed. */
export function firstStyle(intent: WriteIntent): WriteStyle {
  const backendFields = settings.saveMode === 'put-record' ? backendFieldsOf(intent.before ?? {}) : undefined
  if (isOwnWrite(intent)) return { ...DOCUMENTED_STYLE, backendFields: backendFields ?? [] }

  const learnt = recall('write-style')
  const method = settings.saveMode === 'patch' || learnt.method === 'PATCH' ? 'PATCH' : 'PUT'
  const learntFields = Array.isArray(learnt.ownFields) ? learnt.ownFields.map(String) : []
  return {
    method,
    sendsUntouched: method === 'PUT' || learnt.patchNeedsUntouched === true,
    values: learnt.values === 'asRead' ? 'asRead' : 'usual',
    date: DATE_STYLES.find((style) => style === learnt.date) ?? 'usual',
    nulls: NULL_STYLES.find((style) => style === learnt.nulls) ?? 'sent',
    backendFields: backendFields ?? learntFields,
    sendsMode: true,
  }
}

/** Has later saves start with this style. */
export function learnStyle({ method, sendsUntouched, values, date, nulls, backendFields }: WriteStyle): void {
  remember('write-style', {
    // What a setting asks for is not learnt, so that it ends when the setting does.
    method: settings.saveMode === 'patch' ? undefined : method,
    // Browsers have it stored under this name.
    ownFields: settings.saveMode === 'put-record' ? [] : backendFields,
    patchNeedsUntouched: method === 'PATCH' && sendsUntouched,
    values,
    date,
    nulls,
  })
}

function untouchedDate(asRead: unknown, date: string, style: WriteStyle['date']): unknown {
  if (style === 'dayLater' || style === 'dayEarlier') return addDays(date, style === 'dayLater' ? 1 : -1)
  return style === 'asRead' || (style === 'usual' && hasTimeOfDay(asRead)) ? asRead : date
}

function untouchedValue(field: TermField, asRead: unknown, contract: unknown, style: WriteStyle): unknown {
  if (asRead === undefined) return contract
  if (FIELDS[field].kind === 'date' && typeof contract === 'string') return untouchedDate(asRead, contract, style.date)
  const isNumberAsText = typeof asRead === 'string' && typeof contract === 'number'
  return style.values === 'contract' || (style.values === 'usual' && isNumberAsText) ? contract : asRead
}

/** JSON.parse has rounded a whole number past 2^53. Sent back, such an id would name something else. */
function wasRounded(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER
  return typeof value === 'object' && value !== null && Object.values(value).some(wasRounded)
}

export function buildBody({ before, change, mode }: WriteIntent, style: WriteStyle): CodeRecord {
  const contract = tidyRecord(before ?? {})
  const body: CodeRecord = {}
  for (const field of fieldsOf('core')) {
    const isSet = field in change
    if (!isSet && !style.sendsUntouched) continue
    const value = isSet ? change[field] : untouchedValue(field, before?.[field], contract[field], style)
    const isCleared = isSet && before !== undefined
    const omitsNull = style.nulls === 'omitted' || (style.nulls === 'omittedUnlessCleared' && !isCleared)
    if (value !== null || !omitsNull) body[field] = value
  }
  for (const key of style.backendFields) {
    // An earlier deactivation's mode must not pass for the choice in this one.
    const isOutdated = key === MODE_FIELD && 'status' in change
    if (before && key in before && !isOutdated && !wasRounded(before[key])) body[key] = before[key]
  }
  if (mode && style.sendsMode) body[MODE_FIELD] = mode
  return body
}
