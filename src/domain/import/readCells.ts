import type { Localizable } from '../../i18n/message'
import { FIELDS, choiceLabel, type TermField } from '../codes/fields'
import { amountTypeIn } from './cellWords'
import { TERM_COLUMNS } from './codeLayout'
import { importMessage } from './messages'
import { readCapInDiscount, readField } from './readField'
import type { Sheet } from './sheet'
import { cellText } from './sources'
import type { TableRow } from './table'

export interface Cells {
  /** The values of a request, by field. No rule has checked them yet. */
  body: Record<string, unknown>
  unreadable: Partial<Record<string, Localizable>>
}

interface Known {
  /** The values of cells that need no reading. */
  values?: Record<string, unknown>
  /** The amount type, if the row says nothing of it. */
  amountType?: string
}

/** A choice inside a sentence. Text that is none of the field's choices stays as it was typed. */
export const choiceInSentence = (field: TermField, text: string): Localizable =>
  FIELDS[field].choices?.includes(text) ? { lowerCase: choiceLabel(text) } : text

/** Reads every field of a row. A discount's cell can also give its amount type and its cap, as "20% (max 500)" does. */
export function readCells(row: TableRow, sheet: Sheet, known: Known = {}): Cells {
  const { sources, choices } = sheet
  const { discount_value: valueField, discount_amount_type: typeField } = TERM_COLUMNS
  const valueText = cellText(row, valueField, sources, choices)
  const stated = amountTypeIn(valueText)
  const amountType =
    sheet.read(typeField, cellText(row, typeField, sources, choices)).value ??
    stated ??
    sheet.impliedAmountType ??
    known.amountType

  const body: Cells['body'] = {}
  const unreadable: Cells['unreadable'] = {}
  for (const field of sheet.fields) {
    const { name, kind } = field
    const { value, problem } =
      known.values && name in known.values
        ? { value: known.values[name], problem: undefined }
        : readField(row, field, kind === 'discount' && (stated ?? amountType) === 'percentage', sheet)
    body[name] = value
    if (problem) unreadable[name] = problem
  }
  const cap = readCapInDiscount(row, body.discount_amount_cap ?? undefined, sheet)
  if (cap?.problem) unreadable.discount_value ??= cap.problem
  else if (cap) body.discount_amount_cap = cap.value
  body.discount_amount_type = amountType
  if (stated && amountType !== stated && (amountType === 'fixed' || amountType === 'percentage'))
    unreadable.discount_value ??= importMessage('importRow.otherAmountType', {
      text: valueText.trim(),
      type: choiceInSentence('discount_amount_type', amountType),
    })
  return { body, unreadable }
}
