import Papa from 'papaparse'
import { fieldsNamedIn } from './columns'
import type { Layout } from './layout'
import { importMessage, rowNumber } from './messages'
import {
  FileProblem,
  HEADER_SEARCH_ROWS,
  MAX_COLUMNS,
  MEGABYTE,
  assertRowCount,
  hasContent,
  tooManyColumns,
  type TableRow,
} from './table'

const DELIMITERS = [',', ';', '\t', '|']

/** Papa takes one kind of line end a file. This makes them all \n, and lets a quoted cell start after spaces. */
function evenOut(text: string, delimiter: string): string {
  const quotedCellOrLineEnd = new RegExp(`(?<=^|[\\r\\n\\${delimiter}]) *("[^"]*"(?:"[^"]*")*)|\\r\\n?`, 'g')
  return text.replace(quotedCellOrLineEnd, (_match, quoted?: string) => quoted ?? '\n')
}

/** The delimiter under which a row names the most fields; failing that, the one that splits the most rows. */
function findDelimiter(text: string, layout: Layout): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(evenOut(text.slice(0, MEGABYTE / 8), delimiter), {
      delimiter,
      newline: '\n',
      preview: HEADER_SEARCH_ROWS,
    })
    return (
      Math.max(0, ...data.map((cells) => fieldsNamedIn(layout, cells))) * 1000 +
      data.filter((cells) => cells.length > 1).length
    )
  })
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ','
}

// Twice what a spreadsheet can hold. Blank rows and cells count too, since each costs the parser time and memory.
const MOST_LINES = 2_000_000
const MOST_SEPARATORS_IN_A_LINE = 32_000

function assertSpreadsheetSized(text: string, delimiter: string): void {
  let [line, separators] = [1, 0]
  for (let index = 0; index < text.length; index++) {
    const character = text[index]
    if (character === delimiter && ++separators > MOST_SEPARATORS_IN_A_LINE) throw tooManyColumns(line)
    if (character !== '\n' && (character !== '\r' || text[index + 1] === '\n')) continue
    separators = 0
    if (++line > MOST_LINES) assertRowCount(line)
  }
}

/** The rows of CSV, TSV or pasted cells that hold anything. It stops as soon as there are too many. */
export function readDelimited(whole: string, layout: Layout): TableRow[] {
  // A second byte-order mark, and the end-of-file mark that old Windows tools leave.
  // eslint-disable-next-line no-control-regex
  const trimmed = whole.replace(/^\ufeff+|\x1a$/g, '')
  const [hint = '', declared] = /^"?sep=([,;\t|])"?[,;\t ]*(?:\r\n?|\n)/i.exec(trimmed) ?? []
  const text = trimmed.slice(hint.length)
  const delimiter = declared ?? findDelimiter(text, layout)
  assertSpreadsheetSized(text, delimiter)

  const rows: TableRow[] = []
  let number = 0
  Papa.parse<string[]>(evenOut(text, delimiter), {
    delimiter,
    newline: '\n',
    // Its fast mode would split the whole text before handing over the first row.
    fastMode: false,
    step({ data: cells, errors }) {
      number++
      if (errors.length > 0) throw new FileProblem(importMessage('importFile.strayQuote', { row: rowNumber(number) }))
      if (!hasContent(cells)) return
      if (cells.length > MAX_COLUMNS && hasContent(cells.splice(MAX_COLUMNS))) throw tooManyColumns(number)
      assertRowCount(rows.push({ number, cells }), HEADER_SEARCH_ROWS)
    },
  })
  return rows
}
