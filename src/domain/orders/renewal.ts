import type { DiscountCode } from '../codes/discountCode'
import { LIMITS } from '../codes/fields'
import { dateIn } from '../shared/calendar'
import { addMonths } from '../shared/dateMath'

export const REDEMPTION_STATUSES = ['applied', 'cancelled', 'voided'] as const

export type RedemptionStatus = (typeof REDEMPTION_STATUSES)[number]

export interface Redemption {
  id: number
  code_id: number
  discount_code: string
  company_id: string | number
  order_id: string
  amount: number
  discount_amount: number
  total: number
  status: RedemptionStatus
  created_at: string
}

/** How far a company has got with a discount. */
export interface Run {
  redeemedOn: string
  /** Invoices discounted so far. The redemption is the first. */
  invoices: number
}

export interface InvoiceTime {
  date: string
  now: Date
  timeZone: string
}

export const isRecurring = (code: Pick<DiscountCode, 'discount_type'>): boolean =>
  code.discount_type === 'introductory_period'

function isPastEndTime(endTime: string, { date, now, timeZone }: InvoiceTime): boolean {
  const end = new Date(endTime)
  // An invoice dated today is being made now. One dated another day counts from the start of that day.
  return date === dateIn(timeZone, now) ? now >= end : date > dateIn(timeZone, new Date(end.getTime() - 1))
}

/** Whether one more invoice gets the discount. Expiry and status play no part: they stop only new redemptions. */
export function coversInvoice(code: DiscountCode, run: Run, time: InvoiceTime): boolean {
  if (!isRecurring(code) || (code.end_time && isPastEndTime(code.end_time, time))) return false
  if (code.duration_value === null) return true
  if (code.duration_type === 'invoices') return run.invoices < code.duration_value
  return time.date < addMonths(run.redeemedOn, code.duration_value)
}

/** The dates of the invoices that would get the discount, for a company that redeems today and is billed monthly. */
export function monthlySchedule(code: DiscountCode, now: Date, timeZone: string): string[] {
  const today = dateIn(timeZone, now)
  const dates = [today]
  for (let invoices = 1; invoices < LIMITS.duration; invoices++) {
    const date = addMonths(today, invoices)
    if (!coversInvoice(code, { redeemedOn: today, invoices }, { date, now, timeZone })) break
    dates.push(date)
  }
  return dates
}
