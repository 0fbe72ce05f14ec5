import { expect, test } from 'vitest'
import { CODE_LAYOUT } from '@/domain/import/codeLayout'
import { restrictionWarning } from '@/domain/import/otherColumns'
import { toEnglish } from '@/i18n/format'
import { csv, read, termsOf } from '../support/importFiles'

const withColumn = (heading: string, cells: string[]): string => csv(...cells.map((text) => ({ [heading]: text })))

test.each([
  ['Ceiling (Tk)', ['800']],
  ['AOV', ['৫,০০০/-']],
  ['Basket', ['above 2k', 'TBD', '']],
  ['Seats', ['1', '2']],
  ['Ceiling', ['800 Tk per order']],
  ['Closes', ['৩১ ডিসেম্বর']],
  ['Basket (lakh)', ['1', '2', '3']],
  ['Extra', ['5%']],
  ['Closes', ['31/12/45']],
  ['Window', ['1–15 Dec']],
  ['Hours', ['6pm to 10pm']],
  ['Max discount requested', ['800']],
  ['', ['800']],
])('the unmatched column “%s” with %j is asked about', (heading, cells) => {
  const file = withColumn(heading, cells)
  expect(read(file).restrictingColumns).toEqual([6])
  expect(termsOf(file, { ignoredColumns: [6] })).toHaveLength(cells.length)
})

test.each([
  ['SL No.', ['7', '9']],
  ['ক্রমিক নং', ['৭']],
  ['#', ['1', '2']],
  ['Entry', ['1', '2', '3']],
  ['rule_id', ['412']],
  ['Phone', ['01700000000']],
  ['Created', ['2020-01-01']],
  ['Remarks', ['Get 20% off at Eid']],
  ['Description', ['20% off for Eid']],
  ['Discount Created At', ['2020-01-01']],
  ['Batch', ['B7']],
  ['Step', ['0', '0.00']],
])('“%s” with %j is harmless', (heading, cells) =>
  expect(read(withColumn(heading, cells))).toMatchObject({ restrictingColumns: [], unusedColumns: [6] }),
)

test('a column that is given to a field is no longer asked about', () => {
  const sources = { min_order_amount: { column: 6 } }
  expect(termsOf(withColumn('AOV', ['2500']), { sources })[0].min_order_amount).toBe(2500)
})

test('the warning says whether the heading or the cells raised it', () => {
  expect(toEnglish(restrictionWarning(CODE_LAYOUT, ['Tier'], 0))).toContain('“Tier” looks as if it restricts')
  expect(toEnglish(restrictionWarning(CODE_LAYOUT, ['AOV'], 0))).toContain('“AOV” holds amounts or dates')
})
