// What is known of a spreadsheet as a whole, before its rows are read: its columns, and its conventions.
import type { Localizable, Message } from '../../i18n/message'
import { isOwnHeading } from './columns'
import { findDateOrder, findDecimalCommas } from './conventions'
import { isDateField, isNumberField, type SheetField } from './layout'
import { findMinorUnits } from './minorUnits'
import { RowNotes } from './notes'
import { findOtherColumns, type OtherColumns } from './otherColumns'
import { cellReader, type CellContext, type CellReader } from './readCell'
import { cellText, chooseSources, columnSource, columnsOf, type Choices, type Sources } from './sources'
import { foldName } from './spelling'
import { valuesIn, type Table, type TableRow } from './table'
import { namesMinorUnit } from './units'

export interface Sheet {
  /** Before any rows were skipped. */
  whole: Table
  table: Table
  /** Those of its layout that this backend has. */
  fields: readonly SheetField[]
  sources: Sources
  choices: Choices
  /** The fields that several columns are named for. */
  contested: string[]
  others: OtherColumns
  ambiguousDate?: string
  /** The columns to ask about, because they may count in hundredths. */
  minorUnitColumns: number[]
  fieldsInPoisha: readonly string[]
  /** The amount type of a number in the value column, where its heading settles that. */
  impliedAmountType?: 'fixed'
  hasNegativeValues: boolean
  timeZone: string
  conventions: CellContext
  read: CellReader
  notes: RowNotes
}

/** One row, as it was understood. */
export interface SheetRow {
  number: number
  /** By the field's name. */
  problems: Partial<Record<string, Localizable>>
  /** What is wrong with the row as a whole. */
  damage?: Message
  /** There is nothing to store for it. */
  isIdle?: boolean
  /** What becomes of it depends on a question that is still open. */
  isUndecided?: boolean
}

export const isBad = (row: SheetRow): boolean => row.damage !== undefined || Object.keys(row.problems).length > 0

export const isReady = (row: SheetRow): boolean => !isBad(row) && !row.isIdle && !row.isUndecided

/** The table whose rows match an interpretation's, one for one. */
export function withoutSkippedRows(table: Table, { hiddenRows, struckRows }: Choices): Table {
  const isSkipped = (row: TableRow): boolean | undefined =>
    (hiddenRows === 'skip' && row.isHidden) || (struckRows === 'skip' && row.isStruck)
  return { ...table, rows: table.rows.filter((row) => !isSkipped(row)) }
}

/** What another tool's column of discounts says by its heading and its signs. */
function valueConventions(table: Table, sources: Sources): Pick<Sheet, 'impliedAmountType' | 'hasNegativeValues'> {
  const source = columnSource(sources.discount_value)
  const heading = (source && table.headings[source.column]) ?? ''
  if (!source || isOwnHeading(table.layout, heading)) return { hasNegativeValues: false }
  const isAmount = source.percentColumn !== undefined || foldName(heading) === 'amountoff' || namesMinorUnit(heading)
  return {
    impliedAmountType: isAmount ? 'fixed' : undefined,
    // Shopify writes every discount so. One minus sign among other values is a mistake.
    hasNegativeValues:
      source.percentColumn === undefined && valuesIn(table, source.column).every((text) => /^\s*'?[-−]/.test(text)),
  }
}

export function openSheet(whole: Table, choices: Choices, timeZone: string, fields = whole.layout.fields): Sheet {
  const table = withoutSkippedRows(whole, choices)
  const { sources, contested, passedOver } = chooseSources(table, choices, fields)
  const others = findOtherColumns(table, columnsOf(sources), passedOver)
  const minorUnits = findMinorUnits(table, sources, others.currency.length > 0)
  // Only the file's own cells show its conventions. What the admin types says nothing about them.
  const distinct = (isWanted: (field: SheetField) => boolean): Set<string> =>
    new Set(
      fields
        .filter((field) => isWanted(field) && columnSource(sources[field.name]))
        .flatMap((field) => table.rows.map((row) => cellText(row, field, sources, {}))),
    )

  const { order, ambiguous } = findDateOrder(distinct(isDateField))
  const conventions: CellContext = {
    isExport: table.isExport,
    timeZone,
    dateOrder: choices.dateOrder ?? order,
    readsShortYears: choices.dateOrder !== undefined,
    hasDecimalCommas: findDecimalCommas(distinct(isNumberField)),
    companySeparator: choices.companySeparator,
  }
  return {
    whole,
    table,
    fields,
    sources,
    choices,
    contested,
    others,
    timeZone,
    conventions,
    ...valueConventions(table, sources),
    ambiguousDate: choices.dateOrder ? undefined : ambiguous,
    minorUnitColumns: minorUnits.isLikely || choices.amountsIn ? minorUnits.columns : [],
    fieldsInPoisha: choices.amountsIn === 'poisha' ? minorUnits.fields.map(({ name }) => name) : [],
    read: cellReader(conventions),
    notes: new RowNotes(),
  }
}
