import type { DiscountCode } from '../codes/discountCode'
import { changedTerms } from '../codes/edits'
import { FIELDS, fieldLabel, type CodeTerms, type TermField } from '../codes/fields'
import { isUsed } from '../codes/locks'
import type { CheckedTerms } from '../codes/schema'
import { ruleMessage } from '../shared/messages'
import { amountTypeIn } from './cellWords'
import { REQUIRED_FIELDS, TERM_COLUMNS } from './codeLayout'
import { openCodeSheet, type CodeSheet, type ImportContext } from './codeSheet'
import { findingsOf, type Findings } from './findings'
import { interpretRow } from './interpretRow'
import { columnName, importMessage, rowNumber } from './messages'
import { listOfRows } from './notes'
import type { Question } from './questions'
import type { SheetRow } from './sheet'
import { cellText, type Choices, type Sources } from './sources'
import { StoredCodes } from './storedCodes'
import type { Table, TableRow } from './table'

export interface ImportedRow extends CheckedTerms, Omit<SheetRow, 'problems'> {
  /** The code that the backend already has with this spelling. */
  stored?: DiscountCode
  /** What the row changes in that code, once the admin has said to update it. */
  change?: Partial<CodeTerms>
}

export interface Interpretation extends Findings {
  /** Rows that give an expiration date that has passed, whether or not they are allowed. */
  expiredCount: number
  rows: ImportedRow[]
}

function markRepeatedCodes(rows: readonly ImportedRow[]): void {
  const firsts = new Map<string | undefined, ImportedRow>()
  for (const row of rows) {
    if (row.stored && !row.change) continue
    const code = row.terms.discount_code
    const first = code && firsts.get(code)
    if (!first) firsts.set(code, row)
    else
      first.problems.discount_code = row.problems.discount_code = importMessage('importRow.repeatedCode', {
        first: rowNumber(first.number),
        second: rowNumber(row.number),
        code,
      })
  }
}

function existingRow(row: TableRow, sheet: CodeSheet, stored: DiscountCode): ImportedRow {
  const { number, damage } = row
  const { existing } = sheet.choices
  const untouched = { number, damage, stored, terms: { discount_code: stored.discount_code, name: stored.name } }
  if (sheet.isCreateOnly) return { ...untouched, problems: { discount_code: importMessage('error.duplicateCode') } }
  if (existing !== 'update') return { ...untouched, problems: {}, isIdle: existing === 'skip', isUndecided: !existing }

  const { terms, problems } = interpretRow(row, sheet, stored)
  const change = changedTerms(stored, terms as CodeTerms)
  if (change.status === 'Inactive' && isUsed(stored)) sheet.notes.add('keepsRunning', number)
  return { number, damage, stored, terms, problems, change, isIdle: Object.keys(change).length === 0 }
}

/** The fields that a new code needs, and that no other column can stand in for. */
function requiredFields({ table, sources, choices, impliedAmountType }: CodeSheet): TermField[] {
  const statesItsType =
    impliedAmountType ||
    table.rows.some((row) => amountTypeIn(cellText(row, TERM_COLUMNS.discount_value, sources, choices)))
  return REQUIRED_FIELDS.filter((field) => !(field === 'discount_amount_type' && statesItsType))
}

/** Among rows that update, one that matches no code is likelier a slip than a new code. */
function doubtNewRow(row: ImportedRow, lacking: TermField[], lookalike?: DiscountCode): void {
  const code = row.terms.discount_code
  if (!code) return
  if (lookalike && lookalike.discount_code.length > code.length)
    row.problems = { discount_code: importMessage('importUpdate.lostZeros', { code, stored: lookalike.discount_code }) }
  else if (lacking.length > 0)
    row.problems = {
      discount_code: importMessage('importUpdate.cannotCreate', { code, fields: lacking.map(fieldLabel) }),
    }
}

function questionsAboutCodes(sheet: CodeSheet, rows: readonly ImportedRow[]): Question[] {
  const { table, others, choices, zeroLimitRows, priorUsageRows } = sheet
  const existing = rows.filter(({ stored }) => stored).map(({ number }) => number)
  const texts = {
    existing:
      existing.length > 0 &&
      !sheet.isCreateOnly &&
      importMessage('importUpdate.question', { count: existing.length, rows: listOfRows(existing) }),
    zeroLimits:
      zeroLimitRows.size > 0 && importMessage('importQuestion.zeroLimits', { rows: listOfRows([...zeroLimitRows]) }),
    priorUsage:
      others.usage !== undefined &&
      priorUsageRows.size > 0 &&
      importMessage('importQuestion.priorUsage', { column: columnName(table.headings, others.usage) }),
  }
  return (['existing', 'zeroLimits', 'priorUsage'] as const).flatMap((topic) => {
    const text = texts[topic]
    return text ? { topic, text, answer: choices[topic] } : []
  })
}

/** Understands each row as a new code, or as a change to a stored one, under the same rules as the form. */
export function interpretCodes(sheet: CodeSheet, storedCodes: StoredCodes): Interpretation {
  const { table, sources, choices, spellings, today } = sheet
  const idColumn = table.headings.findIndex((heading) => heading.toLowerCase() === 'id')
  const idIn = (row: TableRow): string => row.cells[idColumn]?.trim() ?? ''
  const stored = table.rows.map((row, index) => storedCodes.find(spellings[index] ?? '', idIn(row)))
  const updates = choices.existing === 'update' && stored.some(Boolean)
  const required = requiredFields(sheet)
  const lacking = required.filter((field) => !sources[field])

  let expiredCount = 0
  const rows = table.rows.map((source, index): ImportedRow => {
    const code = stored[index]
    const row: ImportedRow = code
      ? existingRow(source, sheet, code)
      : { number: source.number, damage: source.damage, ...interpretRow(source, sheet) }
    const expiry = (code ? row.change : row.terms)?.expiration_date
    if (expiry && expiry < today) {
      expiredCount++
      if (!choices.allowExpired) row.problems.expiration_date ??= ruleMessage('rule.pastExpiration')
    }
    if (!code && choices.existing === 'update') {
      doubtNewRow(row, updates ? lacking : [], storedCodes.alike(spellings[index] ?? '')[0])
      if (updates && table.isExport && idIn(source)) sheet.notes.add('notRenamed', row.number)
    }
    return row
  })
  markRepeatedCodes(rows)

  // A file that only changes codes needs no column but theirs.
  const needsEveryColumn = !updates && !stored.every(Boolean)
  const findings = findingsOf(sheet, needsEveryColumn ? required : ['discount_code'], questionsAboutCodes(sheet, rows))
  return { ...findings, expiredCount, rows }
}

/** For a backend that has none of the codes. */
export const interpret = (whole: Table, choices: Choices, context: ImportContext): Interpretation =>
  interpretCodes(openCodeSheet(whole, choices, context), new StoredCodes())

/** A good row as a create body. The added fields appear only if the file has them. */
export function bodyOf({ terms }: ImportedRow, sources: Sources): CodeTerms {
  const entries = Object.entries(terms) as [TermField, unknown][]
  return Object.fromEntries(
    entries.filter(([field]) => sources[field] || !FIELDS[field as TermField].isFullOnly),
  ) as unknown as CodeTerms
}

/** A good row that changes a code, as the bundled server takes it. */
export const updateOf = ({ stored, change }: ImportedRow): object => ({
  id: stored?.id,
  version: stored?.version,
  ...change,
})
