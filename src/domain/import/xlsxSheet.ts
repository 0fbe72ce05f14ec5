import { importMessage } from './messages'
import {
  HEADER_SEARCH_ROWS,
  MAX_COLUMNS,
  assertRowCount,
  hasContent,
  tooManyColumns,
  type Grid,
  type TableRow,
} from './table'
import { cellFormat, dayNumberOf, type CellFormat, type ShownCell } from './xlsxFormats'
import { textCollector } from './xlsxParts'
import { isTrue, type XmlListeners } from './xml'

export interface Lookups {
  strings: string[]
  /** By the index of a cell's style. */
  formats: CellFormat[]
  countsFrom1904: boolean
  /** Its writer left the formulas for a spreadsheet to work out. */
  awaitsCalculation: boolean
}

interface StoredCell {
  column: number
  type: string
  style: number
  hasFormula: boolean
  hasValue: boolean
}

const GENERAL = cellFormat('0', undefined, false)
const UNCALCULATED: ShownCell = {
  text: '#UNCALCULATED!',
  detail: {
    problem: importMessage('importRow.uncalculated'),
  },
}

const errorCell = (text: string): ShownCell => ({
  text,
  detail: { problem: importMessage('importRow.spreadsheetError', { text }) },
})

function shownCell(cell: StoredCell, stored: string, lookups: Lookups): ShownCell {
  const { type, hasFormula } = cell
  const isEmptyText = type === 'str' && cell.hasValue && !lookups.awaitsCalculation
  if (stored === '') return hasFormula && !isEmptyText ? UNCALCULATED : { text: '' }
  // Libraries that write formulas store 0 in place of the result.
  const isZeroFormula = hasFormula && type !== 's' && Number(stored) === 0 && stored.length === 1
  if (isZeroFormula && lookups.awaitsCalculation) return UNCALCULATED
  if (type === 'e') return errorCell(stored)
  if (type === 'b') return { text: isTrue(stored) ? 'TRUE' : 'FALSE' }

  const format = lookups.formats[cell.style] ?? GENERAL
  if (type === 's') {
    const text = lookups.strings[Number(stored)]
    return text === undefined ? errorCell('#REF!') : format.text(text)
  }
  const value = type === 'd' ? dayNumberOf(stored, lookups.countsFrom1904) : type === 'n' ? Number(stored) : NaN
  if (!Number.isFinite(value)) return format.text(stored)
  const shown = format.number(value)
  if (type === 'd' && !shown.detail?.isDate) return { text: stored }
  return isZeroFormula ? { ...shown, detail: { ...shown.detail, isZeroFormula } } : shown
}

const columnOf = (reference: string): number =>
  [...reference.replace(/[\d$]+/g, '').toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) -
  1

function put(row: TableRow, column: number, { text, detail }: ShownCell): void {
  while (row.cells.length < column) row.cells.push('')
  row.cells[column] = text
  if (detail) (row.details ??= {})[column] = detail
}

/** A cell merged down over several rows holds for each of them, but is stored only in the first. */
function fillMerged(rows: Map<number, TableRow>, range: string): void {
  const [, letters = '', first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(range) ?? []
  const column = columnOf(letters)
  const top = rows.get(Number(first))
  const text = top?.cells[column]
  for (let number = Number(first) + 1; text && number <= Math.min(Number(last), Number(first) + rows.size); number++) {
    const row = rows.get(number)
    if (row) put(row, column, { text, detail: top.details?.[column] })
  }
}

/** Hidden outright, or dragged too thin to read. A height is in points, and a width in characters. */
const isOutOfSight = (hidden: string | undefined, size: string | undefined, least: number): boolean =>
  isTrue(hidden) || (!!size && Number(size) < least)

/** With `top`, it may stop once it has enough rows to find the header. */
export function readSheet(read: (listeners: XmlListeners) => void, lookups: Lookups, top: boolean): Grid {
  const rows = new Map<number, TableRow>()
  const hiddenColumns: number[] = []
  const collector = textCollector()
  let row: TableRow = { number: 0, cells: [] }
  let cell: StoredCell = { column: -1, type: 'n', style: 0, hasFormula: false, hasValue: false }

  read({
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
          hasValue: false,
        }
      } else if (name === 'row') {
        row = { number: Number(attribute('r') ?? row.number + 1), cells: [] }
        if (isOutOfSight(attribute('hidden'), attribute('ht'), 3)) row.isHidden = true
        cell.column = -1
      } else if (name === 'col' && isOutOfSight(attribute('hidden'), attribute('width'), 0.5)) {
        const end = Math.min(Number(attribute('max')), MAX_COLUMNS)
        for (let column = Math.max(0, Number(attribute('min')) - 1); column < end; column++) hiddenColumns.push(column)
      } else if (name === 'f') cell.hasFormula = true
      else if (name === 'mergeCell') fillMerged(rows, attribute('ref') ?? '')
      else {
        cell.hasValue ||= name === 'v'
        collector.open(name, attribute)
      }
    },
    close(name) {
      if (name === 'c') {
        const shown = shownCell(cell, collector.take(), lookups)
        if (!hasContent([shown.text])) return
        if (cell.column >= MAX_COLUMNS) throw tooManyColumns(row.number)
        put(row, cell.column, shown)
      } else if (name === 'row' && row.cells.length > 0)
        assertRowCount(rows.set(row.number, row).size, HEADER_SEARCH_ROWS)
      else collector.close(name)
    },
  })
  return { rows: [...rows.values()], hiddenColumns }
}
