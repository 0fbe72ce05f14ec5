import { z } from 'zod'
import { closedObject, expecting, moneyRule, optional, textIdRule } from '../shared/fieldRules'
import { ORDER_LIMITS } from './order'
import { checkAmountOrLines, LINES } from './orderSchema'

const lineSchema = closedObject({ id: textIdRule, amount: moneyRule() })

export const refundSchema = closedObject({
  refund_id: textIdRule.describe('Your own id for the refund or credit note, by which a repeat is known'),
  amount: optional(moneyRule()).describe('BDT before discount, spread over what is left of the order’s lines'),
  lines: optional(z.array(lineSchema, expecting(LINES)).min(1, LINES).max(ORDER_LIMITS.lines, LINES)).describe(
    'In place of `amount`: the BDT before discount of each line that is refunded',
  ),
}).superRefine(checkAmountOrLines)

export type RefundRequest = z.output<typeof refundSchema>
