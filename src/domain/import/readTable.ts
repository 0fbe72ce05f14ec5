import type { Message } from '../../i18n/message'
import { isExportHeader, csvHeader } from '../codes/csv'
import { CODE_LAYOUT } from './codeLayout'
import { fieldsNamedIn, findHeader } from './columns'
import { decodeText, isZip } from './decode'
import { readDelimited } from './delimited'
import type { Layout } from './layout'
import { importMessage, rowNumber } from './messages'
import { plainSpelling } from './spelling'
import { FileProblem, assertFileSize, assertRowCount, type Grid, type Table, type TableRow } from './table'
import { foreignCurrencyIn } from './units'
import { readWorkbook, type Sheet } from './xlsx'

/** More than one sheet could hold the rows, or only a hidden one. */
export class SheetQuestion extends FileProblem {
  constructor(
    readonly sheets: string[],
    { contents }: Layout,
    areHidden = false,
  ) {
    super(importMessage(areHidden ? 'importFile.onlyHiddenSheets' : 'importFile.severalSheets', { sheets, contents }))
  }
}

function chooseSheet(sheets: Sheet[], layout: Layout, wanted?: string): { grid: Grid; notes: Message[] } {
  const namesOf = (some: Sheet[]): string[] => some.map(({ name }) => name)
  const tops = sheets.map((sheet) => ({
    ...sheet,
    rows: sheets.length > 1 || sheet.isHidden ? sheet.read({ top: true }).rows : [],
  }))
  const filled = tops.filter(({ rows }) => rows.length > 0)
  const named = filled.filter(({ rows }) => fieldsNamedIn(layout, rows[findHeader(layout, rows)]?.cells ?? []) >= 2)
  const likely = named.length > 0 ? named : filled
  const visible = likely.filter(({ isHidden }) => !isHidden)
  if (wanted === undefined && visible.length > 1) throw new SheetQuestion(namesOf(visible), layout)
  if (wanted === undefined && visible.length === 0 && likely.length > 0)
    throw new SheetQuestion(namesOf(likely), layout, true)

  const sheet = wanted === undefined ? (visible[0] ?? sheets[0]) : sheets.find(({ name }) => name === wanted)
  if (!sheet)
    throw new FileProblem(importMessage('importFile.noSuchSheet', { sheet: wanted ?? '', sheets: namesOf(sheets) }))
  const hidden = namesOf(filled.filter(({ isHidden, name }) => isHidden && name !== sheet.name))
  const notes = filled.length > 1 ? [importMessage('importFile.oneSheetRead', { sheet: sheet.name })] : []
  if (hidden.length > 0) notes.push(importMessage('importFile.hiddenSheetsUnread', { sheets: hidden }))
  const grid = sheet.read()
  if (grid.hasStrikeRule) notes.push(importMessage('importFile.strikeRule'))
  return { grid, notes }
}

/** In text, a stray or missing separator moves cells into the wrong columns. */
function markRaggedRows(rows: TableRow[], width: number, endsAbruptly: boolean): void {
  const counts = new Map<number, number>()
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1)
  const hasTrailingSeparators = !counts.has(width) && counts.size === 1
  const writesEmptyEnds = rows.some(({ cells }) => cells.length === width && cells.at(-1) === '')

  for (const row of rows) {
    const { length } = row.cells
    const isTooLong = length > width && (!hasTrailingSeparators || row.cells.slice(width).some((cell) => cell.trim()))
    // Some tools leave off the empty cells at the end of a row. In a file that does not, a short row has lost one.
    const isOdd =
      writesEmptyEnds ||
      (rows.length > 1 && counts.get(width) === rows.length - 1) ||
      (endsAbruptly && row === rows.at(-1))
    if (isTooLong) row.damage = importMessage('importRow.tooManyCells', { cells: length, width })
    if (length < width && isOdd) row.damage = importMessage('importRow.tooFewCells', { cells: length, width })
  }
}

const UNIT_IN_TITLE = /(?:\b(?:amounts?|prices?|values?|figures|discounts?)\b.*\bin|\bcurrency\b)(.{1,16})/i
const UNIT_IN_BENGALI_TITLE = /(?:অঙ্ক|অংক|মূল্য|দাম|পরিমাণ|হিসাব|ছাড়|মুদ্রা)(.{1,32})/

/** A line such as "All amounts in USD" above the header speaks for every row. */
function assertTitleAllowsBdt(titles: readonly TableRow[]): void {
  for (const { number, cells } of titles) {
    const title = plainSpelling(cells.join(' ').slice(0, 500))
    const [, unit = ''] = UNIT_IN_TITLE.exec(title) ?? UNIT_IN_BENGALI_TITLE.exec(title) ?? []
    const currency = foreignCurrencyIn(unit) ?? /\((\p{Sc}|[A-Z]{3})\)/u.exec(cells.join(' '))?.[1]
    if (currency && foreignCurrencyIn(currency))
      throw new FileProblem(importMessage('importFile.otherCurrency', { row: rowNumber(number), currency }))
  }
}

function toTable({ rows: all, hiddenColumns }: Grid, layout: Layout, notes: Message[]): Table {
  const at = findHeader(layout, all)
  const headings = all[at]?.cells.map((cell) => cell.trim())
  if (!headings) throw new FileProblem(importMessage('importFile.empty'))
  const isHeaderAgain = ({ cells }: TableRow): boolean =>
    headings.every((heading, column) => heading === (cells[column] ?? '').replace(/^\ufeff/, '').trim())
  const rows = all.slice(at + 1).filter((row) => !isHeaderAgain(row))
  if (rows.length === 0) throw new FileProblem(importMessage('importFile.noRows'))
  assertRowCount(rows.length)
  assertTitleAllowsBdt(all.slice(0, at))

  const isExport = isExportHeader(headings)
  return { layout, headings, rows, hiddenColumns, isExport, notes }
}

/** Reads a file, or pasted cells, into a header and rows of text. The panel and the command both start here. */
export function readTable(source: Uint8Array | string, sheet?: string, layout = CODE_LAYOUT): Table {
  assertFileSize(source.length)
  if (typeof source !== 'string' && isZip(source)) {
    const { grid, notes } = chooseSheet(readWorkbook(source), layout, sheet)
    return toTable(grid, layout, notes)
  }
  const { text, note } = typeof source === 'string' ? { text: source, note: undefined } : decodeText(source)
  const table = toTable({ rows: readDelimited(text, layout), hiddenColumns: [] }, layout, note ? [note] : [])
  const start =
    typeof source === 'string' ? '' : new TextDecoder('utf-8', { ignoreBOM: true }).decode(source.subarray(0, 1000))
  table.looksUntouched = table.isExport && start.startsWith(csvHeader(table.headings))
  markRaggedRows(table.rows, table.headings.length, typeof source !== 'string' && !/[\r\n]\s*$/.test(text.slice(-100)))
  return table
}
