import { FIELD_LABELS } from '../codes/discountCode'
import { fieldApplies, fieldsOf, type TermField } from '../codes/fields'
import type { CheckedTerms, SchemaContext } from '../codes/schema'
import { formatCount, fromHundredths } from '../shared/money'
import { readNumber } from '../shared/readNumber'
import { checkRow } from './checkRow'
import { foldName } from './columns'
import { endsInStub, mayBeCut } from './companiesCell'
import { MONEY_FIELDS } from './fieldKinds'
import type { RowNotes } from './notes'
import type { OtherColumns } from './otherColumns'
import { amountTypeIn, durationTypeIn, isNothing, type CellReader, type CellReading } from './readCell'
import { cellText, columnFor, isBareNumber, textIn, type Choices, type Sources } from './sources'
import type { Table, TableRow } from './table'
import { isTaka, notInBdt } from './units'

/** What is known of the file as a whole. */
export interface RowContext {
  table: Table
  sources: Sources
  choices: Choices
  others: OtherColumns
  fieldsInPoisha: readonly TermField[]
  /** The amount type of a number in the value column, where its heading settles that. */
  impliedAmountType?: 'fixed'
  hasNegativeValues: boolean
  timeZone: string
  read: CellReader
  schema: SchemaContext
  notes: RowNotes
}

const ID_FIELDS: readonly TermField[] = ['discount_code', 'companies']

/** Why a cell does not hold what its author meant, where its text alone would pass. */
function damageTo(row: TableRow, column: number, field: TermField, { table, notes }: RowContext): string | undefined {
  const [text = '', detail] = [row.cells[column], row.details?.[column]]
  if (detail?.problem) return detail.problem
  if (detail?.isZeroFormula && (ID_FIELDS.includes(field) || field === 'name'))
    return 'This formula gives 0. Open the file in a spreadsheet, recalculate it and save it again.'
  if (field !== 'companies') return undefined
  if (detail?.plain) return `A spreadsheet turned this into “${text}”. Format the column as text, and enter it again.`
  if (!mayBeCut(text)) return undefined
  if (table.looksUntouched && !endsInStub(text)) return void notes.add('longCompanies', row.number)
  return `This cell ends at ${formatCount(text.length)} characters, where a spreadsheet cuts text, so companies are probably missing. Import the list from a CSV file that no spreadsheet has saved.`
}

function readField(row: TableRow, field: TermField, isPercentage: boolean, context: RowContext): CellReading {
  const { sources, choices, notes } = context
  const text = cellText(row, field, sources, choices)
  const column = columnFor(row, field, sources, choices)
  const reading = context.read(field, text, isPercentage)
  if (reading.isAnotherDay) notes.add('otherZone', row.number, context.timeZone)
  if (column === undefined) return reading
  const problem = damageTo(row, column, field, context)
  if (problem) return { problem }
  if (typeof reading.value !== 'number') return reading

  let { value } = reading
  if (row.details?.[column]?.isRounded) notes.add('rounded', row.number, FIELD_LABELS[field])
  if (field === 'discount_value' && context.hasNegativeValues) {
    notes.add('negative', row.number)
    value = -value
  }
  if (isPercentage || !MONEY_FIELDS.includes(field)) return { value }

  const currency = context.others.currency.map((at) => row.cells[at]?.trim() ?? '').find(isForeign)
  if (currency) return { problem: notInBdt(`${text.trim()} ${currency}`) }
  if (row.details?.[column]?.isInLocalCurrency) notes.add('localCurrency', row.number, FIELD_LABELS[field])
  return { value: context.fieldsInPoisha.includes(field) && isBareNumber(text) ? fromHundredths(value) : value }
}

const isForeign = (currency: string): boolean =>
  !isNothing(currency) && currency !== '%' && !isTaka(currency) && !/^(bdt|bangladeshi? taka)\b/i.test(currency)

function applyPriorUsage(row: TableRow, { terms, problems }: CheckedTerms, context: RowContext): void {
  const { others, choices, notes } = context
  const text = others.usage === undefined ? '' : textIn(row, others.usage, 'discount_number_cap').trim()
  const used = isNothing(text) || /^(no|false)$/i.test(text) ? 0 : readNumber(text).value
  const cap = terms.discount_number_cap
  if (used === 0 || cap === undefined) return
  if (choices.priorUsage === 'ignore') notes.add('usageIgnored', row.number)
  if (choices.priorUsage !== 'subtract') return
  if (used === undefined || !Number.isInteger(used) || used < 0) {
    const isTypedOver = choices.fixes?.[row.number]?.discount_number_cap !== undefined
    if (!isTypedOver)
      problems.discount_number_cap = `“${text}” is not a number of earlier uses. Enter the cap that is left.`
  } else if (used >= cap)
    problems.discount_number_cap = `This code is used up: its cap is ${formatCount(cap)}, and its uses are ${formatCount(used)}.`
  else terms.discount_number_cap = cap - used
}

export function interpretRow(row: TableRow, context: RowContext): CheckedTerms {
  const { read, schema, notes } = context
  const textOf = (field: TermField): string => cellText(row, field, context.sources, context.choices)
  const stated = amountTypeIn(textOf('discount_value'))
  const amountType =
    read('discount_amount_type', textOf('discount_amount_type')).value ?? stated ?? context.impliedAmountType
  const body: Record<string, unknown> = {}
  const unreadable: CheckedTerms['problems'] = {}
  for (const field of fieldsOf(schema.profile)) {
    const isPercentage = field === 'discount_value' && (stated ?? amountType) === 'percentage'
    const { value, problem } = readField(row, field, isPercentage, context)
    body[field] = value
    if (problem) unreadable[field] = problem
  }
  body.discount_amount_type = amountType
  if (stated && amountType !== stated && (amountType === 'fixed' || amountType === 'percentage'))
    unreadable.discount_value = `“${textOf('discount_value').trim()}” does not fit the amount type ${amountType}.`

  const statedDuration = durationTypeIn(textOf('duration_value'))
  body.duration_type ??= statedDuration
  if (statedDuration && body.duration_type !== statedDuration)
    unreadable.duration_value = `“${textOf('duration_value').trim()}” does not fit the duration type ${body.duration_type}.`
  if (!body.start_date && foldName(textOf('status')) === 'scheduled')
    unreadable.status = 'A scheduled code needs a start date. Without one, choose Active or Inactive.'

  const { terms, problems } = checkRow(body, schema)
  for (const field of fieldsOf(schema.profile)) {
    const problem = unreadable[field]
    if (!fieldApplies(field, body)) {
      if ((problem || body[field] !== undefined) && (field === 'discount_amount_cap' || terms.discount_type))
        notes.add(field === 'discount_amount_cap' ? 'capDropped' : 'durationDropped', row.number)
    } else if (problem) {
      problems[field] = problem
      terms[field] = undefined
    }
  }
  applyPriorUsage(row, { terms, problems }, context)
  return { terms, problems }
}
