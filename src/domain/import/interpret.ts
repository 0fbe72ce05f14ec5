import type { Message } from '../../i18n/message'
import { FIELDS, fieldsOf, type CodeTerms, type Profile, type TermField } from '../codes/fields'
import { BEFORE_ANY_DATE, type CheckedTerms } from '../codes/schema'
import { DEFAULT_TIME_ZONE } from '../shared/calendar'
import { ruleMessage } from '../shared/messages'
import { amountTypeIn } from './cellWords'
import { isOwnHeading } from './columns'
import { findDateOrder, findDecimalCommas } from './conventions'
import { DATE_FIELDS, NUMBER_FIELDS, REQUIRED_FIELDS } from './fieldKinds'
import { interpretRow } from './interpretRow'
import { importMessage, rowNumber } from './messages'
import { findMinorUnits } from './minorUnits'
import { RowNotes } from './notes'
import { findOtherColumns } from './otherColumns'
import { findQuestions, type Question } from './questions'
import { cellReader } from './readCell'
import type { RowContext } from './readField'
import { cellText, chooseSources, columnSource, columnsOf, type Choices, type Sources } from './sources'
import { foldName } from './spelling'
import { valuesIn, type Table, type TableRow } from './table'
import { namesMinorUnit } from './units'

export interface ImportContext {
  today: string
  profile: Profile
  timeZone?: string
}

export interface ImportedRow extends CheckedTerms {
  number: number
  /** What is wrong with the row as a whole. */
  damage?: Message
}

export interface Interpretation {
  sources: Sources
  /** Until these are settled, nothing may be imported. */
  questions: { missing: TermField[]; contested: TermField[]; ambiguousDate?: string }
  asked: Question[]
  /** Each has to be given to a field, or ignored in so many words. */
  restrictingColumns: number[]
  unusedColumns: number[]
  /** What was assumed or left out in the rows. */
  notes: Message[]
  /** Rows whose expiration date has passed, whether or not they are allowed. */
  expiredCount: number
  rows: ImportedRow[]
}

export const isBad = (row: ImportedRow): boolean => row.damage !== undefined || Object.keys(row.problems).length > 0

export const hasQuestions = ({ questions, asked, restrictingColumns }: Omit<Interpretation, 'rows'>): boolean =>
  questions.missing.length + questions.contested.length + restrictingColumns.length > 0 ||
  questions.ambiguousDate !== undefined ||
  asked.some(({ answer }) => !answer)

/** The table whose rows match an interpretation's, one for one. */
export function withoutSkippedRows(table: Table, { hiddenRows, struckRows }: Choices): Table {
  const isSkipped = (row: TableRow): boolean | undefined =>
    (hiddenRows === 'skip' && row.isHidden) || (struckRows === 'skip' && row.isStruck)
  return { ...table, rows: table.rows.filter((row) => !isSkipped(row)) }
}

