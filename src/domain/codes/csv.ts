import { isRecord } from '../shared/values'
import type { DiscountCode } from './discountCode'
import { LATER_FIELDS, fieldsOf, type CompanyId, type Profile } from './fields'

/** Makes Excel read the file as UTF-8, and so show Bengali. */
export const BOM = '\ufeff'

// Text that begins with apostrophes and then one of these gets one more, so that undoing it is never ambiguous.
const FORMULA_START = /^'*[=+\-@\t\r\n＝＋－＠]/

const escapeFormula = (text: string): string => (FORMULA_START.test(text) ? `'${text}` : text)

export const unescapeFormula = (text: string): string =>
  text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text

function csvCell(value: unknown): string {
  if (typeof value !== 'string') return String(value ?? '')
  const text = escapeFormula(value)
  // Semicolons and tabs too: where Excel splits on them, the rest of the cell could start a formula.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

export const csvLine = (cells: readonly unknown[]): string => `${cells.map(csvCell).join(',')}\r\n`

/** A plain list where that reads back the same. Otherwise JSON, which keeps numbers and spaces. */
function companiesCell(companies: CompanyId[]): string {
  const isPlain = companies.every((id) => typeof id === 'string' && /^[a-z][\w.-]*\d[\w.-]*$/i.test(id))
  return isPlain ? companies.join(' ') : JSON.stringify(companies)
}

const READ_ONLY: Record<Profile, (keyof DiscountCode)[]> = {
  core: ['id', 'usage_count', 'created_at'],
  full: ['id', 'usage_count', 'created_at', 'source', 'batch_id'],
}

/** Those of the first release. Programs count on their places, so later terms go at the very end. */
const firstColumns = (profile: Profile): (keyof DiscountCode)[] => [
  ...fieldsOf(profile).filter((field) => !LATER_FIELDS.includes(field)),
  ...READ_ONLY[profile],
]

export const codeColumns = (profile: Profile): (keyof DiscountCode)[] => [
  ...firstColumns(profile),
  ...fieldsOf(profile).filter((field) => LATER_FIELDS.includes(field)),
]

/** Whether this release or an earlier one wrote these headings. */
export const isExportHeader = (headings: readonly string[]): boolean =>
  (['core', 'full'] as const).some(
    (profile) =>
      headings.length >= firstColumns(profile).length &&
      headings.join() === codeColumns(profile).slice(0, headings.length).join(),
  )

export function codeCell(code: DiscountCode, column: keyof DiscountCode): unknown {
  const value = code[column]
  if (Array.isArray(value)) return companiesCell(value)
  if (isRecord(value)) return Object.keys(value).length > 0 ? JSON.stringify(value) : ''
  return value
}

export const codeLines = (codes: readonly DiscountCode[], columns: readonly (keyof DiscountCode)[]): string =>
  codes.map((code) => csvLine(columns.map((column) => codeCell(code, column)))).join('')

export const csvHeader = (columns: readonly string[]): string => BOM + csvLine(columns)

export const codesCsv = (codes: readonly DiscountCode[], columns: readonly (keyof DiscountCode)[]): string =>
  csvHeader(columns) + codeLines(codes, columns)
