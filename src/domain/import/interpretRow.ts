import type { Localizable } from '../../i18n/message'
import { FIELDS, choiceLabel, fieldApplies, fieldLabel, fieldsOf, type TermField } from '../codes/fields'
import type { CheckedTerms } from '../codes/schema'
import { readNumber } from '../shared/readNumber'
import { amountTypeIn, durationTypeIn, isNothing } from './cellWords'
import { checkRow } from './checkRow'
import { meansPerItem, meansScheduled } from './choiceWords'
import { importMessage } from './messages'
import type { RowNotes } from './notes'
import { readCapInDiscount, readField, type RowContext } from './readField'
import { cellText, textIn } from './sources'
import type { TableRow } from './table'
import { liftZeroLimits } from './zeroLimits'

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
  const cap = readCapInDiscount(row, body.discount_amount_cap, context)
  if (cap?.problem) unreadable.discount_value ??= cap.problem
  else if (cap) body.discount_amount_cap = cap.value
  body.discount_amount_type = amountType
  if (stated && amountType !== stated && (amountType === 'fixed' || amountType === 'percentage'))
    unreadable.discount_value ??= importMessage('importRow.otherAmountType', {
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
  if (amountType === 'fixed' && meansPerItem(textOf('discount_amount_type'))) notes.add('perItem', row.number)
  liftZeroLimits(row, body, context)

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
  // A value can state its own type, so a type that is missing beside an unreadable value is not a second problem.
  if (!body.discount_value && !amountType && problems.discount_value) delete problems.discount_amount_type
  if (unreadable.duration_value && !body.duration_type) delete problems.duration_type
  applyPriorUsage(row, { terms, problems }, context)
  return { terms, problems }
}
