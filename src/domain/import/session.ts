import { toEnglish } from '../../i18n/format'
import type { Localizable, Message } from '../../i18n/message'
import type { Skipped } from '../campaigns/bulk'
import { csvHeader, csvLine, unescapeFormula } from '../codes/csv'
import { fieldLabel, type CodeTerms, type TermField } from '../codes/fields'
import {
  bodyOf,
  interpret,
  isBad,
  markTaken,
  withoutSkippedRows,
  type ImportContext,
  type ImportedRow,
  type Interpretation,
} from './interpret'
import { importMessage, rowNumber } from './messages'
import { SheetQuestion, readTable } from './readTable'
import { cellText, columnSource, textIn, type Choices } from './sources'
import { FileProblem, assertFileSize, type Table } from './table'

export type Opened = { headings: string[]; notes: Message[] } | { problem: Message; sheets?: string[] }

export interface Outline extends Omit<Interpretation, 'rows'> {
  good: number
  bad: number
}

export interface PreviewRow extends ImportedRow {
  /** The text of each cell that has a problem, or has been corrected. */
  typed: Partial<Record<TermField, string>>
}

const reasonsOf = ({ damage, problems }: ImportedRow): Localizable =>
  damage ?? {
    sentences: Object.entries(problems).map(([field, text]) =>
      importMessage('common.labelled', { label: fieldLabel(field as TermField), text }),
    ),
  }

const ROWS_IN_A_PIECE = 1000

const asJson = (body: object): Blob =>
  // Leaving out nulls keeps 100,000 rows within the size of a request.
  new Blob([JSON.stringify(body, (_key, value: unknown) => value ?? undefined)])

/** One file on its way in. The panel keeps this in a worker and asks for a page at a time, so the page never stalls. */
export class ImportSession {
  private table: Table = { headings: [], rows: [], hiddenColumns: [], isExport: false, notes: [] }
  private choices: Choices = {}
  private sources: Interpretation['sources'] = {}
  private rows: ImportedRow[] = []
  /** Whether the backend has each code that it has been asked about. */
  private known = new Map<string, boolean>()

  async open(source: Blob | string, sheet?: string): Promise<Opened> {
    try {
      if (typeof source !== 'string') assertFileSize(source.size)
      this.table = readTable(typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer()), sheet)
      return { headings: this.table.headings, notes: this.table.notes }
    } catch (error) {
      if (error instanceof FileProblem)
        return { problem: error.text, sheets: error instanceof SheetQuestion ? error.sheets : undefined }
      if (error instanceof DOMException) return { problem: importMessage('importFile.unreadable') }
      throw error
    }
  }

  /** `findTaken` is given {codes} as JSON, for the codes not asked about yet. */
  async interpret(
    choices: Choices,
    context: ImportContext,
    findTaken: (json: Blob) => Promise<string[]>,
  ): Promise<Outline> {
    const { rows, ...outline } = interpret(this.table, choices, context)
    const codes = rows.flatMap(({ terms: { discount_code: code } }) => (code && !this.known.has(code) ? code : []))
    const taken = codes.length > 0 ? await findTaken(asJson({ codes })) : []
    for (const code of codes) this.known.set(code, false)
    for (const code of taken) this.known.set(code, true)
    markTaken(rows, (code) => this.known.get(code) === true)

    Object.assign(this, { rows, choices, sources: outline.sources })
    const bad = rows.filter(isBad).length
    return { ...outline, bad, good: rows.length - bad }
  }

  forgetTaken(): void {
    this.known.clear()
  }

  preview(start: number, count: number, onlyBad: boolean): PreviewRow[] {
    const { rows } = withoutSkippedRows(this.table, this.choices)
    const places = this.rows.flatMap((row, index) => (!onlyBad || isBad(row) ? { row, source: rows[index] } : []))
    return places.slice(start, start + count).map(({ row, source }) => {
      const fields = Object.keys({ ...this.choices.fixes?.[row.number], ...row.problems }) as TermField[]
      return {
        ...row,
        typed: Object.fromEntries(
          fields.map((field) => [field, source && cellText(source, field, this.sources, this.choices)]),
        ),
      }
    })
  }

  goodBodies(): CodeTerms[] {
    return this.rows.filter((row) => !isBad(row)).map((row) => bodyOf(row, this.sources))
  }

  requestJson(): Blob {
    const good = this.rows.filter((row) => !isBad(row))
    // In pieces, because the whole can be longer than a string may be.
    const pieces: (Blob | string)[] = []
    for (let start = 0; start < good.length; start += ROWS_IN_A_PIECE) {
      const bodies = good.slice(start, start + ROWS_IN_A_PIECE).map((row) => bodyOf(row, this.sources))
      pieces.push(start > 0 ? ',' : '', asJson(bodies).slice(1, -1))
    }
    return new Blob([`{"allow_expired":${this.choices.allowExpired ?? false},"codes":[`, ...pieces, ']}'])
  }

  /** {codes} of the good rows, as JSON. */
  codesJson(): Blob {
    return asJson({ codes: this.rows.filter((row) => !isBad(row)).map(({ terms }) => terms.discount_code) })
  }

  leftOut(): Skipped[] {
    return this.rows.filter(isBad).map((row) => ({
      discount_code: row.terms.discount_code ?? '',
      reason: importMessage('importRow.leftOut', { row: rowNumber(row.number), reasons: reasonsOf(row) }),
    }))
  }

  /** The bad rows, with the corrections so far and the reasons. Mended, the file can be imported in its turn. */
  badRowsCsv(): string {
    const { headings, rows } = withoutSkippedRows(this.table, this.choices)
    const lines = rows.flatMap((original, index) => {
      const { number, cells } = original
      const row = this.rows[index]
      if (!row || !isBad(row)) return []
      const texts = Array.from({ length: Math.max(headings.length, cells.length) }, (_, column) =>
        unescapeFormula(cells[column] ?? ''),
      )
      for (const field of Object.keys(this.sources) as TermField[]) {
        const column = columnSource(this.sources[field])?.column
        if (column !== undefined)
          texts[column] = this.choices.fixes?.[number]?.[field] ?? unescapeFormula(textIn(original, column, field))
      }
      return csvLine([number, toEnglish(reasonsOf(row)), ...texts])
    })
    return csvHeader(['row', 'problems', ...headings]) + lines.join('')
  }
}
