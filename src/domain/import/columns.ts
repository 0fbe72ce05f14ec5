import { zoneInHeading } from './instants'
import { isDateField, isMoneyField, type Candidates, type HeadingMatch, type Layout, type SheetField } from './layout'
import { foldName, plainSpelling } from './spelling'
import { HEADER_SEARCH_ROWS, type TableRow } from './table'
import { isUnitWord, wordsOf } from './units'

const EXCLUDING_NOTE = /\(.*(\b(exclu|except|blocked|not allowed)|বাদ|ছাড়া|ব্যতীত|বহির্ভূত|নিষিদ্ধ|ব্লক|নয়|পাবে না)/i
const NARROWING_NOTE = /\((per|each|max|min)[a-z ]*\)|\(.*(প্রতি|প্রত্যেক|পিছু|সর্বোচ্চ|সর্বনিম্ন|ন্যূনতম).*\)/i

function matchOf({ headings }: Layout, whole = ''): HeadingMatch | undefined {
  const heading = plainSpelling(whole.slice(0, 100))
  // Most notes in brackets change nothing, but "Usage limit (per user)" and "Companies (excluded)" are other things.
  const withNote = headings.get(foldName(heading.replace(/[()]/g, ' ')))
  if (withNote || EXCLUDING_NOTE.test(heading)) return withNote
  const match = headings.get(foldName(heading))
  if (match) return match.isExact || !NARROWING_NOTE.test(heading) ? match : undefined

  const words = wordsOf(heading.replace(/\(.*\)/, ''))
  const fieldWithout = (isDropped: (word: string) => unknown): SheetField | undefined => {
    const kept = words.filter((word) => !isDropped(word)).join(' ')
    return words.some(isDropped) ? headings.get(foldName(kept.replace(/ in( units?)?$/i, '')))?.field : undefined
  }
  // "Discount in USD" and "expires_at_utc".
  const [money, date] = [fieldWithout(isUnitWord), fieldWithout(zoneInHeading)]
  const field = money && isMoneyField(money) ? money : date && isDateField(date) ? date : undefined
  return field && { field, isExact: false }
}

/** Whether it is a field's API name or its label in the form. */
export const isOwnHeading = (layout: Layout, heading?: string): boolean => matchOf(layout, heading)?.isExact ?? false

export const fieldsNamedIn = (layout: Layout, cells: readonly string[]): number =>
  new Set(cells.flatMap((cell) => matchOf(layout, cell)?.field ?? [])).size

/** The place of the header among the rows: the one that names the most fields, or else the first that is wide. */
export function findHeader(layout: Layout, rows: readonly TableRow[]): number {
  const top = rows.slice(0, HEADER_SEARCH_ROWS)
  const named = top.map(({ cells }) => fieldsNamedIn(layout, cells))
  const most = Math.max(0, ...named)
  if (most >= 2) return named.indexOf(most)
  const widths = top.map(({ cells }) => cells.filter((cell) => cell.trim()).length)
  const widest = Math.max(...widths)
  return widths.findIndex((width) => width * 2 > widest)
}

export function matchColumns(layout: Layout, headings: readonly string[]): Candidates {
  const matches = headings.map((heading) => matchOf(layout, heading))
  const columnsOf = (field: SheetField, isExact: boolean): number[] =>
    matches.flatMap((match, column) => (match?.field === field && match.isExact === isExact ? column : []))
  return Object.fromEntries(
    layout.fields.map((field) => [
      field.name,
      columnsOf(field, true).length > 0 ? columnsOf(field, true) : columnsOf(field, false),
    ]),
  )
}
