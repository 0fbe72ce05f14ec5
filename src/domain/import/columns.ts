import { TERM_FIELDS, fieldLabel, type TermField } from '../codes/fields'
import { DATE_FIELDS, MONEY_FIELDS } from './fieldKinds'
import { OTHER_HEADINGS } from './headings'
import { zoneInHeading } from './instants'
import { foldName, inEveryLanguage, plainSpelling } from './spelling'
import { HEADER_SEARCH_ROWS, type TableRow } from './table'
import { isUnitWord, wordsOf } from './units'

interface Match {
  field: TermField
  isExact: boolean
}

const matchesBy = (namesOf: (field: TermField) => string[], isExact: boolean): [string, Match][] =>
  TERM_FIELDS.flatMap((field) => namesOf(field).map((name): [string, Match] => [foldName(name), { field, isExact }]))

const MATCHES = new Map([
  ...matchesBy((field) => OTHER_HEADINGS[field] ?? [], false),
  ...matchesBy((field) => [field, ...inEveryLanguage(fieldLabel(field))], true),
])

const EXCLUDING_NOTE = /\(.*(\b(exclu|except|blocked|not allowed)|বাদ|ছাড়া|ব্যতীত|বহির্ভূত|নিষিদ্ধ|ব্লক|নয়|পাবে না)/i
const NARROWING_NOTE = /\((per|each|max|min)[a-z ]*\)|\(.*(প্রতি|প্রত্যেক|পিছু|সর্বোচ্চ|সর্বনিম্ন|ন্যূনতম).*\)/i

function matchOf(whole = ''): Match | undefined {
  const heading = plainSpelling(whole.slice(0, 100))
  // Most notes in brackets change nothing, but "Usage limit (per user)" and "Companies (excluded)" are other things.
  const withNote = MATCHES.get(foldName(heading.replace(/[()]/g, ' ')))
  if (withNote || EXCLUDING_NOTE.test(heading)) return withNote
  const match = MATCHES.get(foldName(heading))
  if (match) return match.isExact || !NARROWING_NOTE.test(heading) ? match : undefined

  const words = wordsOf(heading.replace(/\(.*\)/, ''))
  const fieldWithout = (isDropped: (word: string) => unknown): TermField | undefined => {
    const kept = words.filter((word) => !isDropped(word)).join(' ')
    return words.some(isDropped) ? MATCHES.get(foldName(kept.replace(/ in( units?)?$/i, '')))?.field : undefined
  }
  // "Discount in USD" and "expires_at_utc".
  const [money, date] = [fieldWithout(isUnitWord), fieldWithout(zoneInHeading)]
  const field = MONEY_FIELDS.find((one) => one === money) ?? DATE_FIELDS.find((one) => one === date)
  return field && { field, isExact: false }
}

/** Whether it is a field's API name or its label in the form. */
export const isOwnHeading = (heading?: string): boolean => matchOf(heading)?.isExact ?? false

export const fieldsNamedIn = (cells: readonly string[]): number =>
  new Set(cells.flatMap((cell) => matchOf(cell)?.field ?? [])).size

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
  const matches = headings.map((heading) => matchOf(heading))
  const columnsOf = (field: TermField, isExact: boolean): number[] =>
    matches.flatMap((match, column) => (match?.field === field && match.isExact === isExact ? column : []))
  return Object.fromEntries(
    TERM_FIELDS.map((field) => [
      field,
      columnsOf(field, true).length > 0 ? columnsOf(field, true) : columnsOf(field, false),
    ]),
  )
}
