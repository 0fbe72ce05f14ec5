import { bdt, messagesOf, type Message } from '../../i18n/message'
import english from '../../locales/en/orderScreens'
import type { DiscountTerms } from './discountTerms'

const message = messagesOf(english)

type Amount = Pick<DiscountTerms, 'discount_amount_type' | 'discount_value' | 'discount_amount_cap'>

/** "30% off" or "500 BDT off". */
export function describeOff({
  discount_amount_type,
  discount_value: value,
  discount_amount_cap: cap,
}: Amount): Message {
  if (discount_amount_type === 'fixed') return message('off.fixed', { amount: bdt(value) })
  return cap === null ? message('off.percent', { value }) : message('off.capped', { value, cap: bdt(cap) })
}
