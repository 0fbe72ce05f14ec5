// How long a redeemed discount runs. Expiry and status play no part: they stop only new redemptions.
import { dateIn } from '../shared/calendar'
import { addDays, addMonths } from '../shared/dateMath'
import type { Offer } from './offer'

/** How far a company has got with a discount. */
export interface Progress {
  /** The orders that have spent it. */
  invoices: number
  /** The first day that the first of them paid for. Null while it waits for one. */
  startsOn: string | null
  /** For an imported discount: the invoices that it had left. This is its limit if its terms have none. */
  invoiceLimit?: number | null
  /** For an imported discount: the first date that it no longer covers, whenever it started. */
  endsOn?: string | null
}

export const UNSPENT: Progress = { invoices: 0, startsOn: null }

export interface Clock {
  now: Date
  /** In the business time zone. */
  today: string
  timeZone: string
}

export type Length = Pick<Offer, 'invoices' | 'months' | 'endTime'>

/** What an order pays for. */
export interface BillingPeriod {
  /** The invoice's own date. */
  date: string
  /** The first day that it pays for, if billing said. */
  periodStart?: string | null
  periodMonths: number
}

export const firstDayOf = ({ date, periodStart }: Omit<BillingPeriod, 'periodMonths'>): string => periodStart ?? date

/** The first day that the order no longer pays for. */
export const endOfPeriod = (period: BillingPeriod): string => addMonths(firstDayOf(period), period.periodMonths)

/** Whether every day that the order pays for comes before this one. */
export const endsBefore = (period: BillingPeriod, day: string): boolean =>
  firstDayOf(period) < day && endOfPeriod(period) <= day

/** A day's grace, for a billing system whose calendar runs behind the business's. */
export const isBeforeStart = (date: string, start: string): boolean => date < start && date < addDays(start, -1)

export function invoicesLeft({ invoices }: Length, progress: Progress): number | null {
  const limit = invoices ?? progress.invoiceLimit ?? null
  return limit === null ? null : Math.max(0, limit - progress.invoices)
}

/** The first date that a period in months no longer covers. */
export const endOfMonths = ({ months }: Length, { startsOn, endsOn }: Progress): string | null =>
  endsOn ?? (months === null || startsOn === null ? null : addMonths(startsOn, months))

const monthNumber = (date: string): number => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7))

/** The months from the date to the end, where a part of one counts. */
function monthsUntil(endsOn: string, date: string): number {
  if (date >= endsOn) return 0
  const apart = monthNumber(endsOn) - monthNumber(date)
  return addMonths(endsOn, -apart) <= date ? apart : apart + 1
}

/** Counts the month that the date falls in. Months are measured from the start, so a short February moves nothing. */
export function monthsLeft({ months }: Length, { startsOn, endsOn }: Progress, date: string): number | null {
  if (endsOn) return Math.min(months ?? Infinity, monthsUntil(endsOn, date))
  if (months === null || startsOn === null || date <= startsOn) return months
  const apart = monthNumber(date) - monthNumber(startsOn)
  return Math.max(0, months - (addMonths(startsOn, apart) <= date ? apart : apart - 1))
}

function isPastEndTime(endTime: string, date: string, { now, today, timeZone }: Clock): boolean {
  const end = new Date(endTime)
  // An invoice dated today is being made now. One dated another day counts from the start of that day.
  return date === today ? now >= end : date > dateIn(timeZone, new Date(end.getTime() - 1))
}

/** How many of the months that an invoice pays for the discount still covers. 0 when it has ended. */
export function monthsCovered(length: Length, progress: Progress, period: BillingPeriod, clock: Clock): number {
  const [date, { periodMonths }] = [firstDayOf(period), period]
  if (invoicesLeft(length, progress) === 0) return 0
  const most = Math.min(periodMonths, monthsLeft(length, progress, date) ?? periodMonths)
  if (length.endTime === null) return most
  let months = 0
  while (months < most && !isPastEndTime(length.endTime, addMonths(date, months), clock)) months++
  return months
}

/** Whether an invoice dated today would still be covered. */
export const isRunning = (length: Length, progress: Progress, clock: Clock): boolean =>
  monthsCovered(length, progress, { date: clock.today, periodMonths: 1 }, clock) > 0
