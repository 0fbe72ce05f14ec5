// One field of one row: its cell, read with what the rest of the row and the file say about it.
import type { Message } from '../../i18n/message'
import { fromHundredths } from '../shared/money'
import { isNothing, splitCap } from './cellWords'
import { TERM_COLUMNS } from './codeLayout'
import { endsInStub, mayBeCut } from './companiesCell'
import { isMoneyField, type SheetField } from './layout'
import { importMessage } from './messages'
import type { CellReading } from './readCell'
import { scaleOf } from './scaleWords'
import type { Sheet } from './sheet'
import { cellText, columnFor, columnSource, isBareNumber } from './sources'
import type { TableRow } from './table'
import { isTaka, notInBdt } from './units'

/** Why a cell does not hold what its author meant, where its text alone would pass. */
function damageTo(row: TableRow, column: number, field: SheetField, { table, notes }: Sheet): Message | undefined {
  const [text = '', detail] = [row.cells[column], row.details?.[column]]
  if (detail?.problem) return detail.problem
  if (detail?.isZeroFormula && ['ids', 'text'].includes(field.holds)) return importMessage('importRow.zeroFormula')
  if (field.kind !== 'companies' && field.kind !== 'id') return undefined
  if (detail?.plain) return importMessage('importRow.reformatted', { text })
  if (!mayBeCut(text)) return undefined
  if (table.looksUntouched && !endsInStub(text)) return void notes.add('longCompanies', row.number)
  return importMessage('importRow.companiesCut', { length: text.length })
}

export function readField(row: TableRow, field: SheetField, isPercentage: boolean, sheet: Sheet): CellReading {
  const { sources, choices, notes } = sheet
  const text = cellText(row, field, sources, choices)
  const column = columnFor(row, field, sources, choices)
  const reading = sheet.read(field, field.kind === 'discount' ? splitCap(text).discount : text, isPercentage)
  if (reading.isAnotherDay) notes.add('otherZone', row.number, { zone: sheet.timeZone })
  if (reading.losesTime) notes.add('timeDropped', row.number)
  if (column === undefined) return reading
  const problem = damageTo(row, column, field, sheet)
  if (problem) return { problem }
  if (typeof reading.value !== 'number') return reading

  let { value } = reading
  if (row.details?.[column]?.isRounded) notes.add('rounded', row.number, { field: field.label })
  const unit = columnSource(sources[field.name])?.unit
  if (unit && scaleOf(unit) && !isPercentage && isBareNumber(row.cells[column] ?? ''))
    notes.add('scaledByHeading', row.number, { field: field.label, unit })
  if (field.kind === 'discount' && sheet.hasNegativeValues) {
    notes.add('negative', row.number)
    value = -value
  }
  // A zero is the same in every currency.
  if (value === 0 || isPercentage || !isMoneyField(field)) return { value }

  const inOtherCurrency = currencyProblem(row, text, sheet)
  if (inOtherCurrency) return { problem: inOtherCurrency }
  if (row.details?.[column]?.isInLocalCurrency) notes.add('localCurrency', row.number, { field: field.label })
  return { value: sheet.fieldsInPoisha.includes(field.name) && isBareNumber(text) ? fromHundredths(value) : value }
}

const isForeign = (currency: string): boolean =>
  !isNothing(currency) &&
  currency !== '%' &&
  !isTaka(currency) &&
  !/^(bdt|bangladeshi? taka)\b|^বাংলাদেশ[িী] টাকা/i.test(currency)

function currencyProblem(row: TableRow, amount: string, { others }: Sheet): Message | undefined {
  const currency = others.currency.map((column) => row.cells[column]?.trim() ?? '').find(isForeign)
  return currency ? notInBdt(`${amount.trim()} ${currency}`) : undefined
}

/** The cap that the discount's own cell gives, as in "20% (max 1000 BDT)". It has to agree with a column of caps. */
export function readCapInDiscount(row: TableRow, capInColumn: unknown, sheet: Sheet): CellReading | undefined {
  const text = cellText(row, TERM_COLUMNS.discount_value, sheet.sources, sheet.choices)
  const { cap } = splitCap(text)
  if (cap === undefined) return undefined
  const isTypedOver = columnFor(row, TERM_COLUMNS.discount_value, sheet.sources, sheet.choices) === undefined
  const problem = isTypedOver ? undefined : currencyProblem(row, cap, sheet)
  if (problem) return { problem }
  const reading = sheet.read(TERM_COLUMNS.discount_amount_cap, cap)
  if (reading.problem || capInColumn === undefined || capInColumn === reading.value) return reading
  return { problem: importMessage('importRow.twoCaps', { text: text.trim() }) }
}
