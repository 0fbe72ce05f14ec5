import { z } from 'zod'
import { packMessage } from '../../i18n/message'
import { AMOUNT_TYPES, LIMITS } from '../codes/fields'
import { companyNameRule } from '../companies/companyName'
import {
  JSON_OBJECT,
  REQUIRED,
  TWO_DECIMALS,
  choiceRule,
  closedObject,
  companyIdRule,
  dateRule,
  expecting,
  externalIdRule,
  flagRule,
  metadataRule,
  moneyRule,
  optional,
  percentageRule,
  textIdRule,
  textRule,
  unmarkedId,
} from '../shared/fieldRules'
import { zodMessage } from '../shared/messages'
import { hasTwoDecimalsAtMost } from '../shared/money'
import { readNumber } from '../shared/readNumber'

const LEAST_PERCENTAGE = percentageRule(0.01)
const CYCLES = `Enter a whole number from 0 to ${LIMITS.duration}.`
const INSTANT = 'Enter an ISO 8601 time with its zone, such as 2027-12-31T23:59:59Z.'

/** A discount for one company, with no code set up beforehand. */
export const apiDiscountFields = {
  discount_amount_type: choiceRule(AMOUNT_TYPES),
  discount_value: moneyRule(zodMessage('rule.valueNotPositive')),
  discount_amount_cap: optional(moneyRule()),
  recurring: flagRule,
  cycle_limit: optional(z.number(expecting(CYCLES)).int(CYCLES).min(0, CYCLES).max(LIMITS.duration, CYCLES)).transform(
    (limit) => limit || null,
  ),
  end_time: optional(
    z
      .string(expecting(INSTANT))
      .datetime({ offset: true, message: INSTANT })
      .refine((time) => Date.parse(time) < Date.UTC(9999, 0), INSTANT)
      .transform((time) => new Date(time).toISOString()),
  ),
  metadata: metadataRule,
}

export type ApiDiscount = z.output<z.ZodObject<typeof apiDiscountFields>> & { combinable?: boolean }

export function checkApiDiscount(discount: ApiDiscount, issues: z.RefinementCtx): void {
  const refuse = (field: string, message: string): void => issues.addIssue({ code: 'custom', path: [field], message })
  if (discount.discount_amount_type === 'percentage')
    for (const { message } of LEAST_PERCENTAGE.safeParse(discount.discount_value).error?.issues ?? [])
      refuse('discount_value', message)
  for (const field of ['cycle_limit', 'end_time'] as const)
    if (discount[field] && !discount.recurring) refuse(field, 'This needs "recurring": true.')
}

export const companyNameField = companyNameRule.describe(
  'What people call the company. The latest stands, and it plays no part in telling a repeat',
)

export const combinableDiscountFields = { ...apiDiscountFields, combinable: flagRule }

/** On an order, a gift or an imported row. */
export const discountField = optional(closedObject(combinableDiscountFields).superRefine(checkApiDiscount)).describe(
  'A discount with no code, for this company alone',
)

// A repeat is recognised by what this gives, so it must give the same as in every release.
const apiDiscountSchema = z
  .object(apiDiscountFields, expecting('Send the discount as an object.'))
  .superRefine(checkApiDiscount)

/** Any text will do: what is no code is refused as not_found, like any other that someone mistypes. */
export const typedCodeRule = textRule(1000)

export const confirmTotalRule = optional(
  z.number(expecting('Enter a number.')).min(0, 'A total is never below 0.').refine(hasTwoDecimalsAtMost, TWO_DECIMALS),
)

const quoteFields = {
  discount_code: optional(typedCodeRule),
  discount: optional(apiDiscountSchema),
  company_id: companyIdRule,
  amount: moneyRule(),
}

const namesDiscount = (body: { discount_code: unknown; discount: unknown }): boolean =>
  Boolean(body.discount ?? body.discount_code)
const NAMES_NONE = { path: ['discount_code'], message: REQUIRED }

export const quoteSchema = z.object(quoteFields, JSON_OBJECT).refine(namesDiscount, NAMES_NONE)

export const redemptionSchema = z
  .object(
    {
      ...quoteFields,
      // An id of marks alone is refused later, once it is known not to repeat a stored order.
      company_id: z.preprocess((id) => unmarkedId(id) || id, externalIdRule),
      order_id: textIdRule,
      confirm_total: confirmTotalRule,
    },
    JSON_OBJECT,
  )
  .refine(namesDiscount, NAMES_NONE)

export const invoiceSchema = z.object(
  { order_id: textIdRule, amount: moneyRule(), invoice_date: optional(dateRule) },
  JSON_OBJECT,
)

/** A company and an amount, as typed into the panel. */
export const trialSchema = z.object({
  company_id: companyIdRule,
  amount: z.preprocess((text, issues) => {
    if (typeof text !== 'string' || text.trim() === '') return text
    const { value, problem } = readNumber(text, 'bdt')
    if (problem) issues.addIssue({ code: 'custom', message: packMessage(problem), fatal: true })
    return value
  }, moneyRule()),
})

export type QuoteRequest = z.output<typeof quoteSchema>
export type RedemptionRequest = z.output<typeof redemptionSchema>
export type InvoiceRequest = z.output<typeof invoiceSchema>
