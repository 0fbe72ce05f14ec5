import { bdt, type Localizable } from '../../../i18n/message'
import { describeOff } from '../../orders/describeOff'
import { addDays } from '../../shared/dateMath'
import type { CodeAmount, DiscountBody, DiscountRow } from './interpretDiscount'
import { sheetMessage } from './messages'

function describeLeft({ invoices_left: count, ends_on: endsOn, discount }: DiscountBody): Localizable {
  if (count === 0) return sheetMessage('discountSheet.pastUse')
  if (count) return sheetMessage('discountSheet.invoicesLeft', { count })
  if (endsOn) return sheetMessage('discountSheet.upTo', { date: { date: addDays(endsOn, -1) } })
  if (!discount) return sheetMessage('discountSheet.whole')
  const cycles = discount.recurring ? Number(discount.cycle_limit ?? 0) : 1
  return cycles > 0
    ? sheetMessage('discountSheet.invoicesLeft', { count: cycles })
    : sheetMessage('discountSheet.noEnd')
}

/** How a row with no problem was understood, in phrases for the preview. */
export function describeDiscountRow({ body, amount }: DiscountRow): Localizable[] {
  const { discount, subscription_id: subscription, given_amount: given } = body
  const off = discount ? ({ discount_amount_cap: null, ...discount } as CodeAmount) : amount
  return [
    ...(off ? [describeOff(off)] : []),
    describeLeft(body),
    ...(discount?.combinable ? [sheetMessage('discountSheet.combines')] : []),
    ...(subscription ? [sheetMessage('discountSheet.onSubscription', { subscription })] : []),
    ...(given ? [sheetMessage('discountSheet.given', { amount: bdt(given) })] : []),
  ]
}
