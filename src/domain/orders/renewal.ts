import type { DiscountCode } from '../codes/discountCode'
import { LIMITS } from '../codes/fields'
import { dateIn } from '../shared/calendar'
import { invoiceSchedule } from './quote'

export { isRecurring } from './offer'
export { REDEMPTION_STATUSES, type Redemption, type RedemptionStatus } from './order'

/** The dates of the invoices that would get the discount, for a company that redeems today and is billed monthly. */
export const monthlySchedule = (code: DiscountCode, now: Date, timeZone: string): string[] =>
  invoiceSchedule(
    code,
    { amount: LIMITS.amountBdt, plan: code.plans?.[0] },
    { now, timeZone, today: dateIn(timeZone, now) },
  ).map(({ date }) => date)
