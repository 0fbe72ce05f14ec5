// Magento, WooCommerce and others write 0 for "no limit". Elsewhere it can mean that nothing is left, so it is asked.
import { FIELDS, LIMITS, fieldApplies, fieldLabel, type CodeTerms, type TermField } from '../codes/fields'
import { TERM_COLUMNS } from './codeLayout'
import type { CodeSheet } from './codeSheet'
import { columnFor } from './sources'
import type { TableRow } from './table'

const UPPER_LIMITS: readonly TermField[] = [
  'discount_amount_cap',
  'discount_number_cap',
  'single_use_cap',
  'budget_amount',
]

/** Puts "no limit" in place of each 0 that came from the file, unless the admin has said to refuse them. */
export function liftZeroLimits(
  row: TableRow,
  body: Record<string, unknown>,
  sheet: CodeSheet,
  stored?: CodeTerms,
): void {
  const { sources, choices, notes, zeroLimitRows } = sheet
  const isZeroInFile = (field: TermField): boolean =>
    body[field] === 0 &&
    stored?.[field] !== 0 &&
    fieldApplies(field, body) &&
    columnFor(row, TERM_COLUMNS[field], sources, choices) !== undefined

  // Every order is at least 0, so this one has a single meaning.
  if (isZeroInFile('min_order_amount')) {
    body.min_order_amount = undefined
    notes.add('zeroMinimum', row.number)
  }

  for (const field of UPPER_LIMITS.filter(isZeroInFile)) {
    zeroLimitRows.add(row.number)
    if (choices.zeroLimits === 'refuse') continue
    const { isOptional } = FIELDS[field]
    body[field] = isOptional ? undefined : LIMITS.count
    if (choices.zeroLimits !== 'unlimited') continue
    if (isOptional) notes.add('zeroLeftEmpty', row.number, { field: fieldLabel(field) })
    else notes.add('zeroMadeLargest', row.number, { field: fieldLabel(field), most: LIMITS.count })
  }
}
