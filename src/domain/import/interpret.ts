import { FULL_ONLY_FIELDS, fieldApplies, fieldsOf, type CodeTerms, type Profile, type TermField } from '../discountCode'
import { MESSAGES } from '../messages'
import { BEFORE_ANY_DATE, checkTerms, type CheckedTerms, type SchemaContext } from '../schema'
import type { Reading } from '../values'
import { findDateOrder, findDecimalCommas } from './conventions'
import { DATE_FIELDS, NUMBER_FIELDS, amountTypeIn, readCell, type CellContext } from './readCell'
import { cellText, chooseSources, type Choices, type Sources } from './sources'
import type { Table } from './table'

export interface ImportedRow extends CheckedTerms {
  number: number
  /** What is wrong with the row as a whole. */
  damage?: string
}

export interface Interpretation {
  sources: Sources
  /** Until these are settled, nothing may be imported. */
  questions: { missing: TermField[]; contested: TermField[]; ambiguousDate?: string }
  unusedColumns: number[]
  /** Rows whose expiration date has passed, whether or not they are allowed. */
  expiredCount: number
  rows: ImportedRow[]
}

const REQUIRED: readonly TermField[] = [
  'name',
  'discount_code',
  'discount_type',
  'discount_amount_type',
  'discount_value',
  'discount_number_cap',
]

export const isBad = (row: ImportedRow): boolean => row.damage !== undefined || Object.keys(row.problems).length > 0

export const hasQuestions = ({ missing, contested, ambiguousDate }: Interpretation['questions']): boolean =>
  missing.length + contested.length > 0 || ambiguousDate !== undefined

/** Most columns repeat a few values, so each is read once. */
function cellReader(
  context: CellContext,
): (field: TermField, text: string, isPercentage?: boolean) => Reading<unknown> {
  const known = new Map<string, Reading<unknown>>()
  return (field, text, isPercentage) => {
    if (field === 'name' || field === 'discount_code' || text === '') return readCell(field, text, context)
    const key = `${field}${isPercentage ? '%' : ':'}${text}`
    const reading = known.get(key) ?? readCell(field, text, context, isPercentage ? 'percent' : undefined)
    known.set(key, reading)
    return reading
  }
}

function interpretRow(
  textOf: (field: TermField) => string,
  read: ReturnType<typeof cellReader>,
  context: SchemaContext,
): CheckedTerms {
  const stated = amountTypeIn(textOf('discount_value'))
  const amountType = read('discount_amount_type', textOf('discount_amount_type')).value ?? stated
  const body: Record<string, unknown> = {}
  const unreadable: CheckedTerms['problems'] = {}
  for (const field of fieldsOf(context.profile)) {
    const { value, problem } = read(
      field,
      textOf(field),
      field === 'discount_value' && (stated ?? amountType) === 'percentage',
    )
    body[field] = value
    if (problem) unreadable[field] = problem
  }
  body.discount_amount_type = amountType
  if (stated && amountType !== stated && (amountType === 'fixed' || amountType === 'percentage'))
    unreadable.discount_value = `“${textOf('discount_value').trim()}” does not fit the amount type ${amountType}.`

  const { terms, problems } = checkTerms(body, context)
  for (const [field, problem] of Object.entries(unreadable) as [TermField, string][])
    if (fieldApplies(field, body)) {
      problems[field] = problem
      terms[field] = undefined
    }
  return { terms, problems }
}

function markRepeatedCodes(rows: readonly ImportedRow[]): void {
  const firsts = new Map<string | undefined, ImportedRow>()
  for (const row of rows) {
    const code = row.terms.discount_code
    const first = code && firsts.get(code)
    if (!first) firsts.set(code, row)
    else
      first.problems.discount_code =
        row.problems.discount_code = `Rows ${first.number} and ${row.number} both have the code ${code}.`
  }
}

/** Understands each row of a table as a code's terms, under the same rules as the form. */
export function interpret(
  table: Table,
  choices: Choices,
  { today, profile }: { today: string; profile: Profile },
): Interpretation {
  const { sources, contested } = chooseSources(table, choices, profile)
  // Only the file's own cells show its conventions. What the admin types says nothing about them.
  const distinct = (fields: readonly TermField[]): Set<string> =>
    new Set(
      fields
        .filter((field) => sources[field] && 'column' in sources[field])
        .flatMap((field) => table.rows.map((row) => cellText(row, field, sources, {}))),
    )

  const { order, ambiguous } = findDateOrder(distinct(DATE_FIELDS))
  const read = cellReader({
    isExport: table.isExport,
    dateOrder: choices.dateOrder ?? order,
    hasDecimalCommas: findDecimalCommas(distinct(NUMBER_FIELDS)),
  })

  const context: SchemaContext = { today: BEFORE_ANY_DATE, profile, memory: new Map() }
  let expiredCount = 0
  const rows = table.rows.map((row): ImportedRow => {
    const { terms, problems } = interpretRow((field) => cellText(row, field, sources, choices), read, context)
    if (terms.expiration_date && terms.expiration_date < today) {
      expiredCount++
      if (!choices.allowExpired) problems.expiration_date ??= MESSAGES.pastExpiration
    }
    return { number: row.number, terms, problems, damage: row.damage }
  })
  markRepeatedCodes(rows)

  const statesItsType = table.rows.some((row) => amountTypeIn(cellText(row, 'discount_value', sources, choices)))
  const missing = REQUIRED.filter(
    (field) => !sources[field] && !contested.includes(field) && !(field === 'discount_amount_type' && statesItsType),
  )
  const used = new Set(Object.values(sources).map((source) => 'column' in source && source.column))
  const unusedColumns = table.headings.flatMap((_heading, column) =>
    !used.has(column) && table.rows.some(({ cells }) => cells[column]?.trim()) ? column : [],
  )
  return {
    sources,
    questions: { missing, contested, ambiguousDate: choices.dateOrder ? undefined : ambiguous },
    unusedColumns,
    expiredCount,
    rows,
  }
}

/** Marks the rows whose code the backend already has. */
export function markTaken(rows: readonly ImportedRow[], isTaken: (code: string) => boolean): void {
  for (const { terms, problems } of rows)
    if (isTaken(terms.discount_code ?? '')) problems.discount_code ??= MESSAGES.duplicateCode
}

/** A good row as a create body. The added fields appear only if the file has them. */
export function bodyOf({ terms }: ImportedRow, sources: Sources): CodeTerms {
  const entries = Object.entries(terms) as [TermField, unknown][]
  return Object.fromEntries(
    entries.filter(([field]) => sources[field] || !FULL_ONLY_FIELDS.includes(field)),
  ) as unknown as CodeTerms
}
