import { toEnglish } from '../../i18n/format'
import type { Localizable, Message } from '../../i18n/message'
import { csvHeader, csvLine, unescapeFormula } from '../codes/csv'
import type { Findings } from './findings'
import type { Layout } from './layout'
import { importMessage } from './messages'
import { SheetQuestion, readTable } from './readTable'
import { isBad, isReady, withoutSkippedRows, type SheetRow } from './sheet'
import { cellText, columnSource, textIn, type Choices, type Sources } from './sources'
import { FileProblem, assertFileSize, type Table } from './table'

export type Opened = { headings: string[]; notes: Message[] } | { problem: Message; sheets?: string[] }

/** Each row is in one of the four counts. */
export interface SheetOutline extends Findings {
  good: number
  bad: number
  idle: number
  undecided: number
}

export type PreviewRow<Row extends SheetRow = SheetRow> = Row & {
  /** The text of each cell that the admin may type over: it has a problem, or has been corrected. */
  typed: Partial<Record<string, string>>
}

const ITEMS_IN_A_PIECE = 1000

/** A JSON list, written in pieces because the whole can be longer than a string may be. */
export function jsonList<T>(items: readonly T[], toJson: (some: T[]) => string): Blob {
  const pieces: (Blob | string)[] = []
  for (let start = 0; start < items.length; start += ITEMS_IN_A_PIECE)
    pieces.push(start > 0 ? ',' : '', new Blob([toJson(items.slice(start, start + ITEMS_IN_A_PIECE)).slice(1, -1)]))
  return new Blob(['[', ...pieces, ']'])
}

/** One file on its way in. The panel keeps this in a worker and asks for a page at a time, so the page never stalls. */
export abstract class SheetSession<Row extends SheetRow> {
  protected table: Table
  protected choices: Choices = {}
  protected sources: Sources = {}
  protected rows: Row[] = []

  constructor(layout: Layout) {
    this.table = { layout, headings: [], rows: [], hiddenColumns: [], isExport: false, notes: [] }
  }

  /** The fields of a row that can be typed over, although they have no problem. */
  protected editableIn(_row: Row): string[] {
    return []
  }

  async open(source: Blob | string, sheet?: string): Promise<Opened> {
    try {
      if (typeof source !== 'string') assertFileSize(source.size)
      const content = typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer())
      this.table = readTable(content, sheet, this.table.layout)
      return { headings: this.table.headings, notes: this.table.notes }
    } catch (error) {
      if (error instanceof FileProblem)
        return { problem: error.text, sheets: error instanceof SheetQuestion ? error.sheets : undefined }
      if (error instanceof DOMException) return { problem: importMessage('importFile.unreadable') }
      throw error
    }
  }

  /** Keeps the rows as they were last understood, and counts them. */
  protected keep<Found extends Findings>(rows: Row[], choices: Choices, findings: Found): Found & SheetOutline {
    Object.assign(this, { rows, choices, sources: findings.sources })
    const sound = rows.filter((row) => !isBad(row))
    const [good, idle] = [sound.filter(isReady).length, sound.filter((row) => row.isIdle).length]
    return { ...findings, good, idle, bad: rows.length - sound.length, undecided: sound.length - good - idle }
  }

  /** Rows with nothing to store are not listed, so that three changes stand out in an export of thousands. */
  preview(start: number, count: number, onlyBad: boolean): PreviewRow<Row>[] {
    const { rows, layout } = withoutSkippedRows(this.table, this.choices)
    const isListed = (row: Row): boolean => isBad(row) || (!onlyBad && !row.isIdle)
    const places = this.rows.flatMap((row, index) => (isListed(row) ? { row, source: rows[index] } : []))
    return places.slice(start, start + count).map(({ row, source }) => {
      const names = [...Object.keys({ ...this.choices.fixes?.[row.number], ...row.problems }), ...this.editableIn(row)]
      const fields = layout.fields.filter(({ name }) => names.includes(name))
      const typed = fields.map((field) => [field.name, source && cellText(source, field, this.sources, this.choices)])
      return { ...row, typed: Object.fromEntries(typed) }
    })
  }

  protected reasonsOf({ damage, problems }: Row): Localizable {
    const sentences = this.table.layout.fields.flatMap(({ name, label }) => {
      const text = problems[name]
      return text ? importMessage('common.labelled', { label, text }) : []
    })
    return damage ?? { sentences }
  }

  /** The bad rows, with the corrections so far and the reasons. Mended, the file can be imported in its turn. */
  badRowsCsv(): string {
    const { headings, rows, layout } = withoutSkippedRows(this.table, this.choices)
    const lines = rows.flatMap((original, index) => {
      const { number, cells } = original
      const row = this.rows[index]
      if (!row || !isBad(row)) return []
      const texts = Array.from({ length: Math.max(headings.length, cells.length) }, (_, column) =>
        unescapeFormula(cells[column] ?? ''),
      )
      for (const field of layout.fields) {
        const column = columnSource(this.sources[field.name])?.column
        if (column !== undefined)
          texts[column] = this.choices.fixes?.[number]?.[field.name] ?? unescapeFormula(textIn(original, column, field))
      }
      return csvLine([number, toEnglish(this.reasonsOf(row)), ...texts])
    })
    return csvHeader(['row', 'problems', ...headings]) + lines.join('')
  }
}
