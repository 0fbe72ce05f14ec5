import { bdt, messagesOf, type Message } from '../../i18n/message'
import english from '../../locales/en/companies'
import { describeDuration } from '../codes/describe'
import type { DiscountCode } from '../codes/discountCode'
import { describeOff } from '../orders/describeOff'
import { isRecurring } from '../orders/offer'
import { addDays } from '../shared/dateMath'
import type { CompanyDiscount } from './company'

const message = messagesOf(english)

export type DiscountState = 'running' | 'waiting' | 'finished' | 'cancelled' | 'voided'

/** An imported one had started in the system that it came from. */
const hasStarted = ({ invoices_used, is_imported }: CompanyDiscount): boolean => invoices_used > 0 || is_imported

export function stateOfDiscount(discount: CompanyDiscount): DiscountState {
  const { status, is_running } = discount
  if (status === 'cancelled' || status === 'voided') return status
  if (!is_running) return 'finished'
  return hasStarted(discount) ? 'running' : 'waiting'
}

/** "30% off, 2 of 3 invoices left". */
export function describeProgress(discount: CompanyDiscount): Message {
  const { terms, invoices_used: used, invoices_left: invoices, months_left: months } = discount
  const off = describeOff(terms)
  // How many invoices an imported one reduced before is not always known.
  if (!discount.is_running && discount.is_imported) return off
  if (!discount.is_running)
    return used > 0 ? message('progress.over', { off, count: used }) : message('progress.unused', { off })
  if (months !== null)
    return message(hasStarted(discount) ? 'progress.startedMonths' : 'progress.months', {
      off,
      left: months,
      count: terms.duration_value ?? months,
    })
  if (invoices === null) return message('progress.open', { off })
  return message('progress.invoices', { off, left: invoices, count: used + invoices })
}

/** "30% off for 3 invoices": what a code would give. */
export function describeOffer(code: DiscountCode): Message {
  const [off, duration] = [describeOff(code), describeDuration(code)]
  if (duration) return message('company.offFor', { off, duration })
  return message(isRecurring(code) ? 'progress.open' : 'company.offOnce', { off })
}

/** Which orders can get a discount. The minimum holds only until a given discount has started. */
export function scopeOf(
  { plans = [], min_order_amount: minimum }: Pick<DiscountCode, 'plans' | 'min_order_amount'>,
  subscription: string | null,
): Message[] {
  return [
    ...(plans.length > 0 ? [message('condition.plans', { plans })] : []),
    ...(subscription ? [message('condition.subscription', { subscription })] : []),
    ...(minimum ? [message('condition.minimum', { minimum: bdt(minimum) })] : []),
  ]
}

/** What else decides whether the next invoice gets it. */
export function conditionsOf(discount: CompanyDiscount, timeZone: string): Message[] {
  const { terms, subscription_id: subscription, ends_on: endsOn } = discount
  if (!discount.is_running) return []
  const awaitsMinimum = discount.order_id === '' && !hasStarted(discount)
  return [
    ...(endsOn ? [message('condition.lastDay', { date: { date: addDays(endsOn, -1) } })] : []),
    ...(terms.end_time ? [message('condition.endTime', { at: { instant: terms.end_time, timeZone } })] : []),
    ...scopeOf(awaitsMinimum ? terms : { plans: terms.plans }, subscription),
  ]
}
