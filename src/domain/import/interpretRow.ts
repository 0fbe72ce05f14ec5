import type { DiscountCode } from '../codes/discountCode'
import { fieldApplies, fieldLabel, fieldsOf, type TermField } from '../codes/fields'
import type { CheckedTerms } from '../codes/schema'
import { readNumber } from '../shared/readNumber'
import { durationTypeIn, isNothing } from './cellWords'
import { checkChange } from './checkChange'
import { checkRow } from './checkRow'
import { meansPerItem, meansScheduled } from './choiceWords'
import { TERM_COLUMNS } from './codeLayout'
import type { CodeSheet } from './codeSheet'
import { layOverStored, uneditedValues } from './editedCells'
import { importMessage } from './messages'
import type { RowNotes } from './notes'
import { choiceInSentence, readCells, type Cells } from './readCells'
import { cellText, textIn } from './sources'
import type { TableRow } from './table'
import { liftZeroLimits } from './zeroLimits'

const textOf = (row: TableRow, field: TermField, { sources, choices }: CodeSheet): string =>
  cellText(row, TERM_COLUMNS[field], sources, choices)

/** Uses that the stored code counts already are not earlier ones. */
function applyPriorUsage(row: TableRow, { body, unreadable }: Cells, sheet: CodeSheet, stored?: DiscountCode): void {
  const { others, choices, notes, sources, table } = sheet
  if (others.usage === undefined || (stored && (table.isExport || !sources.discount_number_cap))) return
  const text = textIn(row, others.usage, TERM_COLUMNS.discount_number_cap).trim()
  const inFile = isNothing(text) || /^(no|false|না)$/i.test(text) ? 0 : readNumber(text).value
  const used = inFile !== undefined && inFile > 0 ? Math.max(0, inFile - (stored?.usage_count ?? 0)) : inFile
  if (used === 0) return
  sheet.priorUsageRows.add(row.number)
  const cap = body.discount_number_cap
  if (typeof cap !== 'number' || cap < 1 || unreadable.discount_number_cap) return
  if (choices.priorUsage === 'ignore') notes.add('usageIgnored', row.number)
  if (choices.priorUsage !== 'subtract') return
  if (used === undefined || !Number.isInteger(used) || used < 0) {
    const isTypedOver = choices.fixes?.[row.number]?.discount_number_cap !== undefined
    if (!isTypedOver) unreadable.discount_number_cap = importMessage('importRow.unclearUses', { text })
  } else if (used >= cap) unreadable.discount_number_cap = importMessage('importRow.usedUp', { cap, used })
  else body.discount_number_cap = cap - used
}

function noteDropped({ number }: TableRow, field: TermField, terms: CheckedTerms['terms'], notes: RowNotes): void {
  if (field === 'discount_amount_cap') notes.add('capDropped', number)
  else if (field !== 'duration_type' && field !== 'duration_value')
    notes.add('fieldDropped', number, { field: fieldLabel(field) })
  // While the type is unreadable, nobody knows whether the duration applies.
  else if (terms.discount_type) notes.add('durationDropped', number)
}

/** A duration's cell can also give its type, as "3 months" does. */
function readDurationType(text: string, { body, unreadable }: Cells): void {
  const stated = durationTypeIn(text)
  body.duration_type ??= stated
  if (stated && body.duration_type !== stated)
    unreadable.duration_value = importMessage('importRow.otherDurationType', {
      text: text.trim(),
      type: choiceInSentence('duration_type', String(body.duration_type)),
    })
}

function readTerms(row: TableRow, sheet: CodeSheet, stored?: DiscountCode): Cells {
  const cells = stored
    ? readCells(
        row,
        { ...sheet, read: sheet.readEdited },
        { values: uneditedValues(row, sheet, stored), amountType: stored.discount_amount_type },
      )
    : readCells(row, sheet)
  readDurationType(textOf(row, 'duration_value', sheet), cells)
  if (stored) layOverStored(cells, sheet, stored)

  const { body, unreadable } = cells
  if (!body.start_date && meansScheduled(textOf(row, 'status', sheet)))
    unreadable.status = importMessage('importRow.scheduled')
  if (body.discount_amount_type === 'fixed' && meansPerItem(textOf(row, 'discount_amount_type', sheet)))
    sheet.notes.add('perItem', row.number)
  liftZeroLimits(row, body, sheet, stored)
  applyPriorUsage(row, cells, sheet, stored)
  return cells
}

/** One row as the terms of a new code, or as the terms that the `stored` code is to have. */
export function interpretRow(row: TableRow, sheet: CodeSheet, stored?: DiscountCode): CheckedTerms {
  const { schema, notes } = sheet
  const { body, unreadable } = readTerms(row, sheet, stored)
  const { terms, problems } = stored ? checkChange(stored, body, schema) : checkRow(body, schema)
  for (const field of fieldsOf(schema.profile)) {
    const problem = unreadable[field]
    if (!fieldApplies(field, body)) {
      if (problem || (body[field] !== undefined && body[field] !== stored?.[field]))
        noteDropped(row, field, terms, notes)
    } else if (problem) {
      problems[field] = problem
      Object.assign(terms, { [field]: stored?.[field] })
    }
  }
  // A value can state its own type, so a type that is missing or locked beside a bad value is not a second problem.
  const isTypeFromValue = stored
    ? !textOf(row, 'discount_amount_type', sheet)
    : !body.discount_value && !body.discount_amount_type
  if (isTypeFromValue && problems.discount_value) delete problems.discount_amount_type
  if (unreadable.duration_value && !body.duration_type) delete problems.duration_type
  return { terms, problems }
}
