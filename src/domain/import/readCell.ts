import { unescapeFormula } from '../codes/csv'
import { readDate } from '../shared/readDate'
import { readNumber, withoutTakaMarks, type NumberUnit } from '../shared/readNumber'
import { tidyTypedText } from '../shared/typedText'
import type { Reading } from '../shared/values'
import { isNothing, meansNoLimit, withoutExtraWords } from './cellWords'
import { flagNamed } from './choiceWords'
import { hasUnclearSpaces, readCompanies, type CompanySeparator } from './companiesCell'
import { SHORT_YEAR, tidyDate, withDecimalPoint, type Conventions } from './conventions'
import { businessTime, businessTimeAt, isUnixTime, isWithinDay, splitTime } from './instants'
import type { SheetField } from './layout'
import { importMessage } from './messages'
import { readScaledNumber } from './scaleWords'
import { plainSpelling } from './spelling'
import { foreignCurrencyIn, notInBdt } from './units'

export interface CellContext extends Conventions {
  isExport: boolean
  timeZone: string
  companySeparator?: CompanySeparator
}

export type CellReading = Reading<unknown> & {
  /** The date is not the one written, because of its time zone. */
  isAnotherDay?: boolean
  /** The cell has a time of day, which a code's dates cannot keep. */
  losesTime?: boolean
}

export type CellReader = (field: SheetField, text: string, isPercentage?: boolean) => CellReading

