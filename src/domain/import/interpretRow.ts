import type { Localizable, Message } from '../../i18n/message'
import { FIELDS, choiceLabel, fieldApplies, fieldLabel, fieldsOf, type TermField } from '../codes/fields'
import type { CheckedTerms, SchemaContext } from '../codes/schema'
import { fromHundredths } from '../shared/money'
import { readNumber } from '../shared/readNumber'
import { amountTypeIn, durationTypeIn, isNothing } from './cellWords'
import { checkRow } from './checkRow'
import { meansScheduled } from './choiceWords'
import { endsInStub, mayBeCut } from './companiesCell'
import { MONEY_FIELDS, TRAITS } from './fieldKinds'
import { importMessage } from './messages'
import type { RowNotes } from './notes'
import type { OtherColumns } from './otherColumns'
import type { CellReader, CellReading } from './readCell'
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

/** Why a cell does not hold what its author meant, where its text alone would pass. */
function damageTo(row: TableRow, column: number, field: TermField, { table, notes }: RowContext): Message | undefined {
  const [text = '', detail] = [row.cells[column], row.details?.[column]]
  if (detail?.problem) return detail.problem
  if (detail?.isZeroFormula && ['ids', 'text'].includes(TRAITS[field].holds))
    return importMessage('importRow.zeroFormula')
  if (FIELDS[field].kind !== 'companies') return undefined
  if (detail?.plain) return importMessage('importRow.reformatted', { text })
  if (!mayBeCut(text)) return undefined
  if (table.looksUntouched && !endsInStub(text)) return void notes.add('longCompanies', row.number)
  return importMessage('importRow.companiesCut', { length: text.length })
}

function readField(row: TableRow, field: TermField, isPercentage: boolean, context: RowContext): CellReading {
  const { sources, choices, notes } = context
  const text = cellText(row, field, sources, choices)
  const column = columnFor(row, field, sources, choices)
  const reading = context.read(field, text, isPercentage)
  if (reading.isAnotherDay) notes.add('otherZone', row.number, { zone: context.timeZone })
  if (column === undefined) return reading
  const problem = damageTo(row, column, field, context)
  if (problem) return { problem }
  if (typeof reading.value !== 'number') return reading

  let { value } = reading
  if (row.details?.[column]?.isRounded) notes.add('rounded', row.number, { field: fieldLabel(field) })
  if (field === 'discount_value' && context.hasNegativeValues) {
    notes.add('negative', row.number)
    value = -value
  }
  if (isPercentage || !MONEY_FIELDS.includes(field)) return { value }

  const currency = context.others.currency.map((at) => row.cells[at]?.trim() ?? '').find(isForeign)
  if (currency) return { problem: notInBdt(`${text.trim()} ${currency}`) }
  if (row.details?.[column]?.isInLocalCurrency) notes.add('localCurrency', row.number, { field: fieldLabel(field) })
  return { value: context.fieldsInPoisha.includes(field) && isBareNumber(text) ? fromHundredths(value) : value }
}

const isForeign = (currency: string): boolean =>
  !isNothing(currency) &&
  currency !== '%' &&
  !isTaka(currency) &&
  !/^(bdt|bangladeshi? taka)\b|^বাংলাদেশ[িী] টাকা/i.test(currency)

function applyPriorUsage(row: TableRow, { terms, problems }: CheckedTerms, context: RowContext): void {
  const { others, choices, notes } = context
  const text = others.usage === undefined ? '' : textIn(row, others.usage, 'discount_number_cap').trim()
  const used = isNothing(text) || /^(no|false|না)$/i.test(text) ? 0 : readNumber(text).value
  const cap = terms.discount_number_cap
  if (used === 0 || cap === undefined) return
  if (choices.priorUsage === 'ignore') notes.add('usageIgnored', row.number)
  if (choices.priorUsage !== 'subtract') return
  if (used === undefined || !Number.isInteger(used) || used < 0) {
    const isTypedOver = choices.fixes?.[row.number]?.discount_number_cap !== undefined
    if (!isTypedOver) problems.discount_number_cap = importMessage('importRow.unclearUses', { text })
  } else if (used >= cap) problems.discount_number_cap = importMessage('importRow.usedUp', { cap, used })
  else terms.discount_number_cap = cap - used
}

function noteDropped({ number }: TableRow, field: TermField, terms: CheckedTerms['terms'], notes: RowNotes): void {
  if (field === 'discount_amount_cap') notes.add('capDropped', number)
  else if (field !== 'duration_type' && field !== 'duration_value')
    notes.add('fieldDropped', number, { field: fieldLabel(field) })
  // While the type is unreadable, nobody knows whether the duration applies.
  else if (terms.discount_type) notes.add('durationDropped', number)
}

/** A choice inside a sentence. Text that is none of the field's choices stays as it was typed. */
const choiceInSentence = (field: TermField, text: string): Localizable =>
  FIELDS[field].choices?.includes(text) ? { lowerCase: choiceLabel(text) } : text

export function interpretRow(row: TableRow, context: RowContext): CheckedTerms {
  const { read, schema, notes } = context
  const textOf = (field: TermField): string => cellText(row, field, context.sources, context.choices)
  const stated = amountTypeIn(textOf('discount_value'))
  const amountType =
    read('discount_amount_type', textOf('discount_amount_type')).value ?? stated ?? context.impliedAmountType
  const body: Record<string, unknown> = {}
  const unreadable: CheckedTerms['problems'] = {}
  for (const field of fieldsOf(schema.profile)) {
    const isPercentage = FIELDS[field].kind === 'discount' && (stated ?? amountType) === 'percentage'
    const { value, problem } = readField(row, field, isPercentage, context)
    body[field] = value
    if (problem) unreadable[field] = problem
  }
  body.discount_amount_type = amountType
  if (stated && amountType !== stated && (amountType === 'fixed' || amountType === 'percentage'))
    unreadable.discount_value = importMessage('importRow.otherAmountType', {
      text: textOf('discount_value').trim(),
      type: choiceInSentence('discount_amount_type', amountType),
    })

  const statedDuration = durationTypeIn(textOf('duration_value'))
  body.duration_type ??= statedDuration
  if (statedDuration && body.duration_type !== statedDuration)
    unreadable.duration_value = importMessage('importRow.otherDurationType', {
      text: textOf('duration_value').trim(),
      type: choiceInSentence('duration_type', String(body.duration_type)),
    })
  if (!body.start_date && meansScheduled(textOf('status'))) unreadable.status = importMessage('importRow.scheduled')

  const { terms, problems } = checkRow(body, schema)
  for (const field of fieldsOf(schema.profile)) {
    const problem = unreadable[field]
    if (!fieldApplies(field, body)) {
      if (problem || body[field] !== undefined) noteDropped(row, field, terms, notes)
    } else if (problem) {
      problems[field] = problem
      terms[field] = undefined
    }
  }
  applyPriorUsage(row, { terms, problems }, context)
  return { terms, problems }
}
