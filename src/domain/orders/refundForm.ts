// A refund, as it is typed into the panel.
import { bdt, messagesOf, packMessage } from '../../i18n/message'
import english from '../../locales/en/refundScreens'
import { moneyRule, optional, textIdRule, type Rule } from '../shared/fieldRules'
import { typedForm } from '../shared/typedForm'
import { typedNumber } from '../shared/typedNumber'
import { isBlank } from '../shared/values'
import type { Order } from './order'
import { leftToRefund, previewRefund, type RefundAmounts } from './refunds'

type RefundedOrder = Pick<Order, 'lines' | 'refunds'>

/** The request, except that `refund_id` may have been left empty. */
export type TypedRefund = { refund_id: string | null } & (
  { amount: number } | { lines: { id: string; amount: number }[] }
)

const message = messagesOf(english)

const upTo = (left: number): Rule<number> =>
  moneyRule().refine((amount) => amount <= left, packMessage(message('refund.tooMuch', { left: bdt(left) })))

/** The lines that can be refunded by themselves, which takes an id, each with its field in the form. */
export function linesToRefund(order: RefundedOrder): { field: string; id: string; left: number }[] {
  const left = leftToRefund(order).lines
  return order.lines.flatMap(({ id }, index) =>
    id === null ? [] : { field: `line${index}`, id, left: left[index] ?? 0 },
  )
}

/** It asks for the order each time, since that is loaded again while the form is open. */
export const refundFormSchema = (order: () => RefundedOrder): Rule<TypedRefund> =>
  typedForm(({ typed, read, refuse }) => {
    const refund_id = read('refund_id', optional(textIdRule))
    if (typed.by !== 'lines')
      return { refund_id, amount: read('amount', typedNumber(upTo(leftToRefund(order()).amount), 'bdt')) }

    const filled = linesToRefund(order()).filter(({ field }) => !isBlank(typed[field]))
    if (filled.length === 0) refuse(linesToRefund(order())[0]?.field ?? 'by', message('refund.noLine'))
    return {
      refund_id,
      lines: filled.map(({ field, id, left }) => ({ id, amount: read(field, typedNumber(upTo(left), 'bdt')) })),
    }
  })

export function previewTypedRefund(order: RefundedOrder, refund: TypedRefund): RefundAmounts | null {
  if ('amount' in refund) return previewRefund(order, refund)
  const lineAmounts = order.lines.map((line) => refund.lines.find(({ id }) => id === line.id)?.amount ?? 0)
  return previewRefund(order, { lineAmounts })
}
