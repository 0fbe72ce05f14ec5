import { z } from 'zod'
import type { Rule } from '../shared/fieldRules'
import { ruleMessage } from '../shared/messages'
import { readDate } from '../shared/readDate'
import { readNumber } from '../shared/readNumber'
import { isBlank, sameValue, type Reading } from '../shared/values'
import {
  FIELDS,
  TERM_FIELDS,
  fieldApplies,
  fieldsOf,
  mapFields,
  type CodeTerms,
  type CompanyId,
  type FieldKind,
  type FieldOfKind,
  type TermField,
} from './fields'
import { checkTerms, reportTo, type CheckedTerms, type SchemaContext } from './schema'

type Pairs = [key: string, value: string][]

export type TextFieldName = Exclude<TermField, FieldOfKind<'companies' | 'plans' | 'flag' | 'pairs'>>

/** Terms as a person types them. Numbers and dates stay text, so that no input is altered behind their back. */
export type Draft = Record<TextFieldName, string> &
  Record<FieldOfKind<'companies'>, CompanyId[]> &
  Record<FieldOfKind<'plans'>, string[]> &
  Record<FieldOfKind<'flag'>, boolean> &
  Record<FieldOfKind<'pairs'>, Pairs>

function typedForm(kind: FieldKind, value: unknown): unknown {
  if (kind === 'companies' || kind === 'plans') return [...((value ?? []) as CompanyId[])]
  if (kind === 'flag') return value === true
  return kind === 'pairs' ? Object.entries(value ?? {}) : String(value ?? '')
}

export const emptyDraft = (): Draft => mapFields((spec) => typedForm(spec.kind, spec.initial ?? spec.default)) as Draft

export const draftOf = (terms: CodeTerms): Draft =>
  mapFields(({ kind }, field) => typedForm(kind, terms[field])) as Draft

/** The fields in which a draft differs from the one that it began as. */
export function editsOf(draft: Draft, base: Draft): Partial<Draft> {
  const changed = TERM_FIELDS.filter((field) => !sameValue(draft[field], base[field]))
  return Object.fromEntries(changed.map((field) => [field, draft[field]]))
}

function readPairs(typed: Pairs): Reading<Record<string, string>> {
  const pairs = typed.filter((pair) => !pair.every(isBlank)).map(([key, value]) => [key.trim(), value] as const)
  const repeated = pairs.find(([key], index) => key && pairs.findIndex(([other]) => other === key) < index)
  return repeated
    ? { problem: ruleMessage('rule.keyRepeated', { key: repeated[0] }) }
    : { value: Object.fromEntries(pairs) }
}

function readField(field: TermField, draft: Draft): Reading<unknown> {
  const typed = draft[field]
  if (isBlank(typed)) return { value: null }
  switch (FIELDS[field].kind) {
    case 'discount':
      return readNumber(String(typed), draft.discount_amount_type === 'fixed' ? 'bdt' : 'percent')
    case 'money':
      return readNumber(String(typed), 'bdt')
    case 'count':
      return readNumber(String(typed))
    case 'date':
      return readDate(String(typed))
    case 'pairs':
      return readPairs(typed as Pairs)
    case 'text':
    case 'code':
    case 'choice':
    case 'companies':
    case 'plans':
    case 'flag':
      return { value: typed }
  }
}

/** Reads the typed text and checks it. A field that cannot be read reports why, in place of the rule's message. */
export function checkDraft(draft: Draft, context: SchemaContext): CheckedTerms {
  const { original } = context
  const edits = original ? editsOf(draft, draftOf(original)) : draft
  const body: Record<string, unknown> = { ...original }
  const unreadable: CheckedTerms['problems'] = {}
  for (const field of fieldsOf(context.profile)) {
    if (!(field in edits)) continue
    const { value, problem } = readField(field, draft)
    body[field] = problem ? draft[field] : value
    if (problem && fieldApplies(field, draft)) unreadable[field] = problem
  }
  const { terms, problems } = checkTerms(body, context)
  return { terms, problems: { ...problems, ...unreadable } }
}

/** The discount code schema, for typed text. */
export const draftSchema = (context: SchemaContext): Rule<CodeTerms> =>
  z.custom<Draft>().transform((draft, issues) => reportTo(issues, checkDraft(draft, context)))

/** A new expiration date, typed outside the form. */
export function readExpiry(text: string, today: string): Reading<string> {
  const { terms, problems } = checkDraft({ ...emptyDraft(), expiration_date: text }, { today })
  return terms.expiration_date
    ? { value: terms.expiration_date }
    : { problem: problems.expiration_date ?? ruleMessage('rule.required') }
}
