import type { Localizable, Message } from '../../i18n/message'
import type { Topic } from './answers'
import { hasUnclearSpaces } from './companiesCell'
import { columnName, importMessage, rowNumber } from './messages'
import { listOfRows } from './notes'
import type { Sheet } from './sheet'
import { cellText, columnsOf } from './sources'
import { valuesIn } from './table'

/** Something that only the admin can say about a file. It stays once answered, so that the answer can be changed. */
export interface Question {
  /** A key of the layout's `answers`. */
  topic: string
  text: Message
  answer?: string
}

/** The questions that any kind of spreadsheet can raise. */
export function findQuestions({ whole, table, fields, sources, choices, minorUnitColumns }: Sheet): Question[] {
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

  const matched = Object.entries(sources).filter(([field]) => !choices.sources?.[field])
  const hiddenColumns = table.hiddenColumns.filter((column) => valuesIn(table, column).length > 0)
  const fillsField = (column: number): boolean => columnsOf(Object.fromEntries(matched)).includes(column)
  if (hiddenColumns.some((column) => choices.hiddenColumns || fillsField(column)))
    ask('hiddenColumns', importMessage('importQuestion.hiddenColumns', { columns: named(hiddenColumns) }))

  for (const field of fields.filter(({ kind, name }) => kind === 'companies' && sources[name])) {
    const unclear = table.rows.find((row) => hasUnclearSpaces(cellText(row, field, sources, choices)))
    if (!unclear) continue
    const text = cellText(unclear, field, sources, choices).slice(0, 60)
    ask('companySeparator', importMessage('importQuestion.companySeparator', { row: rowNumber(unclear.number), text }))
    break
  }

  if (minorUnitColumns.length > 0)
    ask('amountsIn', importMessage('importQuestion.amountsIn', { columns: named(minorUnitColumns) }))
  return questions
}
