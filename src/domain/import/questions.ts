import type { Localizable, Message } from '../../i18n/message'
import { FIELDS, TERM_FIELDS, type TermField } from '../codes/fields'
import type { Topic } from './answers'
import { hasUnclearSpaces } from './companiesCell'
import { MONEY_FIELDS } from './fieldKinds'
import { columnName, importMessage, rowNumber } from './messages'
import { listOfRows } from './notes'
import { cellText, columnSource, columnsOf, type Choices, type Sources } from './sources'
import { foldName } from './spelling'
import { headingOf, valuesIn, type Table } from './table'
import { isTaka, namesMinorUnit } from './units'

/** Something that only the admin can say about a file. It stays once answered, so that the answer can be changed. */
export interface Question {
  topic: Topic
  text: Message
  answer?: string
}

/** The money fields that could be in hundredths, and whether the file gives reason to ask. */
export function findMinorUnits(
  table: Table,
  sources: Sources,
): { fields: TermField[]; columns: number[]; isLikely: boolean } {
  const money = MONEY_FIELDS.flatMap((field) => {
    const source = columnSource(sources[field])
    if (!source || source.unit === '%' || isTaka(source.unit ?? '')) return []
    const values = valuesIn(table, source.column)
    return values.length > 0 ? { field, column: source.column, heading: headingOf(table, source.column), values } : []
  })
  const named = money.filter(({ heading }) => namesMinorUnit(heading))
  // Stripe's heading, and Stripe counts every amount in minor units.
  const isStripe = money.some(
    ({ heading, values }) => foldName(heading).endsWith('amountoff') && values.some((text) => /^\d+$/.test(text)),
  )
  const affected = named.length > 0 ? named : money
  return {
    fields: affected.map(({ field }) => field),
    columns: affected.map(({ column }) => column),
    isLikely: named.length > 0 || isStripe,
  }
}

export interface Findings {
  /** Before any were skipped. */
  whole: Table
  table: Table
  sources: Sources
  minorUnitColumns: number[]
  usageColumn?: number
}

export function findQuestions(
  { whole, table, sources, minorUnitColumns, usageColumn }: Findings,
  choices: Choices,
): Question[] {
  const questions: Question[] = []
  const ask = (topic: Topic, text: Message): number => questions.push({ topic, text, answer: choices[topic] })
  const named = (columns: number[]): Localizable => columns.map((column) => columnName(table.headings, column))

  const hiddenRows = whole.rows.filter((row) => row.isHidden).map((row) => row.number)
  if (hiddenRows.length > 0)
    ask('hiddenRows', importMessage('importQuestion.hiddenRows', { rows: listOfRows(hiddenRows) }))

  const struckRows = whole.rows
    .filter((row) => row.isStruck && !(row.isHidden && choices.hiddenRows === 'skip'))
    .map((row) => row.number)
  if (struckRows.length > 0)
    ask('struckRows', importMessage('importQuestion.struckRows', { rows: listOfRows(struckRows) }))

  const matched = Object.entries(sources).filter(([field]) => !choices.sources?.[field as TermField])
  const hiddenColumns = table.hiddenColumns.filter((column) => valuesIn(table, column).length > 0)
  const fillsField = (column: number): boolean => columnsOf(Object.fromEntries(matched)).includes(column)
  if (hiddenColumns.some((column) => choices.hiddenColumns || fillsField(column)))
    ask('hiddenColumns', importMessage('importQuestion.hiddenColumns', { columns: named(hiddenColumns) }))

  for (const field of TERM_FIELDS.filter((one) => FIELDS[one].kind === 'companies' && sources[one])) {
    const unclear = table.rows.find((row) => hasUnclearSpaces(cellText(row, field, sources, choices)))
    if (!unclear) continue
    const text = cellText(unclear, field, sources, choices).slice(0, 60)
    ask('companySeparator', importMessage('importQuestion.companySeparator', { row: rowNumber(unclear.number), text }))
    break
  }

  if (minorUnitColumns.length > 0)
    ask('amountsIn', importMessage('importQuestion.amountsIn', { columns: named(minorUnitColumns) }))

  if (usageColumn !== undefined)
    ask('priorUsage', importMessage('importQuestion.priorUsage', { column: named([usageColumn]) }))
  return questions
}
