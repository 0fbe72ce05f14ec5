// One row of an import of running discounts: what it may hold, and what it leaves of its discount.
import type { z } from 'zod'
import { messagesOf, packMessage, type Localizable, type Message } from '../../i18n/message'
import server from '../../locales/en/server'
import { LIMITS } from '../codes/fields'
import type { Length, Progress } from '../orders/periods'
import { checkApiDiscount, combinableDiscountFields } from '../orders/schemas'
import { daysBetween } from '../shared/dateMath'
import { amountRule, closedObject, countRule, dateRule, messagesByField, optional } from '../shared/fieldRules'
import { objectReader, plainTextReader } from '../shared/quickReader'
import { isBlank } from '../shared/values'
import { checkCodeOrTerms, givenDiscountFields } from './givenDiscount'

const message = messagesOf(server)

const fields = {
  ...givenDiscountFields,
  invoices_left: optional(countRule(LIMITS.duration, 0)),
  ends_on: optional(dateRule),
  given_amount: optional(amountRule),
}

export type ImportedDiscount = z.output<z.ZodObject<typeof fields>>

function checkFieldsTogether(row: ImportedDiscount, issues: z.RefinementCtx): void {
  checkCodeOrTerms(row, issues)
  if (row.invoices_left !== null && row.ends_on !== null)
    issues.addIssue({ code: 'custom', path: ['ends_on'], message: packMessage(message('server.leftTwice')) })
}

export const importedDiscountSchema = closedObject(fields).superRefine(checkFieldsTogether)

/** By field, such as `discount.discount_value`. One under "" is about the row as a whole. */
export type RowProblems = Record<string, Localizable>

/** What can be checked without the codes. It gives `row` only if there is no problem. */
export function checkImportedDiscount(sent: unknown): { row?: ImportedDiscount; problems: RowProblems } {
  const { data, error } = importedDiscountSchema.safeParse(sent)
  return error ? { problems: messagesByField(error) } : { row: data, problems: {} }
}

/** Makes a `checkImportedDiscount` for the rows of one import, which is several times as quick. */
export function importedDiscountChecker(): typeof checkImportedDiscount {
  const readTerms = objectReader<NonNullable<ImportedDiscount['discount']>>(combinableDiscountFields, checkApiDiscount)
  const readRow = objectReader<ImportedDiscount>(fields, checkFieldsTogether, {
    company_id: plainTextReader(fields.company_id),
    company_name: plainTextReader(fields.company_name),
    subscription_id: plainTextReader(fields.subscription_id),
    discount_code: plainTextReader(fields.discount_code),
    discount: (terms) => (isBlank(terms) ? null : readTerms(terms)),
  })
  return (sent) => {
    const row = readRow(sent)
    return row ? { row, problems: {} } : checkImportedDiscount(sent)
  }
}

export type Left = Pick<ImportedDiscount, 'invoices_left' | 'ends_on'>

/** A month more than the discount has, since billing may have begun it ahead of its first day. */
const mostDaysLeft = (months: number): number => (months + 1) * 31

/** Whether what is left fits a discount of this length. One with no end of its own takes either measure. */
export function checkLeft({ invoices, months }: Length, left: Left, today: string): RowProblems | undefined {
  const { invoices_left: invoicesLeft, ends_on: endsOn } = left
  if (invoices !== null && endsOn) return { ends_on: message('server.leftInInvoices') }
  if (invoices !== null && invoicesLeft && invoicesLeft > invoices)
    return { invoices_left: message('server.tooManyInvoicesLeft', { count: invoices }) }
  if (months !== null && invoicesLeft) return { invoices_left: message('server.leftInMonths') }
  if (months !== null && endsOn && daysBetween(today, endsOn) > mostDaysLeft(months))
    return { ends_on: message('server.endsTooLate', { count: months }) }
  return undefined
}

/** How far the company has got, given a row that `checkLeft` has passed. */
export const importedProgress = ({ invoices }: Length, left: Left): Required<Progress> => ({
  invoices: invoices === null ? 0 : invoices - (left.invoices_left ?? invoices),
  startsOn: null,
  invoiceLimit: left.invoices_left,
  endsOn: left.ends_on,
})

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
