import { unescapeFormula } from '../codes/csv'
import type { AmountType, DurationType } from '../codes/discountCode'
import { DURATION_TYPES, type TermField } from '../codes/fields'
import { dateIn } from '../shared/calendar'
import { readDate } from '../shared/readDate'
import { readNumber, type NumberUnit } from '../shared/readNumber'
import { tidyTypedText } from '../shared/typedText'
import type { Reading } from '../shared/values'
import { choiceNamed } from './choiceWords'
import { readCompanies, type CompanySeparator } from './companiesCell'
import { SHORT_YEAR, tidyDate, withDecimalPoint, type Conventions } from './conventions'
import { DATE_FIELDS, NUMBER_UNITS } from './fieldKinds'
import { businessDate, splitTime } from './instants'
import { foreignCurrencyIn, notInBdt } from './units'

export interface CellContext extends Conventions {
  isExport: boolean
  timeZone: string
  companySeparator?: CompanySeparator
}

/** `isAnotherDay` marks a date that is not the one written, because of its time zone. */
export type CellReading = Reading<unknown> & { isAnotherDay?: boolean }

export type CellReader = (field: TermField, text: string, isPercentage?: boolean) => CellReading

const SCIENTIFIC = /\b\d([.,]\d+)?E\+\d+\b/i
const MONTH = '(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)'
// In this letter case exactly, which is the spreadsheet's own: MAR1 becomes 1-Mar, and DEC45 becomes Dec-45.
const SHOWN_AS_DATE = new RegExp(`^(\\d\\d?[- ]${MONTH}([- ]\\d{2,4})?|${MONTH}-\\d\\d)$`)
const NO_LIMIT = /^(never( expires)?|no (expiry|expiration|end)( date)?|no (limit|cap|minimum)|unlimited)$/i
// A spreadsheet names its errors in its own language, and LibreOffice numbers some.
const SPREADSHEET_ERROR = /^(#(N\/[AD]|NV|GETTING_DATA|[¡¿]?[\p{Lu}/0_]+[!?]|#+)|Err:\d{3})$/u
// Words that a cell's format may put after a number, and that leave its meaning alone.
const NUMBER_LABELS: Partial<Record<TermField, RegExp>> = {
  discount_value: / off$/i,
  duration_value: / ?(month|invoice)s?$/i,
  discount_number_cap: / ?(uses?|times?|compan(y|ies))$/i,
  single_use_cap: / ?(uses?|times?)$/i,
}
// Question marks or U+FFFD where letters were, or UTF-8 that was once opened as Windows-1252.
const LOST_LETTERS = /\?{3}|\ufffd|à[¦§]|Ã[\u0080-\u00bf]|â€/

/** The kind of discount that a value's own unit states, as in 50% or ৳500. */
export function amountTypeIn(text: string): AmountType | undefined {
  if (text.includes('%')) return 'percentage'
  return /৳|bdt|tk|taka|টাকা/i.test(text) ? 'fixed' : undefined
}

export function durationTypeIn(text: string): DurationType | undefined {
  const word = NUMBER_LABELS.duration_value?.exec(text.trim())?.[1]?.toLowerCase()
  return DURATION_TYPES.find((type) => type === `${word}s`)
}

export const isNothing = (text: string): boolean => /^(n\/?a|null|none|[-–—]|)$/i.test(text)

function readCode(text: string): Reading<string> {
  // Two ways of making a spreadsheet keep leading zeros.
  const code = tidyTypedText(text).replace(/^="(.*)"$|^'(.*)$/, '$1$2')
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

function readDateCell(text: string, { dateOrder, readsShortYears, timeZone }: CellContext): CellReading {
  const date = readsShortYears ? tidyDate(text).replace(SHORT_YEAR, '$120$2') : tidyDate(text)
  if (/^\d{5}(\.\d+)?$/.test(date))
    return { problem: `“${date}” looks like a spreadsheet’s day number. Format the column as dates.` }
  if (SHORT_YEAR.test(date))
    return { problem: `“${date}” has a two-digit year, so its order is unclear. Write it as YYYY-MM-DD.` }
  // Unix time, as Stripe's API writes it.
  if (/^1\d{9}$/.test(date)) return { value: dateIn(timeZone, new Date(Number(date) * 1000)) }

  const written = readDate(date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'), dateOrder)
  const { time } = splitTime(tidyTypedText(text))
  if (!written.value || !time?.zone) return written
  const local = businessDate(written.value, time, timeZone)
  return { ...local, isAnotherDay: !!local.value && local.value !== written.value }
}

function readNumberCell(text: string, unit: NumberUnit, { hasDecimalCommas }: Conventions): Reading<number> {
  if (foreignCurrencyIn(text)) return { problem: notInBdt(text) }
  if (/^[\d.,]+e[+-]?\d+$/i.test(text))
    return { problem: `“${text}” is in scientific notation, which may have dropped digits. Write it out in full.` }
  if (!hasDecimalCommas || !/[.,]/.test(text)) return readNumber(text, unit)
  const reading = readNumber(withDecimalPoint(tidyTypedText(text)), unit)
  return reading.problem
    ? { problem: `“${text}” is not a clear number in a file with decimal commas. Write it like 1500 or 12,5.` }
    : reading
}

/** One cell as the value of a request body. The schema then checks that value. */
function readCell(field: TermField, cell: string, context: CellContext, unit = NUMBER_UNITS[field]): CellReading {
  const text = unescapeFormula(cell.trim())
  const isText = field === 'name' || field === 'discount_code'
  if (text === '' || (!isText && isNothing(text))) return { value: undefined }
  if (['expiration_date', 'discount_amount_cap', 'min_order_amount'].includes(field) && NO_LIMIT.test(text))
    return { value: undefined }
  if (!(context.isExport && field === 'name') && SPREADSHEET_ERROR.test(text))
    return { problem: `The spreadsheet has the error ${text} here.` }
  if (!context.isExport && LOST_LETTERS.test(text))
    return { problem: 'Letters here were lost in saving. Save the original again as CSV UTF-8 or xlsx.' }

  if (unit) return readNumberCell(text.replace(NUMBER_LABELS[field] ?? '', ''), unit, context)
  if (DATE_FIELDS.includes(field)) return readDateCell(text, context)
  if (field === 'discount_code') return readCode(text)
  if (field === 'metadata') return readJsonCell(text, '{"team": "sales"}')
  if (field === 'companies' && !text.startsWith('[') && SCIENTIFIC.test(text))
    return {
      problem:
        'A spreadsheet turned a company ID into a rounded number. Format the column as text, and enter it again.',
    }
  if (field === 'companies' && !context.isExport && SHOWN_AS_DATE.test(text))
    return {
      problem: `A spreadsheet turned a company ID into the date ${text}. Format the column as text, and enter it again.`,
    }
  if (field === 'companies')
    return text.startsWith('[') ? readJsonCell(text, '["A1", "B2"]') : readCompanies(text, context.companySeparator)
  if (field === 'name') return { value: context.isExport ? text : text.replace(/\r\n?/g, '\n').normalize('NFC') }
  return { value: choiceNamed(field, text) ?? text }
}

const MOST_REMEMBERED = 10_000

/** Most columns repeat a few values, so each is read once. */
export function cellReader(context: CellContext): CellReader {
  const known = new Map<string, CellReading>()
  return (field, text, isPercentage) => {
    if (field === 'name' || field === 'discount_code' || text === '') return readCell(field, text, context)
    const key = `${field}${isPercentage ? '%' : ':'}${text}`
    const reading = known.get(key) ?? readCell(field, text, context, isPercentage ? 'percent' : undefined)
    if (known.size < MOST_REMEMBERED) known.set(key, reading)
    return reading
  }
}
