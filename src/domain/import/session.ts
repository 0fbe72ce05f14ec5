import type { Message } from '../../i18n/message'
import type { Skipped } from '../campaigns/bulk'
import { normaliseCode, type DiscountCode } from '../codes/discountCode'
import { changedTerms, hasChangedSince } from '../codes/edits'
import type { CodeTerms } from '../codes/fields'
import { CODE_LAYOUT } from './codeLayout'
import { openCodeSheet, type ImportContext } from './codeSheet'
import { bodyOf, interpretCodes, updateOf, type ImportedRow } from './interpret'
import { importMessage, rowNumber } from './messages'
import { isBad, isReady } from './sheet'
import { SheetSession, jsonList, type SheetOutline } from './SheetSession'
import type { Choices } from './sources'
import { StoredCodes, type FindStored } from './storedCodes'

export interface Outline extends SheetOutline {
  expiredCount: number
  /** How many of the good rows change a stored code. The others make a new one. */
  updates: number
}

/** One request to a five-route backend: a new code's terms, or a change to the code that the preview showed. */
export type CodeWrite = { discount_code: string } & (
  { terms: CodeTerms } | { previewed: DiscountCode; change: Partial<CodeTerms> }
)

const codeOf = ({ terms }: ImportedRow): string => terms.discount_code ?? ''

const spellingOf = (row: ImportedRow): string => normaliseCode(codeOf(row))

// Leaving out nulls keeps 100,000 rows within the size of a request.
const withoutNulls = (_key: string, value: unknown): unknown => value ?? undefined

/** A spreadsheet of codes on its way in. */
export class ImportSession extends SheetSession<ImportedRow> {
  private stored = new StoredCodes()
  /** The codes as the first preview had them, once they have had to be read again. */
  private previewed?: StoredCodes

  constructor() {
    super(CODE_LAYOUT)
  }

  /** In a file from elsewhere, a code that exists may be a clash, which another spelling settles. */
  protected override editableIn({ isUndecided }: ImportedRow): string[] {
    return isUndecided && !this.table.isExport ? ['discount_code'] : []
  }

  async interpret(choices: Choices, context: ImportContext, findStored: FindStored): Promise<Outline> {
    const sheet = openCodeSheet(this.table, choices, context)
    const { rows, ...findings } = interpretCodes(sheet, await this.stored.load(sheet.spellings, findStored))
    rows.forEach((row, index) => this.markIfChangedSincePreview(row, sheet.spellings[index] ?? ''))
    return this.keep(rows, choices, { ...findings, updates: rows.filter((row) => row.change && isReady(row)).length })
  }

  /** Compared afresh, the file's old value would look like one more edit, and undo what someone else has just saved. */
  private markIfChangedSincePreview(row: ImportedRow, spelling: string): void {
    if (!row.stored || !row.change || row.isIdle || !this.previewed?.hasAskedAbout(spelling)) return
    const before = this.previewed.find(spelling, String(row.stored.id))
    if (!before || hasChangedSince(before, row.stored, {})) row.damage ??= importMessage('importUpdate.changedSince')
  }

  /** The next check reads the backend's codes again. */
  forgetStored(): void {
    this.previewed ??= this.stored
    this.stored = new StoredCodes()
  }

  /** Whether every new code exists now, and every change is in place. */
  async isAllStored(findStored: FindStored): Promise<boolean> {
    const rows = this.rows.filter(isReady)
    const now = await new StoredCodes().load(rows.map(spellingOf), findStored)
    return rows.every((row) => {
      const code = now.find(spellingOf(row))
      return code && Object.keys(changedTerms(code, (row.change ?? {}) as CodeTerms)).length === 0
    })
  }

  writes(): CodeWrite[] {
    return this.rows.filter(isReady).map((row) => ({
      discount_code: codeOf(row),
      ...(row.stored && row.change
        ? { previewed: row.stored, change: row.change }
        : { terms: bodyOf(row, this.sources) }),
    }))
  }

  /** The body of a request to the bundled server. It has `updates` only if a row changes a code. */
  requestJson(): Blob {
    const ready = this.rows.filter(isReady)
    const [created, changed] = [ready.filter(({ change }) => !change), ready.filter(({ change }) => change)]
    const codes = jsonList(created, (some) =>
      JSON.stringify(
        some.map((row) => bodyOf(row, this.sources)),
        withoutNulls,
      ),
    )
    const updates =
      changed.length > 0 ? [',"updates":', jsonList(changed, (some) => JSON.stringify(some.map(updateOf)))] : []
    return new Blob([`{"allow_expired":${this.choices.allowExpired ?? false},"codes":`, codes, ...updates, '}'])
  }

  /** The rows with problems, and the existing codes that the admin chose to skip. */
  leftOut(): Skipped[] {
    const reasonFor = (row: ImportedRow): Message =>
      isBad(row)
        ? importMessage('importRow.leftOut', { row: rowNumber(row.number), reasons: this.reasonsOf(row) })
        : importMessage('error.duplicateCode')
    return this.rows
      .filter((row) => isBad(row) || (row.stored && !row.change))
      .map((row) => ({ discount_code: codeOf(row), reason: reasonFor(row) }))
  }
}
