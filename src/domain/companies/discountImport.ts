// One row of an import of running discounts: what it may hold, and what it leaves of its discount.
import type { z } from 'zod'
import { messagesOf, packMessage, type Localizable, type Message } from '../../i18n/message'
import server from '../../locales/en/server'
import { LIMITS } from '../codes/fields'
import { monthsUntil, type Length, type Progress } from '../orders/periods'
import { amountRule, closedObject, countRule, dateRule, messagesByField, optional } from '../shared/fieldRules'
import { checkCodeOrTerms, givenDiscountFields } from './givenDiscount'

const message = messagesOf(server)

export const importedDiscountSchema = closedObject({
  ...givenDiscountFields,
  invoices_left: optional(countRule(LIMITS.duration, 0)).describe('0 is a past use'),
  ends_on: optional(dateRule).describe('The first date that it no longer covers'),
  given_amount: optional(amountRule).describe('BDT that it has given so far. It counts against the code’s budget'),
}).superRefine((row, issues) => {
  checkCodeOrTerms(row, issues)
  if (row.invoices_left !== null && row.ends_on !== null)
    issues.addIssue({ code: 'custom', path: ['ends_on'], message: packMessage(message('server.leftTwice')) })
})

export type ImportedDiscount = z.output<typeof importedDiscountSchema>

/** By field, such as `discount.discount_value`. One under "" is about the row as a whole. */
export type RowProblems = Record<string, Localizable>

/** What can be checked without the codes. It gives `row` only if there is no problem. */
export function checkImportedDiscount(sent: unknown): { row?: ImportedDiscount; problems: RowProblems } {
  const { data, error } = importedDiscountSchema.safeParse(sent)
  return error ? { problems: messagesByField(error) } : { row: data, problems: {} }
}

export type Left = Pick<ImportedDiscount, 'invoices_left' | 'ends_on'>

/** A period that billing has begun ahead of its first day can end up to this much later than one begun today. */
const MONTHS_AHEAD = 1

/** Whether what is left fits a discount of this length. One with no end of its own takes either measure. */
export function checkLeft({ invoices, months }: Length, left: Left, today: string): RowProblems | undefined {
  const { invoices_left: invoicesLeft, ends_on: endsOn } = left
  if (invoices !== null && endsOn) return { ends_on: message('server.leftInInvoices') }
  if (invoices !== null && invoicesLeft && invoicesLeft > invoices)
    return { invoices_left: message('server.tooManyInvoicesLeft', { count: invoices }) }
  if (months !== null && invoicesLeft) return { invoices_left: message('server.leftInMonths') }
  if (months !== null && endsOn && monthsUntil(endsOn, today) > months + MONTHS_AHEAD)
    return { ends_on: message('server.endsTooLate', { count: months }) }
  return undefined
}

/** How far the company has got, given a row that `checkLeft` has passed. */
export function importedProgress({ invoices }: Length, left: Left): Required<Progress> {
  const progress = { invoices: 0, startsOn: null, invoiceLimit: null, endsOn: left.ends_on }
  return invoices === null
    ? { ...progress, invoiceLimit: left.invoices_left }
    : { ...progress, invoices: invoices - (left.invoices_left ?? invoices) }
}

export interface DiscountImportResult {
  count: number
  skipped_count: number
}

export interface DiscountImportPreview extends DiscountImportResult {
  /** The places, from 0, of the rows that would be skipped. */
  skipped: number[]
  /** While there is one, nothing can be imported. */
  problems: { index: number; field: string; message: string; i18n?: Message }[]
}
