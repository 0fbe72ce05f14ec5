import { z } from 'zod'
import { TERM_FIELDS, fieldApplies, fieldsOf, type CodeTerms, type CompanyId, type TermField } from './discountCode'
import type { Rule } from './fieldRules'
import { MESSAGES } from './messages'
import { readDate } from './readDate'
import { readNumber } from './readNumber'
import { checkTerms, reportTo, type CheckedTerms, type SchemaContext } from './schema'
import { isBlank, sameValue, type Reading } from './values'

export type TextFieldName = Exclude<TermField, 'companies' | 'metadata'>

/** Terms as a person types them. Numbers and dates stay text, so that no input is altered behind their back. */
export type Draft = Record<TextFieldName, string> & { companies: CompanyId[]; metadata: [key: string, value: string][] }

export const emptyDraft = (): Draft => ({
  name: '',
  discount_code: '',
  discount_type: '',
  duration_type: '',
  duration_value: '',
  discount_amount_type: 'percentage',
  discount_value: '',
  discount_amount_cap: '',
  discount_number_cap: '',
  single_use_cap: '1',
  companies: [],
  expiration_date: '',
  status: 'Active',
  start_date: '',
  min_order_amount: '',
  metadata: [],
})

export function draftOf(terms: CodeTerms): Draft {
  const texts = Object.fromEntries(TERM_FIELDS.map((field) => [field, String(terms[field] ?? '')]))
  return { ...emptyDraft(), ...texts, companies: [...terms.companies], metadata: Object.entries(terms.metadata ?? {}) }
}

/** The fields in which a draft differs from the one that it began as. */
export function editsOf(draft: Draft, base: Draft): Partial<Draft> {
  const changed = TERM_FIELDS.filter((field) => !sameValue(draft[field], base[field]))
  return Object.fromEntries(changed.map((field) => [field, draft[field]]))
}

function readPairs(typed: Draft['metadata']): Reading<Record<string, string>> {
  const pairs = typed.filter((pair) => !pair.every(isBlank)).map(([key, value]) => [key.trim(), value] as const)
  const repeated = pairs.find(([key], index) => key && pairs.findIndex(([other]) => other === key) < index)
  return repeated ? { problem: `The key “${repeated[0]}” is used twice.` } : { value: Object.fromEntries(pairs) }
}

function readField(field: TermField, draft: Draft): Reading<unknown> {
  if (isBlank(draft[field])) return { value: null }
  switch (field) {
    case 'discount_value':
      return readNumber(draft[field], draft.discount_amount_type === 'fixed' ? 'bdt' : 'percent')
    case 'discount_amount_cap':
    case 'min_order_amount':
      return readNumber(draft[field], 'bdt')
    case 'discount_number_cap':
    case 'single_use_cap':
    case 'duration_value':
      return readNumber(draft[field])
    case 'start_date':
    case 'expiration_date':
      return readDate(draft[field])
    case 'metadata':
      return readPairs(draft[field])
    default:
      return { value: draft[field] }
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
    : { problem: problems.expiration_date ?? MESSAGES.required }
}
