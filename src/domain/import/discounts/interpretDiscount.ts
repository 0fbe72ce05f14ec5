import type { Localizable } from '../../../i18n/message'
import { describeDiscount } from '../../codes/describe'
import { normaliseCode, type DiscountCode } from '../../codes/discountCode'
import { checkImportedDiscount } from '../../companies/discountImport'
import { addDays } from '../../shared/dateMath'
import { isNothing } from '../cellWords'
import { meansEveryone } from '../companiesCell'
import { importMessage } from '../messages'
import { readCells, type Cells } from '../readCells'
import type { Sheet, SheetRow } from '../sheet'
import type { StoredCodes } from '../storedCodes'
import type { TableRow } from '../table'
import type { DiscountChoices } from './endDates'
import { sheetMessage } from './messages'

/** A row of the request, as far as it could be read. The rules have accepted it only if the row has no problem. */
export interface DiscountBody {
  company_id?: string
  company_name?: string
  subscription_id?: string
  discount_code?: string
  discount?: Record<string, unknown>
  invoices_left?: number
  ends_on?: string
  given_amount?: number
}

export type CodeAmount = Pick<DiscountCode, 'discount_amount_type' | 'discount_value' | 'discount_amount_cap'>

export interface DiscountRow extends SheetRow {
  body: DiscountBody
  /** What its code takes off. */
  amount?: CodeAmount
}

const AMOUNT_FIELDS = ['discount_amount_type', 'discount_value', 'discount_amount_cap'] as const
const DEAL_FIELDS = [...AMOUNT_FIELDS, 'recurring', 'cycle_limit', 'combinable', 'metadata'] as const

const definedOf = (values: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined))

/** "N/A" and "-" stand for no text, where taken as an id they would match nothing. */
const textIn = (value: unknown): string | undefined =>
  typeof value === 'string' && !isNothing(value) ? value : undefined

/** A list, a number with separators, or 1005.0 as a data tool writes it. */
const isNotOneId = (id: string): boolean => /[,;\r\n\t]|^\d+\.0+$/.test(id) || meansEveryone(id)

function readIds({ body, unreadable }: Cells): Pick<DiscountBody, 'company_id' | 'subscription_id'> {
  const subscription = textIn(body.subscription_id)
  const ids = {
    company_id: textIn(body.company_id),
    subscription_id: subscription && meansEveryone(subscription) ? undefined : subscription,
  }
  for (const [name, text] of Object.entries(ids))
    if (text && isNotOneId(text)) unreadable[name] = sheetMessage('discountSheet.notOneId', { text })
  return ids
}

/** Terms with no code. Where the row does not say that they recur, what is left of them shows it. */
function readDeal(row: TableRow, { body, unreadable }: Cells, { notes }: Sheet): Record<string, unknown> {
  const deal = definedOf(Object.fromEntries(DEAL_FIELDS.map((name) => [name, body[name]])))
  const length = [body.invoices_left, body.ends_on, body.cycle_limit].find((value) => value !== undefined)
  if (length !== undefined) deal.recurring ??= true
  else if (deal.recurring === undefined && !(unreadable.invoices_left ?? unreadable.ends_on ?? unreadable.cycle_limit))
    unreadable.recurring ??= sheetMessage('discountSheet.howLong')
  if (deal.discount_amount_type === 'fixed' && deal.discount_amount_cap !== undefined) {
    notes.add('capDropped', row.number)
    delete deal.discount_amount_cap
  }
  return deal
}

/** An export often repeats a code's terms beside it. The code's own apply, so the two have to agree. */
function checkAgainstCode({ body, unreadable }: Cells, code: DiscountCode): void {
  const differs = (name: (typeof AMOUNT_FIELDS)[number]): boolean =>
    body[name] !== undefined && body[name] !== code[name]
  if (body.discount_value !== undefined ? AMOUNT_FIELDS.some(differs) : differs('discount_amount_cap'))
    unreadable[body.discount_value === undefined ? 'discount_amount_cap' : 'discount_value'] ??= sheetMessage(
      'discountSheet.otherTerms',
      { code: code.discount_code, terms: describeDiscount(code) },
    )
}

/** The rules name a deal's field as `discount.discount_value`, and the deal as a whole as `discount`. */
export function columnOf(path: string): string {
  const [name = '', inner] = path.split('.')
  return name === 'discount' ? (inner ?? 'discount_value') : name || 'company_id'
}

export function interpretDiscount(row: TableRow, sheet: Sheet, storedCodes: StoredCodes): DiscountRow {
  const cells = readCells(row, sheet)
  const { body: values, unreadable } = cells
  const spelling = normaliseCode(String(values.discount_code ?? ''))
  const code = storedCodes.find(spelling)
  const namesCode = Boolean(code ?? textIn(spelling) ?? unreadable.discount_code)
  const isDeal = !namesCode && (values.discount_value !== undefined || unreadable.discount_value !== undefined)

  const [lookalike] = storedCodes.alike(spelling)
  if (code) checkAgainstCode(cells, code)
  else if (lookalike && lookalike.discount_code.length > spelling.length)
    unreadable.discount_code = importMessage('importUpdate.lostZeros', {
      code: spelling,
      stored: lookalike.discount_code,
    })
  else if (!namesCode && !isDeal) unreadable.discount_code = sheetMessage('discountSheet.codeOrTerms')

  const isLastDay = (sheet.choices as DiscountChoices).endDates === 'last-day'
  const body: DiscountBody = definedOf({
    ...readIds(cells),
    company_name: textIn(values.company_name),
    discount_code: (namesCode && spelling) || undefined,
    discount: isDeal ? readDeal(row, cells, sheet) : undefined,
    invoices_left: values.invoices_left,
    ends_on: isLastDay && typeof values.ends_on === 'string' ? addDays(values.ends_on, 1) : values.ends_on,
    given_amount: values.given_amount,
  })

  const problems: Partial<Record<string, Localizable>> = {}
  for (const [path, problem] of Object.entries(checkImportedDiscount(body).problems)) problems[columnOf(path)] = problem
  // A value can state its own type, so a type that is missing beside an unreadable value is not a second problem.
  if (unreadable.discount_value && values.discount_amount_type === undefined) delete problems.discount_amount_type
  const amount = code && Object.fromEntries(AMOUNT_FIELDS.map((name) => [name, code[name]]))
  return {
    number: row.number,
    damage: row.damage,
    body,
    amount: amount as CodeAmount | undefined,
    problems: { ...problems, ...unreadable },
  }
}
