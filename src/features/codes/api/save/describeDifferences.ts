import { describeTerm } from '@/domain/codes/describe'
import { FIELDS, fieldLabel, type TermField } from '@/domain/codes/fields'
import { isCalendarDate } from '@/domain/shared/calendar'
import type { Localizable, Message } from '@/i18n/message'
import { settings } from '@/settings'
import { instantOf } from '../backendDates'
import type { BackendFieldDifference } from './compareBackendFields'
import type { TermDifference } from './compareTerms'
import { writeMessage } from './writeReplies'

/** In full, because this may be the only copy that is left of a lost value. */
export function describeRaw(value: unknown): Localizable {
  if (value == null || value === '') return writeMessage('write.none')
  return typeof value === 'string' ? value : JSON.stringify(value)
}

/** A backend may have stored anything, so only a value of the field's own kind is formatted. */
function describeValue(field: TermField, value: unknown): Localizable {
  const { kind } = FIELDS[field]
  const instant = kind === 'date' ? instantOf(value) : undefined
  if (instant !== undefined) return { instant: new Date(instant).toISOString(), timeZone: settings.timeZone }
  const isOfKind =
    kind === 'date'
      ? isCalendarDate(String(value))
      : typeof value === 'number' || Array.isArray(value) || (kind === 'choice' && !!value)
  return isOfKind ? describeTerm(field, value) : describeRaw(value)
}

export const describeTermDifference = ({ field, kind, meant, stored }: TermDifference): Message =>
  writeMessage(kind === 'moved' ? 'write.moved' : 'write.altered', {
    field: fieldLabel(field),
    meant: describeValue(field, meant),
    stored: describeValue(field, stored),
  })

export const describeBackendFieldDifference = ({ path, before, after }: BackendFieldDifference): Message =>
  writeMessage('write.moved', { field: path, meant: describeRaw(before), stored: describeRaw(after) })
