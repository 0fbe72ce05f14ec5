import dayjs from 'dayjs'
import utc from 'dayjs/plugin/utc.js'

// UTC mode only keeps the machine's zone out of the sums: the dates go in and come out as calendar dates.
dayjs.extend(utc)

export const addDays = (date: string, days: number): string => dayjs.utc(date).add(days, 'day').format('YYYY-MM-DD')

/** The same day so many months later, or that month's last day when it is shorter. */
export const addMonths = (date: string, months: number): string =>
  dayjs.utc(date).add(months, 'month').format('YYYY-MM-DD')

const DAY_MS = 86_400_000

/** Negative when `to` comes first. */
export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS
