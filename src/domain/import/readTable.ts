import { codeColumns } from '../csv'
import { fieldsNamedIn, findHeader } from './columns'
import { decodeText, isZip } from './decode'
import { readDelimited } from './delimited'
import { FileProblem, assertFileSize, assertRowCount, type Table, type TableRow } from './table'
import { readWorkbook, type Sheet } from './xlsx'

/** More than one sheet could hold the codes. */
export class SheetQuestion extends FileProblem {
  constructor(readonly sheets: string[]) {
    super(`This workbook has several sheets that could hold the codes: ${sheets.join(', ')}. Choose one.`)
  }
}

function chooseSheet(sheets: Sheet[], wanted?: string): { rows: TableRow[]; note?: string } {
  const tops = sheets.map((sheet) => ({ sheet, rows: sheets.length > 1 ? sheet.read({ top: true }) : [] }))
  const filled = tops.filter(({ rows }) => rows.length > 0)
  const named = filled.filter(({ rows }) => fieldsNamedIn(rows[findHeader(rows)]?.cells ?? []) >= 2)
  const candidates = (named.length > 0 ? named : filled).map(({ sheet }) => sheet)
  if (wanted === undefined && candidates.length > 1) throw new SheetQuestion(candidates.map(({ name }) => name))

  const sheet = wanted === undefined ? (candidates[0] ?? sheets[0]) : sheets.find(({ name }) => name === wanted)
  if (!sheet)
    throw new FileProblem(
      `This workbook has no sheet named ${wanted}. It has ${sheets.map(({ name }) => name).join(', ')}.`,
    )
  return { rows: sheet.read(), note: filled.length > 1 ? `Only the sheet “${sheet.name}” was read.` : undefined }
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
    if (isTooLong)
      row.damage = `It has ${length} cells where the header has ${width}. Put a value that holds the separator in quotes.`
    if (length < width && isOdd)
      row.damage = `It ends after cell ${length}, where the header has ${width}. A separator is missing, or the file is cut short.`
  }
}

function toTable(all: TableRow[], note?: string): Table {
  const at = findHeader(all)
  const headings = all[at]?.cells.map((cell) => cell.trim())
  if (!headings) throw new FileProblem('This file is empty.')
  const isHeaderAgain = ({ cells }: TableRow): boolean =>
    headings.every((heading, column) => heading === (cells[column] ?? '').replace(/^\ufeff/, '').trim())
  const rows = all.slice(at + 1).filter((row) => !isHeaderAgain(row))
  if (rows.length === 0) throw new FileProblem('This file has a header but no rows under it.')
  assertRowCount(rows.length)

  const isExport = (['core', 'full'] as const).some((profile) => codeColumns(profile).join() === headings.join())
  return { headings, rows, isExport, notes: note ? [note] : [] }
}

/** Reads a file, or pasted cells, into a header and rows of text. The panel and the command both start here. */
export function readTable(source: Uint8Array | string, sheet?: string): Table {
  assertFileSize(source.length)
  if (typeof source !== 'string' && isZip(source)) {
    const { rows, note } = chooseSheet(readWorkbook(source), sheet)
    return toTable(rows, note)
  }
  const { text, note } = typeof source === 'string' ? { text: source, note: undefined } : decodeText(source)
  const table = toTable(readDelimited(text), note)
  markRaggedRows(table.rows, table.headings.length, typeof source !== 'string' && !/[\r\n]\s*$/.test(text.slice(-100)))
  return table
}
