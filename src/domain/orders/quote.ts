// One code on its own, tried without the server: for Try it and its schedule.
import { toEnglish } from '../../i18n/format'
import type { Message } from '../../i18n/message'
import type { DiscountCode } from '../codes/discountCode'
import { LIMITS, type CompanyId } from '../codes/fields'
import { DEFAULT_TIME_ZONE } from '../shared/calendar'
import { addMonths } from '../shared/dateMath'
import { fromHundredths, toHundredths } from '../shared/money'
import { offerOf } from './offer'
import type { Clock } from './periods'
import type { PricedOrder } from './pricedOrder'
import { priceOrder } from './priceOrder'
import { refusalMessage, type RefusalReason } from './refusals'
import type { NewCode, OrderToPrice } from './pricingContext'

export interface Attempt {
  companyId: CompanyId
  /** In BDT. */
  amount: number
  today: string
  /** This company's redemptions of the code so far, voided ones apart. */
  companyUses: number
  plan?: string | null
  periodMonths?: number
  isFirstOrder?: boolean
}

export interface Quote {
  valid: boolean
  reason: RefusalReason | null
  message: string
  discount_amount: number
  total: number
}

export const explainRefusal = (reason: RefusalReason | null, code?: DiscountCode): Message =>
  refusalMessage(reason, code && offerOf(code))

export const quoteOf = ({ amountPoisha, discountPoisha, refused: [refusal] }: PricedOrder): Quote => ({
  valid: !refusal,
  reason: refusal?.reason ?? null,
  message: toEnglish(refusalMessage(refusal?.reason ?? null, refusal?.offer)),
  discount_amount: fromHundredths(discountPoisha),
  total: fromHundredths(amountPoisha - discountPoisha),
})

const orderOf = (attempt: Omit<Attempt, 'companyId' | 'companyUses'>, companyId: CompanyId = ''): OrderToPrice => ({
  companyId,
  isFirstOrder: attempt.isFirstOrder ?? false,
  lines: [{ plan: attempt.plan ?? null, amountPoisha: toHundredths(attempt.amount) }],
  date: attempt.today,
  periodMonths: attempt.periodMonths ?? 1,
})

function newCodeOf(code: DiscountCode | undefined, uses: number): NewCode {
  if (!code) return { code: '' }
  const taken = { uses, companies: code.usage_count ?? 0, poisha: toHundredths(code.given_amount ?? 0) }
  return { code: code.discount_code, offer: offerOf(code), taken }
}

/** What redeeming the code today would give. */
export function quote(code: DiscountCode | undefined, attempt: Attempt): Quote {
  const context = { newCodes: [newCodeOf(code, attempt.companyUses)], redemptions: [], ownHolds: [] }
  // The time of day matters only to a discount made by API, which cannot be typed in.
  const clock = { today: attempt.today, now: new Date(attempt.today), timeZone: DEFAULT_TIME_ZONE }
  return quoteOf(priceOrder(orderOf(attempt, attempt.companyId), context, clock))
}

export interface ScheduledInvoice {
  date: string
  discountPoisha: number
  totalPoisha: number
}

/** The invoices that the code would reduce, for a company that redeems it today and is billed the same each period. */
export function invoiceSchedule(
  code: DiscountCode,
  billing: Pick<Attempt, 'amount' | 'plan' | 'periodMonths'>,
  clock: Clock,
): ScheduledInvoice[] {
  const [offer, order] = [offerOf(code), orderOf({ ...billing, today: clock.today })]
  const schedule: ScheduledInvoice[] = []
  for (let invoices = 0; invoices < LIMITS.duration; invoices++) {
    const date = addMonths(clock.today, invoices * order.periodMonths)
    const redemptions = [{ redemptionId: 0, offer, progress: { invoices, startsOn: clock.today } }]
    const { amountPoisha, discountPoisha } = priceOrder(
      { ...order, date },
      { newCodes: [], redemptions, ownHolds: [] },
      clock,
    )
    if (discountPoisha === 0) break
    schedule.push({ date, discountPoisha, totalPoisha: amountPoisha - discountPoisha })
  }
  return schedule
}
