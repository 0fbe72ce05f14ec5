// A calendar date is its YYYY-MM-DD text. It sorts as text and never passes through UTC.

export const DEFAULT_TIME_ZONE = 'Asia/Dhaka'

export function isCalendarDate(text: string): boolean {
  if (!/^[1-9]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(text) || /-(02-3.|0[469]-31|11-31)$/.test(text))
    return false
  return !text.endsWith('02-29') || new Date(Date.UTC(Number(text.slice(0, 4)), 2, 0)).getUTCDate() === 29
}

const clocks = new Map<string, Intl.DateTimeFormat>()

/** What a calendar and a clock on the wall show in the time zone at that instant. */
export function wallClock(instant: Date, timeZone: string): { date: string; hour: number; minute: number } {
  const clock =
    clocks.get(timeZone) ??
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: '2-digit',
      minute: '2-digit',
      hourCycle: 'h23',
    })
  clocks.set(timeZone, clock)
  const { year, month, day, hour, minute } = Object.fromEntries(
    clock.formatToParts(instant).map(({ type, value }) => [type, value]),
  )
  return { date: `${year}-${month}-${day}`, hour: Number(hour), minute: Number(minute) }
}

interface DateWithTemporal extends Date {
  toTemporalInstant?: () => { toZonedDateTimeISO: (timeZone: string) => { toPlainDate: () => object } }
}

/** By Temporal where there is one, which spares the list's first load the start-up of Intl. */
export const dateIn = (timeZone: string, instant: DateWithTemporal): string =>
  instant.toTemporalInstant?.().toZonedDateTimeISO(timeZone).toPlainDate().toString() ??
  wallClock(instant, timeZone).date
