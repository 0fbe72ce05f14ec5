import {
  HEADER_SEARCH_ROWS,
  MAX_COLUMNS,
  assertRowCount,
  hasContent,
  tooManyColumns,
  type Grid,
  type TableRow,
} from './table'
import { shownCell, type Lookups, type StoredCell } from './xlsxCell'
import type { ShownCell } from './xlsxFormats'
import { textCollector } from './xlsxText'
import { isTrue, type ReadAttribute, type XmlListeners } from './xml'

const columnOf = (reference: string): number =>
  [...reference.replace(/[\d$]+/g, '').toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) -
  1

function put(row: TableRow, column: number, { text, detail }: ShownCell): void {
  while (row.cells.length < column) row.cells.push('')
  row.cells[column] = text
  if (detail) (row.details ??= {})[column] = detail
  if (detail?.isStruck) row.isStruck = true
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
  const columnStyles = new Map<number, string | undefined>()
  const collector = textCollector()
  let row: TableRow = { number: 0, cells: [] }
  let rowStyle: string | undefined
  let cell: StoredCell = { column: -1, type: 'n', style: 0, fontStyle: 0, hasFormula: false }
  let isInValue = false
  let hasStrikeRule = false

  function openColumns(attribute: ReadAttribute): void {
    const isHidden = isOutOfSight(attribute('hidden'), attribute('width'), 0.5)
    const end = Math.min(Number(attribute('max')), MAX_COLUMNS)
    for (let column = Math.max(0, Number(attribute('min')) - 1); column < end; column++) {
      if (isHidden) hiddenColumns.push(column)
      columnStyles.set(column, attribute('style'))
    }
  }

  function openRow(attribute: ReadAttribute): void {
    row = { number: Number(attribute('r') ?? row.number + 1), cells: [] }
    if (isOutOfSight(attribute('hidden'), attribute('ht'), 3)) row.isHidden = true
    rowStyle = attribute('s')
    cell.column = -1
  }

  function openCell(attribute: ReadAttribute): void {
    const reference = attribute('r')
    const column = reference ? columnOf(reference) : cell.column + 1
    const style = attribute('s')
    cell = {
      column,
      type: attribute('t') ?? 'n',
      style: Number(style ?? 0),
      fontStyle: Number(style ?? rowStyle ?? columnStyles.get(column) ?? 0),
      hasFormula: false,
    }
  }

  function closeCell(): void {
    const shown = shownCell(cell, lookups)
    if (!hasContent([shown.text])) return
    if (cell.column >= MAX_COLUMNS) throw tooManyColumns(row.number)
    put(row, cell.column, shown)
  }

  read({
    isDone: () => top && rows.size > HEADER_SEARCH_ROWS,
    open(name, attribute) {
      if (name === 'c') openCell(attribute)
      else if (name === 'v') {
        cell.value = ''
        isInValue = true
      } else if (name === 'row') openRow(attribute)
      else if (name === 'col') openColumns(attribute)
      else if (name === 'f') cell.hasFormula = true
      else if (name === 'mergeCell') fillMerged(rows, attribute('ref') ?? '')
      else if (name === 'cfRule') hasStrikeRule ||= lookups.strikingRuleFormats.has(Number(attribute('dxfId')))
      else collector.open(name, attribute)
    },
    text(text) {
      if (isInValue) cell.value += text
      else collector.text(text)
    },
    close(name) {
      if (name === 'c') closeCell()
      else if (name === 'v') isInValue = false
      else if (name === 'is') cell.inline = collector.take()
      else if (name === 'row' && row.cells.length > 0)
        assertRowCount(rows.set(row.number, row).size, HEADER_SEARCH_ROWS)
      else collector.close(name)
    },
  })
  return { rows: [...rows.values()], hiddenColumns, hasStrikeRule }
}
