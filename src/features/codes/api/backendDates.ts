import { dateIn, wallClock } from '@/domain/shared/calendar'
import { isBlank } from '@/domain/shared/values'
import { settings } from '@/settings'

// The contract asks for YYYY-MM-DD, but a backend often sends its date column as an instant.

const DAY_MS = 86_400_000
const ISO_INSTANT = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)$/i
const HTTP_DATE = /^\w{3}, \d\d? \w{3} \d{4} \d\d:\d\d:\d\d (GMT|[+-]\d{4})$/
/** How Go, .NET and MySQL write "no date". */
const ZERO_DATE = /^000[01]-0[01]-0[01]/

/** Milliseconds since 1970, for a text with both a time and a zone. */
export function instantOf(value: unknown): number | undefined {
  if (typeof value !== 'string') return undefined
  const [, date, time, hours = '+00', minutes = '00'] = ISO_INSTANT.exec(value) ?? []
  const instant = Date.parse(date ? `${date}T${time}${hours}:${minutes}` : (HTTP_DATE.exec(value)?.[0] ?? ''))
  return Number.isNaN(instant) ? undefined : instant
}

/** The calendar date that a backend's value stands for, or null for none. Anything unknown is left as it is. */
export function readBackendDate(value: unknown): unknown {
  if (isBlank(value) || ZERO_DATE.test(String(value))) return null
  if (typeof value !== 'string') return value
  const instant = instantOf(value)
  if (instant === undefined) return value.replace(/[T ].*/, '')
  // Midnight UTC is a plain date to most frameworks, and must not become the day before west of Greenwich.
  // The year 9999 stands for "never", and must not become the year 10000.
  if (instant % DAY_MS === 0 || value.startsWith('9999')) return new Date(instant).toISOString().slice(0, 10)
  return dateIn(settings.timeZone, new Date(instant))
}

/** Whether the value says more than a date does. Midnight, in UTC or in the business time zone, does not. */
export function hasTimeOfDay(value: unknown): boolean {
  const instant = instantOf(value)
  if (instant === undefined) return typeof value === 'string' && /[T ].*[1-9]/.test(value)
  const { hour, minute } = wallClock(new Date(instant), settings.timeZone)
  return instant % DAY_MS !== 0 && hour + minute > 0
}
