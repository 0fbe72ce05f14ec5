import { dateIn } from '../shared/calendar'

const QUARTER_HOUR = 900_000
const QUARTERS_A_DAY = 96

/** The first and last instants of a calendar day, however long a change of the clocks makes it. */
export function instantsOfDay(date: string, timeZone: string): { first: string; last: string } {
  const midnight = Date.parse(date)
  // Every zone's day turns on a quarter hour, within a day of UTC's.
  const quarters = Array.from(
    { length: 3 * QUARTERS_A_DAY },
    (_, index) => midnight + (index - QUARTERS_A_DAY) * QUARTER_HOUR,
  )
  const within = quarters.filter((instant) => dateIn(timeZone, new Date(instant)) === date)
  const end = Math.min((within.at(-1) ?? midnight) + QUARTER_HOUR, Date.UTC(10_000, 0))
  return { first: new Date(within[0] ?? midnight).toISOString(), last: new Date(end - 1).toISOString() }
}
