// Columns that fill no field can still change what a code gives, or who may redeem it.
import type { Message } from '../../i18n/message'
import { meansEveryone } from './companiesCell'
import { isFigure, startsWithFigure } from './figures'
import {
  BOOKKEEPING_HEADING,
  CURRENCY_HEADING,
  LABEL_HEADING,
  MONEY_HEADING,
  REMARKS_HEADING,
  RESTRICTING_HEADING,
  USAGE_HEADING,
} from './headings'
import type { Layout } from './layout'
import { columnName } from './messages'
import { plainSpelling } from './spelling'
import { valuesIn, type Table } from './table'
import { isUnit, unitInHeading, wordsOf } from './units'

export interface OtherColumns {
  currency: number[]
  /** How often each code has been used, if any has. */
  usage?: number
  /** Those that look as if they restrict a code. */
  restricting: number[]
  /** All but the currency and the usage. */
  unused: number[]
}

const NO_RESTRICTION =
  /^(n\/?a|null|none|never|once|invoice_amount|[-–—]|all (plans|products|items)|নেই|নাই|প্রযোজ্য নয়|একবার|(সব|সকল) (প্ল্যান|প্যাকেজ|পণ্য))$/i

const MOST_VALUES_JUDGED = 200
// A column of caps can say "TBD" in most rows, and a column of remarks can have a stray number.
const LEAST_SHARE_OF_FIGURES = 0.25
const SHORTEST_SERIAL = 3

const headingWords = (heading = ''): string => wordsOf(heading).join(' ').toLowerCase()

const holdsUnits = (values: string[]): boolean =>
  values.some(isUnit) && values.every((text) => text === '%' || isUnit(text))

/** Whether it counts the rows from 0 or 1. Under a heading, a 1 and a 2 could as well be amounts. */
function isSerial({ rows }: Table, heading: string, values: string[]): boolean {
  if (MONEY_HEADING.test(heading) || unitInHeading(heading)) return false
  const numbers = values.map((text) => Number(plainSpelling(text)))
  const first = numbers[0] === 0 ? 0 : 1
  const isLongEnough = heading === '' || rows.length >= SHORTEST_SERIAL
  return isLongEnough && numbers.length === rows.length && numbers.every((number, index) => number === first + index)
}

function looksRestricting(table: Table, column: number, heading: string, values: string[]): boolean {
  if (BOOKKEEPING_HEADING.test(heading) && !MONEY_HEADING.test(heading)) return false
  const telling = values.filter((text) => !NO_RESTRICTION.test(plainSpelling(text)) && !meansEveryone(text))
  if (telling.length === 0) return false
  if (RESTRICTING_HEADING.test(heading) || table.rows.some((row) => row.details?.[column]?.isDate)) return true
  // No list of headings is ever complete, so under any other heading the cells decide.
  if (LABEL_HEADING.test(heading) || isSerial(table, heading, values)) return false
  const judged = telling.slice(0, MOST_VALUES_JUDGED).filter((text) => Number(plainSpelling(text)) !== 0)
  const isRemarks = REMARKS_HEADING.test(heading)
  const figures = judged.filter((text) => isFigure(text) || (!isRemarks && startsWithFigure(text))).length
  return figures > 0 && figures >= judged.length * LEAST_SHARE_OF_FIGURES
}

/** Why the admin is asked about one of the `restricting` columns. */
export const restrictionWarning = (layout: Layout, headings: readonly string[], column: number): Message =>
  layout.warnOfColumn(columnName(headings, column), RESTRICTING_HEADING.test(headingWords(headings[column])))

/** `settled` are the columns that the admin has already decided to go without. */
export function findOtherColumns(table: Table, used: readonly number[], settled: readonly number[]): OtherColumns {
  const others: OtherColumns = { currency: [], restricting: [], unused: [] }
  const width = table.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  for (let column = 0; column < width; column++) {
    const values = used.includes(column) ? [] : valuesIn(table, column)
    if (values.length === 0) continue
    const heading = headingWords(table.headings[column])
    const isUsage = USAGE_HEADING.test(heading)
    const isSettled = settled.includes(column)
    // Not even a hidden or ignored column lets dollars pass for taka.
    if (CURRENCY_HEADING.test(heading) || (!isSettled && holdsUnits(values))) others.currency.push(column)
    else if (isUsage && values.every((text) => /^(0|০|no|false|না|-)$/i.test(text))) others.unused.push(column)
    else if (isUsage && others.usage === undefined && !isSettled) others.usage = column
    else {
      others.unused.push(column)
      if (!isSettled && looksRestricting(table, column, heading, values)) others.restricting.push(column)
    }
  }
  return others
}
