import { FIELD_LABELS, TERM_FIELDS, type TermField } from '../discountCode'
import { HEADER_SEARCH_ROWS, type TableRow } from './table'

/** Drops case, spacing, punctuation and a note in brackets: "Discount Value (BDT)*" is "discountvalue". */
export const foldName = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\(.*\)|[^\p{L}\p{N}%]/gu, '')

// The list's own headings, and what partners commonly write. An API name or a form label outranks these.
const OTHER_NAMES: Partial<Record<TermField, string[]>> = {
  name: ['campaign', 'campaignname'],
  discount_code: ['code', 'couponcode', 'promocode'],
  discount_type: ['type'],
  discount_amount_type: ['amounttype'],
  discount_value: ['discount', 'value'],
  discount_amount_cap: ['amountcap'],
  discount_number_cap: ['numbercap'],
  expiration_date: ['expiration', 'expiry', 'expirydate', 'expires'],
}

const MATCHES = new Map<string, { field: TermField; isExact: boolean }>(
  TERM_FIELDS.flatMap((field) => [
    ...(OTHER_NAMES[field] ?? []).map((name) => [name, { field, isExact: false }] as const),
    ...[field, FIELD_LABELS[field]].map((name) => [foldName(name), { field, isExact: true }] as const),
  ]),
)

export const fieldsNamedIn = (cells: readonly string[]): number =>
  new Set(cells.flatMap((cell) => MATCHES.get(foldName(cell.slice(0, 100)))?.field ?? [])).size

/** The place of the header among the rows: the one that names the most fields, or else the first that is wide. */
export function findHeader(rows: readonly TableRow[]): number {
  const top = rows.slice(0, HEADER_SEARCH_ROWS)
  const named = top.map(({ cells }) => fieldsNamedIn(cells))
  const most = Math.max(0, ...named)
  if (most >= 2) return named.indexOf(most)
  const widths = top.map(({ cells }) => cells.filter((cell) => cell.trim()).length)
  const widest = Math.max(...widths)
  return widths.findIndex((width) => width * 2 > widest)
}

/** For each field, the columns that are named for it. More than one is for the admin to settle. */
export function matchColumns(headings: readonly string[]): Partial<Record<TermField, number[]>> {
  const matches = headings.map((heading) => MATCHES.get(foldName(heading.slice(0, 100))))
  const columnsOf = (field: TermField, isExact: boolean): number[] =>
    matches.flatMap((match, column) => (match?.field === field && match.isExact === isExact ? column : []))
  return Object.fromEntries(
    TERM_FIELDS.map((field) => [
      field,
      columnsOf(field, true).length > 0 ? columnsOf(field, true) : columnsOf(field, false),
    ]),
  )
}

/** The unit that a heading gives to its numbers, as in "Discount (%)". One that does not fit is then refused. */
export const unitInHeading = (heading: string): string | undefined =>
  /\((?:in )?(\p{Sc}|%|BDT|Tk|USD|EUR|GBP|INR|poisha|paisa|years?|weeks?|days?)\.?\)/iu.exec(heading)?.[1]
