// One field of one row: its cell, read with what the rest of the row and the file say about it.
import type { Message } from '../../i18n/message'
import { FIELDS, fieldLabel, type TermField } from '../codes/fields'
import type { SchemaContext } from '../codes/schema'
import { fromHundredths } from '../shared/money'
import { isNothing, splitCap } from './cellWords'
import { endsInStub, mayBeCut } from './companiesCell'
import { MONEY_FIELDS, TRAITS } from './fieldKinds'
import { importMessage } from './messages'
import type { RowNotes } from './notes'
import type { OtherColumns } from './otherColumns'
import type { CellReader, CellReading } from './readCell'
import { scaleOf } from './scaleWords'
import { cellText, columnFor, columnSource, isBareNumber, type Choices, type Sources } from './sources'
import type { Table, TableRow } from './table'
import { isTaka, notInBdt } from './units'

/** What is known of the file as a whole. */
export interface RowContext {
  table: Table
  sources: Sources
  choices: Choices
  others: OtherColumns
  fieldsInPoisha: readonly TermField[]
  /** The amount type of a number in the value column, where its heading settles that. */
  impliedAmountType?: 'fixed'
  hasNegativeValues: boolean
  timeZone: string
  read: CellReader
  schema: SchemaContext
  notes: RowNotes
  /** Gathers the rows where a limit is 0, for the question about them. */
  zeroLimitRows: Set<number>
}

/** Why a cell does not hold what its author meant, where its text alone would pass. */
function damageTo(row: TableRow, column: number, field: TermField, { table, notes }: RowContext): Message | undefined {
  const [text = '', detail] = [row.cells[column], row.details?.[column]]
  if (detail?.problem) return detail.problem
  if (detail?.isZeroFormula && ['ids', 'text'].includes(TRAITS[field].holds))
    return importMessage('importRow.zeroFormula')
  if (FIELDS[field].kind !== 'companies') return undefined
  if (detail?.plain) return importMessage('importRow.reformatted', { text })
  if (!mayBeCut(text)) return undefined
  if (table.looksUntouched && !endsInStub(text)) return void notes.add('longCompanies', row.number)
  return importMessage('importRow.companiesCut', { length: text.length })
}

export function readField(row: TableRow, field: TermField, isPercentage: boolean, context: RowContext): CellReading {
  const { sources, choices, notes } = context
  const text = cellText(row, field, sources, choices)
  const column = columnFor(row, field, sources, choices)
  const reading = context.read(field, field === 'discount_value' ? splitCap(text).discount : text, isPercentage)
  if (reading.isAnotherDay) notes.add('otherZone', row.number, { zone: context.timeZone })
  if (reading.losesTime) notes.add('timeDropped', row.number)
  if (column === undefined) return reading
  const problem = damageTo(row, column, field, context)
  if (problem) return { problem }
  if (typeof reading.value !== 'number') return reading

  let { value } = reading
  if (row.details?.[column]?.isRounded) notes.add('rounded', row.number, { field: fieldLabel(field) })
  const unit = columnSource(sources[field])?.unit
  if (unit && scaleOf(unit) && !isPercentage && isBareNumber(row.cells[column] ?? ''))
    notes.add('scaledByHeading', row.number, { field: fieldLabel(field), unit })
  if (field === 'discount_value' && context.hasNegativeValues) {
    notes.add('negative', row.number)
    value = -value
  }
  // A zero is the same in every currency.
  if (value === 0 || isPercentage || !MONEY_FIELDS.includes(field)) return { value }

  const inOtherCurrency = currencyProblem(row, text, context)
  if (inOtherCurrency) return { problem: inOtherCurrency }
  if (row.details?.[column]?.isInLocalCurrency) notes.add('localCurrency', row.number, { field: fieldLabel(field) })
  return { value: context.fieldsInPoisha.includes(field) && isBareNumber(text) ? fromHundredths(value) : value }
}

const isForeign = (currency: string): boolean =>
  !isNothing(currency) &&
  currency !== '%' &&
  !isTaka(currency) &&
  !/^(bdt|bangladeshi? taka)\b|^বাংলাদেশ[িী] টাকা/i.test(currency)

function currencyProblem(row: TableRow, amount: string, { others }: RowContext): Message | undefined {
  const currency = others.currency.map((column) => row.cells[column]?.trim() ?? '').find(isForeign)
  return currency ? notInBdt(`${amount.trim()} ${currency}`) : undefined
}

/** The cap that the discount's own cell gives, as in "20% (max 1000 BDT)". It has to agree with a column of caps. */
export function readCapInDiscount(row: TableRow, capInColumn: unknown, context: RowContext): CellReading | undefined {
  const text = cellText(row, 'discount_value', context.sources, context.choices)
  const { cap } = splitCap(text)
  if (cap === undefined) return undefined
  const isTypedOver = columnFor(row, 'discount_value', context.sources, context.choices) === undefined
  const problem = isTypedOver ? undefined : currencyProblem(row, cap, context)
  if (problem) return { problem }
  const reading = context.read('discount_amount_cap', cap)
  if (reading.problem || capInColumn === undefined || capInColumn === reading.value) return reading
  return { problem: importMessage('importRow.twoCaps', { text: text.trim() }) }
}
