import { splitCompanies } from '../companies'
import { unescapeFormula } from '../csv'
import { AMOUNT_TYPES, DISCOUNT_TYPES, DURATION_TYPES, type AmountType, type TermField } from '../discountCode'
import { readDate } from '../readDate'
import { readNumber, type NumberUnit } from '../readNumber'
import { tidyTypedText } from '../typedText'
import type { Reading } from '../values'
import { foldName } from './columns'
import { tidyDate, withDecimalPoint, type Conventions } from './conventions'

export interface CellContext extends Conventions {
  isExport: boolean
}

export const DATE_FIELDS: readonly TermField[] = ['start_date', 'expiration_date']

const NUMBER_UNITS: Partial<Record<TermField, NumberUnit>> = {
  discount_value: 'bdt',
  discount_amount_cap: 'bdt',
  min_order_amount: 'bdt',
  discount_number_cap: 'none',
  single_use_cap: 'none',
  duration_value: 'none',
}

export const NUMBER_FIELDS = Object.keys(NUMBER_UNITS) as TermField[]

const spellings = (choices: readonly string[], others: Record<string, string> = {}): Map<string, string> =>
  new Map([...choices.map((choice) => [foldName(choice), choice] as const), ...Object.entries(others)])

const CHOICES: Partial<Record<TermField, Map<string, string>>> = {
  discount_type: spellings(DISCOUNT_TYPES, { introductory: 'introductory_period' }),
  discount_amount_type: spellings(AMOUNT_TYPES, {
    percent: 'percentage',
    '%': 'percentage',
    bdt: 'fixed',
    fixedamount: 'fixed',
  }),
  duration_type: spellings(DURATION_TYPES, { month: 'months', invoice: 'invoices' }),
  status: spellings(['Active', 'Inactive']),
}

const SCIENTIFIC = /\b\d([.,]\d+)?E\+\d+\b/i
const MONTH = '(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)'
// In this letter case exactly, which is the spreadsheet's own: MAR1 becomes 1-Mar, and DEC45 becomes Dec-45.
const SHOWN_AS_DATE = new RegExp(`^(\\d\\d?[- ]${MONTH}([- ]\\d{2,4})?|${MONTH}-\\d\\d)$`)
const NOTHING = /^(n\/?a|null|none|[-–—])$/i
const SPREADSHEET_ERROR = /^#(N\/A|NAME\?|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|UNCALCULATED)!|#+)$/
// Question marks or U+FFFD where letters were, or UTF-8 that was once opened as Windows-1252.
const LOST_LETTERS = /\?{3}|\ufffd|à[¦§]|Ã[\u0080-\u00bf]|â€/

/** The kind of discount that a value's own unit states, as in 50% or ৳500. */
export function amountTypeIn(text: string): AmountType | undefined {
  if (text.includes('%')) return 'percentage'
  return /৳|bdt|tk|taka|টাকা/i.test(text) ? 'fixed' : undefined
}

function readCode(text: string): Reading<string> {
  // Two ways of making a spreadsheet keep leading zeros.
  const code = text.replace(/^="(.*)"$|^'(.*)$/, '$1$2').replace(/[\u200b-\u200f\ufeff]/g, '')
  const became = SCIENTIFIC.test(code) ? 'number' : SHOWN_AS_DATE.test(code) && 'date'
  return became
    ? {
        problem: `A spreadsheet turned this code into the ${became} ${code}. Format the column as text, and enter it again.`,
      }
    : { value: code }
}

function readJsonCell(text: string, example: string): Reading<unknown> {
  try {
    return { value: JSON.parse(text) }
  } catch {
    return { problem: `Write this as JSON, such as ${example}.` }
  }
}

function readDateCell(text: string, { dateOrder }: Conventions): Reading<string> {
  const date = tidyDate(text)
  if (/^\d{5}(\.\d+)?$/.test(date))
    return { problem: `“${date}” looks like a spreadsheet’s day number. Format the column as dates.` }
  if (/^\d\d?[-/.]\d\d?[-/.]\d\d$/.test(date))
    return { problem: `“${date}” has a two-digit year, so its order is unclear. Write it as YYYY-MM-DD.` }
  return readDate(date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'), dateOrder)
}

function readNumberCell(text: string, unit: NumberUnit, { hasDecimalCommas }: Conventions): Reading<number> {
  if (/^[\d.,]+e[+-]?\d+$/i.test(text))
    return { problem: `“${text}” is in scientific notation, which may have dropped digits. Write it out in full.` }
  if (!hasDecimalCommas || !/[.,]/.test(text)) return readNumber(text, unit)
  const reading = readNumber(withDecimalPoint(tidyTypedText(text)), unit)
  return reading.problem
    ? { problem: `“${text}” is not a clear number in a file with decimal commas. Write it like 1500 or 12,5.` }
    : reading
}

/** One cell as the value of a request body. The schema then checks that value. */
export function readCell(
  field: TermField,
  cell: string,
  context: CellContext,
  unit = NUMBER_UNITS[field],
): Reading<unknown> {
  const text = unescapeFormula(cell.trim())
  const isText = field === 'name' || field === 'discount_code'
  if (text === '' || (!isText && NOTHING.test(text))) return { value: undefined }
  if (!context.isExport && SPREADSHEET_ERROR.test(text))
    return { problem: `The spreadsheet has the error ${text} here.` }
  if (!context.isExport && LOST_LETTERS.test(text))
    return { problem: 'Letters here were lost in saving. Save the original again as CSV UTF-8 or xlsx.' }

  if (unit) return readNumberCell(text, unit, context)
  if (DATE_FIELDS.includes(field)) return readDateCell(text, context)
  if (field === 'discount_code') return readCode(text)
  if (field === 'metadata') return readJsonCell(text, '{"team": "sales"}')
  if (field === 'companies' && !text.startsWith('[') && SCIENTIFIC.test(text))
    return {
      problem:
        'A spreadsheet turned a company ID into a rounded number. Format the column as text, and enter it again.',
    }
  if (field === 'companies')
    return text.startsWith('[') ? readJsonCell(text, '["A1", "B2"]') : { value: splitCompanies(text) }
  if (field === 'name') return { value: context.isExport ? text : text.replace(/\r\n?/g, '\n').normalize('NFC') }
  return { value: CHOICES[field]?.get(foldName(text)) ?? text }
}

/** The values that a field can have, where it has only a few. */
export const choicesOf = (field: TermField): string[] => [...new Set(CHOICES[field]?.values())]
