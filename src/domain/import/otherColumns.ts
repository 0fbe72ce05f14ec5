// Columns that fill no field can still change what a code gives, or who may redeem it.
import { readDate } from '../shared/readDate'
import { meansEveryone } from './companiesCell'
import { tidyDate } from './conventions'
import { BOOKKEEPING_HEADING, CURRENCY_HEADING, RESTRICTING_HEADING, USAGE_HEADING } from './headings'
import { plainSpelling } from './spelling'
import { valuesIn, type Table } from './table'
import { isUnit, wordsOf } from './units'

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
  /^(n\/?a|null|none|never|once|[-–—]|all (plans|products|items)|নেই|নাই|প্রযোজ্য নয়|একবার|(সব|সকল) (প্ল্যান|প্যাকেজ|পণ্য))$/i

const isDate = (text: string): boolean =>
  (['dmy', 'mdy'] as const).some((order) => readDate(tidyDate(text), order).value)

const holdsUnits = (values: string[]): boolean =>
  values.some(isUnit) && values.every((text) => text === '%' || isUnit(text))

function looksRestricting(table: Table, column: number, heading: string, values: string[]): boolean {
  if (BOOKKEEPING_HEADING.test(heading)) return false
  const telling = values.filter((text) => !NO_RESTRICTION.test(plainSpelling(text)) && !meansEveryone(text))
  if (telling.length === 0) return false
  const holdsDates = table.rows.some((row) => row.details?.[column]?.isDate) || telling.slice(0, 20).every(isDate)
  return RESTRICTING_HEADING.test(heading) || holdsDates
}

/** `settled` are the columns that the admin has already decided to go without. */
export function findOtherColumns(table: Table, used: readonly number[], settled: readonly number[]): OtherColumns {
  const others: OtherColumns = { currency: [], restricting: [], unused: [] }
  const width = table.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  for (let column = 0; column < width; column++) {
    const values = used.includes(column) ? [] : valuesIn(table, column)
    if (values.length === 0) continue
    const heading = wordsOf(table.headings[column] ?? '')
      .join(' ')
      .toLowerCase()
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
