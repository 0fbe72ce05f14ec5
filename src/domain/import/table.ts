import { toEnglish } from '../../i18n/format'
import type { Message } from '../../i18n/message'
import { LIMITS } from '../codes/fields'
import type { Layout } from './layout'
import { importMessage, rowNumber } from './messages'

export const MEGABYTE = 1024 * 1024
export const MAX_FILE_BYTES = 50 * MEGABYTE
export const MAX_UNPACKED_BYTES = 200 * MEGABYTE
/** A file's rows as JSON, which repeats every field's name. */
export const MAX_IMPORT_JSON_BYTES = 250 * MEGABYTE
export const MAX_COLUMNS = 200
/** How far down the header may be, under a title and notes. */
export const HEADER_SEARCH_ROWS = 50

/** Something about the file as a whole that stops it being read. `message` is its `text` in English. */
export class FileProblem extends Error {
  constructor(
    readonly text: Message,
    options?: ErrorOptions,
  ) {
    super(toEnglish(text), options)
  }
}

/** What a workbook knows about a cell, beyond the text that it shows. */
export interface CellDetail {
  /** The number or date shown, spelled so that it has one meaning. */
  plain?: string
  isDate?: boolean
  /** It holds other digits than it shows. */
  isRounded?: boolean
  isInLocalCurrency?: boolean
  isZeroFormula?: boolean
  isStruck?: boolean
  /** Why no field can use it. */
  problem?: Message
}

export interface TableRow {
  /** As a spreadsheet numbers it. */
  number: number
  cells: string[]
  /** By column. */
  details?: Record<number, CellDetail>
  isHidden?: boolean
  /** One of its cells, or more, is struck through. */
  isStruck?: boolean
  /** Why its cells cannot be trusted to be in their columns. */
  damage?: Message
}

export interface Grid {
  rows: TableRow[]
  hiddenColumns: number[]
  /** Conditional formatting may strike cells through. Its formulas are not worked out, so nobody knows which. */
  hasStrikeRule?: boolean
}

export interface Table extends Grid {
  layout: Layout
  headings: string[]
  /** Written by our own export, so nothing in it is a spreadsheet's accident. */
  isExport: boolean
  /** An export that still has our byte-order mark and line ends. */
  looksUntouched?: boolean
  /** Things assumed on the way that the admin should know. */
  notes: Message[]
}

export function assertFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new FileProblem(importMessage('importFile.tooLarge', { most: MAX_FILE_BYTES / MEGABYTE }))
}

/** `slack` allows for a header and a title, while it is not yet known where they are. */
export function assertRowCount(rows: number, slack = 0): void {
  if (rows > LIMITS.codesAtOnce + slack)
    throw new FileProblem(importMessage('importFile.tooManyRows', { most: LIMITS.codesAtOnce }))
}

export const tooManyColumns = (row: number): FileProblem =>
  new FileProblem(importMessage('importFile.tooManyColumns', { row: rowNumber(row), most: MAX_COLUMNS }))

export const hasContent = (cells: readonly string[]): boolean => cells.some((cell) => /[^\s\p{Cf}]/u.test(cell))

export const headingOf = ({ headings }: Table, column: number): string => headings[column] || `#${column + 1}`

/** The different things that a column holds. */
export function valuesIn({ rows }: Grid, column: number): string[] {
  const values = new Set<string>()
  for (const { cells } of rows) values.add(cells[column]?.trim() ?? '')
  values.delete('')
  return [...values]
}