const SCIENTIFIC = /\b\d([.,]\d+)?E\+\d+\b/i
const MONTH = '(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)'
// In this letter case exactly, which is the spreadsheet's own: MAR1 becomes 1-Mar, and DEC45 becomes Dec-45.
export const SHOWN_AS_DATE = new RegExp(`^(\\d\\d?[- ]${MONTH}([- ]\\d{2,4})?|${MONTH}-\\d\\d)$`)
// A spreadsheet names its errors in its own language, and LibreOffice numbers some.
const SPREADSHEET_ERROR = /^(#(N\/[AD]|NV|GETTING_DATA|[¡¿]?[\p{Lu}/0_]+[!?]|#+)|Err:\d{3})$/u
// Question marks or U+FFFD where letters were, or UTF-8 that was once opened as Windows-1252.
const LOST_LETTERS = /\?{3}|\ufffd|à[¦§]|Ã[\u0080-\u00bf]|â€/

/** Undoes the two ways of making a spreadsheet keep leading zeros: ="007" and '007. */
const withoutTextMarks = (text: string): string => text.replace(/^="(.*)"$|^'(.*)$/, '$1$2')

function readCode(text: string): Reading<string> {
  const code = withoutTextMarks(tidyTypedText(text))
  if (SCIENTIFIC.test(code)) return { problem: importMessage('importRow.codeBecameNumber', { text: code }) }
  if (SHOWN_AS_DATE.test(code)) return { problem: importMessage('importRow.codeBecameDate', { text: code }) }
  return { value: code }
}

function readId(text: string): Reading<string> {
  const id = withoutTextMarks(text)
  if (SCIENTIFIC.test(id)) return { problem: importMessage('importRow.idBecameNumber') }
  return SHOWN_AS_DATE.test(id) ? { problem: importMessage('importRow.idBecameDate', { text: id }) } : { value: id }
}

function readJsonCell(text: string, example: string): Reading<unknown> {
  try {
    return { value: JSON.parse(text) }
  } catch {
    return { problem: importMessage('importRow.notJson', { example }) }
  }
}

function readDateCell(text: string, { dateOrder, readsShortYears, timeZone }: CellContext): CellReading {
  const date = readsShortYears ? tidyDate(text).replace(SHORT_YEAR, '$120$2') : tidyDate(text)
  if (/^\d{5}(\.\d+)?$/.test(date)) return { problem: importMessage('importRow.dayNumber', { text: date }) }
  if (SHORT_YEAR.test(date)) return { problem: importMessage('importRow.shortYear', { text: date }) }
  if (isUnixTime(date)) {
    const local = businessTimeAt(Number(date) * 1000, timeZone)
    return { value: local.date, losesTime: isWithinDay(local) }
  }

  const written = readDate(date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'), dateOrder)
  const { time } = splitTime(tidyTypedText(text))
  if (!written.value || !time) return written
  const { value: local, problem } = businessTime(written.value, time, timeZone)
  if (!local) return { problem }
  return { value: local.date, isAnotherDay: local.date !== written.value, losesTime: isWithinDay(local) }
}

function readNumberCell(
  text: string,
  unit: NumberUnit | undefined,
  { hasDecimalCommas }: Conventions,
): Reading<number> {
  if (foreignCurrencyIn(text)) return { problem: notInBdt(text) }
  if (/^[\d.,]+e[+-]?\d+$/i.test(text)) return { problem: importMessage('importRow.scientific', { text }) }
  const plain = plainSpelling(text)
  const bare = unit === 'bdt' ? withoutTakaMarks(plain) : plain
  const isSwapped = hasDecimalCommas && /[.,]/.test(bare)
  const number = isSwapped ? withDecimalPoint(bare) : bare
  const scaled = unit === 'percent' ? undefined : readScaledNumber(number)
  const reading = scaled ?? readNumber(isSwapped ? number : text, unit)
  return isSwapped && reading.problem ? { problem: importMessage('importRow.unclearNumber', { text }) } : reading
}

function readCompaniesCell(text: string, { isExport, companySeparator }: CellContext): Reading<unknown> {
  if (text.startsWith('[')) return readJsonCell(text, '["A1", "B2"]')
  if (SCIENTIFIC.test(text)) return { problem: importMessage('importRow.idBecameNumber') }
  if (!isExport && SHOWN_AS_DATE.test(text)) return { problem: importMessage('importRow.idBecameDate', { text }) }
  return readCompanies(text, companySeparator)
}

const PLANS_EXAMPLE = '["Pro Plus"]'
const EVERY_PLAN = /^((all|any|every) plans?|(সব|সকল|যে ?কোনো) প্ল্যান)$/i

/** A list like that of companies. Where a space or a word could mean something else, nothing is guessed. */
function readPlans(text: string, { isExport }: CellContext): Reading<unknown> {
  if (EVERY_PLAN.test(plainSpelling(text))) return { value: [] }
  const { value } = readCompanies(text)
  const isDamaged = !isExport && (SCIENTIFIC.test(text) || SHOWN_AS_DATE.test(text) || hasUnclearSpaces(text))
  return value && !isDamaged
    ? { value }
    : { problem: importMessage('importRow.unclearPlans', { example: PLANS_EXAMPLE }) }
}

function readFlag(text: string): Reading<boolean> {
  const value = flagNamed(text)
  return value === undefined ? { problem: importMessage('importRow.notYesOrNo', { text }) } : { value }
}

/** Any word could be its value, even "None", and it seldom repeats. */
const isFreeText = ({ kind }: SheetField): boolean => kind === 'text' || kind === 'code' || kind === 'id'

/** One cell as the value of a request body. The schema then checks that value. */
function readCell(field: SheetField, cell: string, context: CellContext, isPercentage = false): CellReading {
  const text = unescapeFormula(cell.trim())
  const { kind } = field
  if (text === '' || (!isFreeText(field) && isNothing(text)) || (field.mayBeUnlimited && meansNoLimit(text)))
    return { value: undefined }
  if (!(context.isExport && kind === 'text') && SPREADSHEET_ERROR.test(text))
    return { problem: importMessage('importRow.spreadsheetError', { text }) }
  if (!context.isExport && LOST_LETTERS.test(text)) return { problem: importMessage('importRow.lostLetters') }

  switch (kind) {
    case 'text':
      return { value: context.isExport ? text : text.replace(/\r\n?/g, '\n').normalize('NFC') }
    case 'code':
      return readCode(text)
    case 'id':
      return readId(text)
    case 'choice':
      return { value: field.findChoice?.(text) ?? text }
    case 'count':
    case 'money':
    case 'discount':
      return readNumberCell(withoutExtraWords(text, field.extraWords), isPercentage ? 'percent' : field.unit, context)
    case 'date':
      return readDateCell(text, context)
    case 'companies':
      return readCompaniesCell(text, context)
    case 'plans':
      return text.startsWith('[') ? readJsonCell(text, PLANS_EXAMPLE) : readPlans(text, context)
    case 'flag':
      return readFlag(text)
    case 'pairs':
      return readJsonCell(text, '{"team": "sales"}')
  }
}

const MOST_REMEMBERED = 10_000

/** Most columns repeat a few values, so each is read once. */
export function cellReader(context: CellContext): CellReader {
  const known = new Map<string, CellReading>()
  return (field, text, isPercentage) => {
    if (isFreeText(field) || text === '') return readCell(field, text, context)
    const key = `${field.name}${isPercentage ? '%' : ':'}${text}`
    const reading = known.get(key) ?? readCell(field, text, context, isPercentage)
    if (known.size < MOST_REMEMBERED) known.set(key, reading)
    return reading
  }
}
