// The small xlsx readers hand over a cell's number without its format. A cell that shows 100% would then import as
// 1%, and 007 as 7. So this reads the few parts that it needs itself, over a zip library and an XML parser.
import {
  FileProblem,
  HEADER_SEARCH_ROWS,
  MAX_COLUMNS,
  assertRowCount,
  hasContent,
  tooManyColumns,
  type TableRow,
} from './table'
import { builtInFormat, numberReader } from './xlsxNumbers'
import { openParts, textCollector, type ReadPart } from './xlsxParts'

export interface Sheet {
  name: string
  /** With `top`, it may stop once it has enough rows to find the header. */
  read: (options?: { top: boolean }) => TableRow[]
}

interface Lookups {
  strings: string[]
  /** By the index of a cell's style. */
  numbers: ((stored: string) => string)[]
}

function readLookups(readPart: ReadPart, countsFrom1904: boolean): Lookups {
  const strings: string[] = []
  const collector = textCollector()
  readPart('xl/sharedStrings.xml', {
    ...collector,
    close: (name) => (name === 'si' ? strings.push(collector.take()) : collector.close(name)),
  })

  const formats = new Map<string | undefined, string | undefined>()
  const numbers: Lookups['numbers'] = []
  let section = ''
  readPart('xl/styles.xml', {
    open(name, attribute) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) section = name
      const id = attribute('numFmtId') ?? '0'
      if (name === 'numFmt' && section === 'numFmts') formats.set(id, attribute('formatCode'))
      if (name === 'xf' && section === 'cellXfs')
        numbers.push(numberReader(formats.get(id) ?? builtInFormat(id), countsFrom1904))
    },
  })
  return { strings, numbers }
}

const columnOf = (reference: string): number =>
  [...reference.replace(/\d+/, '')].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1

/** A cell merged down over several rows holds for each of them, but is stored only in the first. */
function fillMerged(rows: Map<number, TableRow>, range: string): void {
  const [, letters = '', first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(range) ?? []
  const column = columnOf(letters)
  const value = rows.get(Number(first))?.cells[column]
  for (let number = Number(first) + 1; value && number <= Math.min(Number(last), Number(first) + rows.size); number++) {
    const cells = rows.get(number)?.cells
    while (cells && cells.length < column) cells.push('')
    if (cells) cells[column] = value
  }
}

function readSheet(readPart: ReadPart, path: string, { strings, numbers }: Lookups, top: boolean): TableRow[] {
  const plainNumber = numberReader('', false)
  const rows = new Map<number, TableRow>()
  const collector = textCollector()
  let row: TableRow = { number: 0, cells: [] }
  let cell = { column: -1, type: 'n', style: 0, hasFormula: false }

  function shownText(stored: string): string {
    if (stored === '') return cell.hasFormula && cell.type === 'n' ? '#UNCALCULATED!' : ''
    if (cell.type === 's') return strings[Number(stored)] ?? '#REF!'
    if (cell.type === 'b') return stored === '1' ? 'TRUE' : 'FALSE'
    return cell.type === 'n' ? (numbers[cell.style] ?? plainNumber)(stored) : stored
  }

  readPart(path, {
    text: collector.text,
    isDone: () => top && rows.size > HEADER_SEARCH_ROWS,
    open(name, attribute) {
      if (name === 'c') {
        const reference = attribute('r')
        cell = {
          column: reference ? columnOf(reference) : cell.column + 1,
          type: attribute('t') ?? 'n',
          style: Number(attribute('s') ?? 0),
          hasFormula: false,
        }
      } else if (name === 'row') {
        row = { number: Number(attribute('r') ?? row.number + 1), cells: [] }
        cell.column = -1
      } else if (name === 'f') cell.hasFormula = true
      else if (name === 'mergeCell') fillMerged(rows, attribute('ref') ?? '')
      else collector.open(name, attribute)
    },
    close(name) {
      if (name === 'c') {
        const text = shownText(collector.take())
        if (text === '') return
        if (cell.column >= MAX_COLUMNS) throw tooManyColumns(row.number)
        while (row.cells.length < cell.column) row.cells.push('')
        row.cells[cell.column] = text
      } else if (name === 'row' && hasContent(row.cells))
        assertRowCount(rows.set(row.number, row).size, HEADER_SEARCH_ROWS)
      else collector.close(name)
    },
  })
  return [...rows.values()]
}

function orDamaged<T>(read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof FileProblem) throw error
    throw new FileProblem('This workbook is damaged or cut short. Open it in a spreadsheet and save it again.', {
      cause: error,
    })
  }
}

/** The workbook's visible sheets. */
export const readWorkbook = (bytes: Uint8Array): Sheet[] =>
  orDamaged(() => {
    const readPart = openParts(bytes)
    const paths = new Map<string | undefined, string>()
    readPart('xl/_rels/workbook.xml.rels', {
      open: (_name, attribute) => paths.set(attribute('Id'), `xl/${attribute('Target')?.replace(/^\/?xl\//, '')}`),
    })

    const sheets: { name: string; path: string }[] = []
    let countsFrom1904 = false
    readPart('xl/workbook.xml', {
      open(name, attribute) {
        if (name === 'workbookPr') countsFrom1904 = ['1', 'true'].includes(attribute('date1904') ?? '')
        if (name === 'sheet' && (attribute('state') ?? 'visible') === 'visible')
          sheets.push({ name: attribute('name') ?? '', path: paths.get(attribute('r:id')) ?? '' })
      },
    })
    if (sheets.length === 0)
      throw new FileProblem('This is a zip archive, but not an xlsx workbook. Save the sheet as .xlsx or CSV.')

    const lookups = readLookups(readPart, countsFrom1904)
    return sheets.map(({ name, path }) => ({
      name,
      read: (options) => orDamaged(() => readSheet(readPart, path, lookups, options?.top ?? false)),
    }))
  })
