// Tells the cells that an admin edited from those that a spreadsheet merely saved in its own way.
import type { Message } from '../../i18n/message'
import { companyKey } from '../codes/companies'
import { codeCell, unescapeFormula } from '../codes/csv'
import type { DiscountCode } from '../codes/discountCode'
import { FIELDS, fieldsOf, type CompanyId, type TermField } from '../codes/fields'
import { readDate } from '../shared/readDate'
import { sameValue } from '../shared/values'
import { TERM_COLUMNS } from './codeLayout'
import type { CodeSheet } from './codeSheet'
import { isFigure } from './figures'
import { importMessage } from './messages'
import { SHOWN_AS_DATE } from './readCell'
import type { Cells } from './readCells'
import { cellText } from './sources'
import type { TableRow } from './table'

const evenText = (text: string): string =>
  text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ').normalize('NFC').trim()

/**
 * The stored values of the cells that still hold what an export writes. These are not read, because a backend may hold
 * a value that a new code could not have.
 */
export function uneditedValues(row: TableRow, sheet: CodeSheet, stored: DiscountCode): Cells['body'] {
  const { sources, choices, schema, fieldsInPoisha } = sheet
  const values: Cells['body'] = { discount_code: stored.discount_code }
  for (const field of fieldsOf(schema.profile)) {
    if (!sources[field] || fieldsInPoisha.includes(field)) continue
    const text = unescapeFormula(cellText(row, TERM_COLUMNS[field], sources, choices))
    if (evenText(text) === evenText(String(codeCell(stored, field) ?? ''))) values[field] = stored[field]
  }
  return values
}

/** A spreadsheet saves 007 as 7, 1.50 as 1.5, 5% as 5.00% and true as TRUE. */
function isRespelled(text: string, stored: string): boolean {
  const figureIn = (some: string): number => (/^[+-]?[\d,.]+%?$/.test(some) ? Number(some.replace(/[,%]/g, '')) : NaN)
  const isSameFigure = figureIn(text) === figureIn(stored) && text.endsWith('%') === stored.endsWith('%')
  return isSameFigure || (/^(TRUE|FALSE)$/.test(text) && text === stored.toUpperCase())
}

/** Saved in an encoding that lacks them, ৳ and Bengali letters become question marks. */
const hasLostLetters = (text: string, stored: string): boolean =>
  text.length === stored.length &&
  text.split('').every((unit, at) => unit === stored[at] || (unit === '?' && stored.charCodeAt(at) > 127))

const looksLikeDate = (text: string): boolean =>
  SHOWN_AS_DATE.test(text) ||
  /^\d\d?[/.-]\d\d?[/.-]\d\d$/.test(text) ||
  (['dmy', 'mdy'] as const).some((order) => readDate(text, order).value)

/** Why a name that differs from the stored one is a spreadsheet's doing, as when "March 2027" becomes Mar-27. */
function damageToText(text: string, stored: string): Message | undefined {
  if (hasLostLetters(text, stored)) return importMessage('importRow.lostLetters')
  const isConverted = isFigure(stored) && (looksLikeDate(text) || /^\d(\.\d+)?E\+\d+$/.test(text))
  return isConverted ? importMessage('importRow.reformatted', { text }) : undefined
}

/** Keeps the stored list if the ids are the same, and otherwise each id's stored form: a backend may want 42, not "42". */
function withStoredIds(ids: unknown[], stored: CompanyId[]): unknown[] {
  const storedByKey = new Map(stored.map((id) => [companyKey(id), id]))
  const kept = ids.map(
    (id) => (typeof id === 'string' || typeof id === 'number' ? storedByKey.get(companyKey(id)) : undefined) ?? id,
  )
  const distinct = new Set(kept)
  return distinct.size === storedByKey.size && [...storedByKey.values()].every((id) => distinct.has(id)) ? stored : kept
}

/** Completes a row's cells from the stored code, so that they differ from it only where the admin meant them to. */
export function layOverStored({ body, unreadable }: Cells, { sources, schema }: CodeSheet, stored: DiscountCode): void {
  for (const field of fieldsOf(schema.profile)) {
    const [value, before] = [body[field], stored[field]]
    if (unreadable[field] || value === before) continue
    if (value === undefined) body[field] = sources[field] ? emptyValue(field) : before
    else if (sameValue(value, before)) body[field] = before
    else if (Array.isArray(value) && Array.isArray(before)) body[field] = withStoredIds(value, before)
    else if (FIELDS[field].kind === 'text' && typeof value === 'string' && typeof before === 'string') {
      if (isRespelled(value, before)) body[field] = before
      else unreadable[field] = damageToText(value, before)
    }
  }
}

/** An empty cell clears its term. To the rules, a term of the full profile that is undefined is to be left alone. */
const emptyValue = (field: TermField): null | undefined => (FIELDS[field].isFullOnly ? null : undefined)
