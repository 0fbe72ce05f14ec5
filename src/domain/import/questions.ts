import type { TermField } from '../codes/fields'
import type { Topic } from './answers'
import { foldName } from './columns'
import { hasUnclearSpaces } from './companiesCell'
import { MONEY_FIELDS } from './fieldKinds'
import { listOfRows } from './notes'
import { cellText, columnSource, columnsOf, type Choices, type Sources } from './sources'
import { headingOf, valuesIn, type Table } from './table'
import { isTaka, namesMinorUnit } from './units'

/** Something that only the admin can say about a file. It stays once answered, so that the answer can be changed. */
export interface Question {
  topic: Topic
  text: string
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
  const ask = (topic: Topic, text: string): number => questions.push({ topic, text, answer: choices[topic] })
  const named = (columns: number[]): string => columns.map((column) => headingOf(table, column)).join(', ')

  const hiddenRows = whole.rows.filter((row) => row.isHidden).map((row) => row.number)
  if (hiddenRows.length > 0)
    ask(
      'hiddenRows',
      `These rows are hidden or filtered out in the spreadsheet: ${listOfRows(hiddenRows)}. Should they be imported?`,
    )

  const matched = Object.entries(sources).filter(([field]) => !choices.sources?.[field as TermField])
  const hiddenColumns = table.hiddenColumns.filter((column) => valuesIn(table, column).length > 0)
  const fillsField = (column: number): boolean => columnsOf(Object.fromEntries(matched)).includes(column)
  if (hiddenColumns.some((column) => choices.hiddenColumns || fillsField(column)))
    ask(
      'hiddenColumns',
      `These columns are hidden in the spreadsheet: ${named(hiddenColumns)}. Should they be imported?`,
    )

  const unclear =
    sources.companies && table.rows.find((row) => hasUnclearSpaces(cellText(row, 'companies', sources, choices)))
  if (unclear) {
    const text = cellText(unclear, 'companies', sources, choices).slice(0, 60)
    ask(
      'companySeparator',
      `In row ${unclear.number}, a space in “${text}” could separate two companies or be part of one. What separates them?`,
    )
  }

  if (minorUnitColumns.length > 0)
    ask(
      'amountsIn',
      `These columns may count in hundredths, as other tools do: ${named(minorUnitColumns)}. Are their amounts in taka or in poisha?`,
    )

  if (usageColumn !== undefined)
    ask(
      'priorUsage',
      `The column “${headingOf(table, usageColumn)}” shows that some codes have been used, and an imported code starts as unused. Should those uses count against its cap?`,
    )
  return questions
}

export const restrictionWarning = (heading: string): string =>
  `The column “${heading}” looks as if it restricts the codes, but it fills no field. Without it, they would not have that restriction.`
