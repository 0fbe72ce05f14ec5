import { z } from 'zod'
import { normaliseCode } from '../codes/discountCode'
import { LIMITS } from '../codes/fields'
import {
  amountRule,
  closedObject,
  companyIdRule,
  countRule,
  dateRule,
  expecting,
  flagRule,
  optional,
  textIdRule,
  type Rule,
} from '../shared/fieldRules'
import { isBlank } from '../shared/values'
import { ORDER_LIMITS } from './order'
import { companyNameField, confirmTotalRule, discountField, typedCodeRule } from './schemas'

export const LINES = `Send a list of 1 to ${ORDER_LIMITS.lines} lines.`
const EMPTY = 'This is empty. Send a value, or leave it out.'
const CODES = `Send a list of up to ${ORDER_LIMITS.codes} codes.`

/** Left out or null. Empty text is refused: it is an unset variable, and would widen a discount or skip a check. */
const unlessEmpty = <T>(rule: Rule<T>): Rule<T> =>
  z.preprocess((value, issues) => {
    if (typeof value === 'string' && isBlank(value)) issues.addIssue({ code: 'custom', message: EMPTY, fatal: true })
    return value
  }, rule)

// Dates are compared as text, so the end of the longest period must still have a year of four digits.
const orderDateRule = unlessEmpty(
  optional(dateRule.refine((date) => date < '9000', 'Enter a date before the year 9000.')),
)

const lineSchema = closedObject({ id: optional(textIdRule), plan: optional(textIdRule), amount: amountRule })

const orderFields = {
  company_id: companyIdRule,
  company_name: companyNameField,
  subscription_id: unlessEmpty(optional(textIdRule)).describe(
    'A discount that is redeemed with one applies only to that subscription',
  ),
  date: orderDateRule.describe('The invoice’s own date, which reports follow. Today by default'),
  period_start: orderDateRule.describe(
    'The first day that this invoice pays for, which periods follow. Send it if that is not its date',
  ),
  lines: optional(z.array(lineSchema, expecting(LINES)).min(1, LINES).max(ORDER_LIMITS.lines, LINES)),
  amount: optional(amountRule).describe('BDT before tax, in place of one line with no plan'),
  codes: optional(z.array(typedCodeRule, expecting(CODES)).max(ORDER_LIMITS.codes, CODES)).describe(
    'Newly typed codes. A renewal sends none',
  ),
  discount: discountField,
  replace_running: flagRule.describe(
    'The new codes win over running discounts that they cannot combine with, which end when this order is applied',
  ),
  replaces: unlessEmpty(optional(textIdRule)).describe(
    'The `order_id` of this company’s applied or held order. It is voided, and this one takes over its discounts and its period',
  ),
  first_order: flagRule.describe('Whether this company has never paid before'),
  period_months: unlessEmpty(optional(countRule(LIMITS.duration))).describe(
    'The months that this invoice pays for. 1 by default',
  ),
  mid_cycle: flagRule.describe('A proration or an add-on within a period. It cannot carry a new code'),
  hold_seconds: unlessEmpty(optional(countRule(ORDER_LIMITS.holdSeconds))).describe(
    'Holds the price for this long, until the order is confirmed or voided',
  ),
  confirm_total: unlessEmpty(confirmTotalRule).describe(
    'The BDT that the customer was shown. Any other total is refused',
  ),
}

export type OrderFields = z.output<z.ZodObject<typeof orderFields>>

const firstRepeat = (values: readonly unknown[]): number =>
  values.findIndex((value, index) => value !== null && values.indexOf(value) < index)

const addProblem = (issues: z.RefinementCtx, path: (string | number)[], message: string): void =>
  issues.addIssue({ code: 'custom', path, message })

/** For an order and for a refund. */
export function checkAmountOrLines(
  { lines, amount }: { lines: { id: string | null }[] | null; amount: number | null },
  issues: z.RefinementCtx,
): void {
  if (lines === null && amount === null) addProblem(issues, ['lines'], 'Send lines, or an amount.')
  if (lines !== null && amount !== null) addProblem(issues, ['amount'], 'Send lines or an amount, not both.')

  const repeatedLine = firstRepeat(lines?.map(({ id }) => id) ?? [])
  if (repeatedLine >= 0) addProblem(issues, ['lines', repeatedLine, 'id'], 'An earlier line has this id.')
}

function checkOrder(order: OrderFields & { order_id: string | null }, issues: z.RefinementCtx): void {
  const { order_id, replaces, codes, discount, mid_cycle } = order
  checkAmountOrLines(order, issues)
  if (replaces !== null && replaces === order_id)
    addProblem(issues, ['replaces'], 'A reissue needs an order_id of its own.')
  if (firstRepeat(codes?.map(normaliseCode) ?? []) >= 0) addProblem(issues, ['codes'], 'A code is listed twice.')

  if (mid_cycle && codes?.length) addProblem(issues, ['codes'], 'A mid_cycle order cannot carry a new code.')
  if (mid_cycle && discount) addProblem(issues, ['discount'], 'A mid_cycle order cannot carry a new discount.')
}

export const orderSchema = closedObject({
  order_id: textIdRule.describe('Your own id for the invoice, by which a repeat is known'),
  ...orderFields,
}).superRefine(checkOrder)

export const previewSchema = closedObject({ order_id: optional(textIdRule), ...orderFields }).superRefine(checkOrder)