/** What another tool's column of discounts says by its heading and its signs. */
function valueConventions(table: Table, sources: Sources): Pick<RowContext, 'impliedAmountType' | 'hasNegativeValues'> {
  const source = columnSource(sources.discount_value)
  const heading = (source && table.headings[source.column]) ?? ''
  if (!source || isOwnHeading(heading)) return { hasNegativeValues: false }
  const isAmount = source.percentColumn !== undefined || foldName(heading) === 'amountoff' || namesMinorUnit(heading)
  return {
    impliedAmountType: isAmount ? 'fixed' : undefined,
    // Shopify writes every discount so. One minus sign among other values is a mistake.
    hasNegativeValues:
      source.percentColumn === undefined && valuesIn(table, source.column).every((text) => /^\s*'?[-−]/.test(text)),
  }
}

function markRepeatedCodes(rows: readonly ImportedRow[]): void {
  const firsts = new Map<string | undefined, ImportedRow>()
  for (const row of rows) {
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

/** Understands each row of a table as a code's terms, under the same rules as the form. */
export function interpret(
  whole: Table,
  given: Choices,
  { today, profile, timeZone = DEFAULT_TIME_ZONE }: ImportContext,
): Interpretation {
  // Our own export promises the same terms back, so its caps stay unless the admin says otherwise.
  const choices: Choices = { ...given, priorUsage: given.priorUsage ?? (whole.isExport ? 'ignore' : undefined) }
  const table = withoutSkippedRows(whole, choices)
  const { sources, contested, passedOver } = chooseSources(table, choices, profile)
  const others = findOtherColumns(table, columnsOf(sources), passedOver)
  const minorUnits = findMinorUnits(table, sources, others.currency.length > 0)
  // Only the file's own cells show its conventions. What the admin types says nothing about them.
  const distinct = (fields: readonly TermField[]): Set<string> =>
    new Set(
      fields
        .filter((field) => sources[field] && 'column' in sources[field])
        .flatMap((field) => table.rows.map((row) => cellText(row, field, sources, {}))),
    )

  const { order, ambiguous } = findDateOrder(distinct(DATE_FIELDS))
  const context: RowContext = {
    table,
    sources,
    choices,
    others,
    timeZone,
    ...valueConventions(table, sources),
    fieldsInPoisha: choices.amountsIn === 'poisha' ? minorUnits.fields : [],
    read: cellReader({
      isExport: table.isExport,
      timeZone,
      dateOrder: choices.dateOrder ?? order,
      readsShortYears: choices.dateOrder !== undefined,
      hasDecimalCommas: findDecimalCommas(distinct(NUMBER_FIELDS)),
      companySeparator: choices.companySeparator,
    }),
    schema: { today: BEFORE_ANY_DATE, profile, memory: new Map() },
    notes: new RowNotes(),
    zeroLimitRows: new Set(),
  }
  let expiredCount = 0
  const rows = table.rows.map((row): ImportedRow => {
    const { terms, problems } = interpretRow(row, context)
    if (terms.expiration_date && terms.expiration_date < today) {
      expiredCount++
      if (!choices.allowExpired) problems.expiration_date ??= ruleMessage('rule.pastExpiration')
    }
    return { number: row.number, terms, problems, damage: row.damage }
  })
  markRepeatedCodes(rows)

  const statesItsType =
    context.impliedAmountType ||
    table.rows.some((row) => amountTypeIn(cellText(row, 'discount_value', sources, choices)))
  const missing = fieldsOf(profile).filter(
    (field) =>
      REQUIRED_FIELDS.includes(field) &&
      !sources[field] &&
      !contested.includes(field) &&
      !(field === 'discount_amount_type' && statesItsType),
  )
  const minorUnitColumns = minorUnits.isLikely || choices.amountsIn ? minorUnits.columns : []
  const zeroLimitRows = [...context.zeroLimitRows]
  return {
    sources,
    questions: { missing, contested, ambiguousDate: choices.dateOrder ? undefined : ambiguous },
    asked: findQuestions(
      { whole, table, sources, minorUnitColumns, usageColumn: others.usage, zeroLimitRows },
      choices,
    ),
    restrictingColumns: others.restricting,
    unusedColumns: others.unused,
    notes: context.notes.sentences(),
    expiredCount,
    rows,
  }
}

/** Marks the rows whose code the backend already has. */
export function markTaken(rows: readonly ImportedRow[], isTaken: (code: string) => boolean): void {
  for (const { terms, problems } of rows)
    if (isTaken(terms.discount_code ?? '')) problems.discount_code ??= ruleMessage('error.duplicateCode')
}

/** A good row as a create body. The added fields appear only if the file has them. */
export function bodyOf({ terms }: ImportedRow, sources: Sources): CodeTerms {
  const entries = Object.entries(terms) as [TermField, unknown][]
  return Object.fromEntries(
    entries.filter(([field]) => sources[field] || !FIELDS[field as TermField].isFullOnly),
  ) as unknown as CodeTerms
}
