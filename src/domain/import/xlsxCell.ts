// From what a workbook stores for a cell to what the cell shows.
import { importMessage } from './messages'
import { cellFormat, dayNumberOf, type ShownCell } from './xlsxFormats'
import type { Styles } from './xlsxStyles'
import { decodeEscapes, strikeOf, type StoredText } from './xlsxText'
import { isTrue } from './xml'

export interface Lookups extends Styles {
  strings: StoredText[]
  countsFrom1904: boolean
  /** Its writer left the formulas for a spreadsheet to work out. */
  awaitsCalculation: boolean
}

export interface StoredCell {
  column: number
  type: string
  style: number
  /** The style that gives its font: its own, or else its row's or its column's. */
  fontStyle: number
  hasFormula: boolean
  /** The text of its `<v>` element, if it has one. */
  value?: string
  inline?: StoredText
}

const MOST_CHARACTERS_QUOTED = 60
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

function shownValue(cell: StoredCell, stored: string, lookups: Lookups): ShownCell {
  const { type, hasFormula } = cell
  const isEmptyText = type === 'str' && cell.value !== undefined && !lookups.awaitsCalculation
  if (stored === '') return hasFormula && !isEmptyText ? UNCALCULATED : { text: '' }
  // Libraries that write formulas store 0 in place of the result.
  const isZeroFormula = hasFormula && type !== 's' && Number(stored) === 0 && stored.length === 1
  if (isZeroFormula && lookups.awaitsCalculation) return UNCALCULATED
  if (type === 'e') return errorCell(stored)
  if (type === 'b') return { text: isTrue(stored) ? 'TRUE' : 'FALSE' }

  const format = lookups.cellStyles[cell.style]?.format ?? GENERAL
  if (type === 's') {
    const text = lookups.strings[Number(stored)]?.text
    return text === undefined ? errorCell('#REF!') : format.text(text)
  }
  const value = type === 'd' ? dayNumberOf(stored, lookups.countsFrom1904) : type === 'n' ? Number(stored) : NaN
  if (!Number.isFinite(value)) return format.text(stored)
  const shown = format.number(value)
  if (type === 'd' && !shown.detail?.isDate) return { text: stored }
  return isZeroFormula ? { ...shown, detail: { ...shown.detail, isZeroFormula } } : shown
}

export function shownCell(cell: StoredCell, lookups: Lookups): ShownCell {
  // Some writers store both an inline string and a value. The cell's type says which one is shown.
  const inline = cell.type === 'inlineStr' || !cell.value ? cell.inline : undefined
  const shown = inline?.text
    ? shownValue({ ...cell, type: 'inlineStr' }, inline.text, lookups)
    : shownValue(cell, decodeEscapes(cell.value ?? ''), lookups)
  const stored = inline ?? (cell.type === 's' ? lookups.strings[Number(cell.value)] : undefined)
  const strike = strikeOf(stored, lookups.cellStyles[cell.fontStyle]?.isStruck ?? false)
  if (strike.isWhole) return { ...shown, detail: { ...shown.detail, isStruck: true } }
  if (strike.part === undefined) return shown
  // Read whole, a struck 50 beside a new 60 would be 5060.
  const problem = importMessage('importRow.partlyStruck', { text: strike.part.slice(0, MOST_CHARACTERS_QUOTED) })
  return { ...shown, detail: { ...shown.detail, problem } }
}
