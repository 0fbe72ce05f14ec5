import { z } from 'zod'
import { packMessage, unpackMessage, type Localizable } from '../../i18n/message'
import {
  choiceRule,
  codeRule,
  companiesRule,
  countRule,
  dateRule,
  flagRule,
  metadataRule,
  moneyRule,
  optional,
  percentageRule,
  plansRule,
  textRule,
  REQUIRED,
  type Rule,
} from '../shared/fieldRules'
import { ruleMessage, zodMessage } from '../shared/messages'
import { isRecord, sameValue, type Reading } from '../shared/values'
import { isKnownType, normaliseCode, type DiscountCode } from './discountCode'
import {
  FIELDS,
  LIMITS,
  STATUSES,
  fieldApplies,
  fieldLabel,
  fieldsOf,
  mapFields,
  type CodeTerms,
  type FieldKind,
  type FieldSpec,
  type Profile,
  type TermField,
} from './fields'
import { isLocked } from './locks'

export interface SchemaContext {
  /** In the business time zone. */
  today: string
  /** Decides which fields there are. The default is core. */
  profile?: Profile
  /** The terms of a batch, which have no code of their own. */
  isTemplate?: boolean
  /** The stored code, when this is an edit. */
  original?: DiscountCode
  /** Whether another code is already spelled so. */
  isTaken?: (code: string) => boolean
  /** Companies that a live hold keeps a place for, beyond the stored code's usage count. */
  heldCompanies?: number
  /** For checking many rows: most of their values repeat, and each is then parsed once. Start it empty. */
  memory?: Map<Rule<unknown>, Map<unknown, Parsed>>
}

/** As `today`, this lets any expiration date pass. */
export const BEFORE_ANY_DATE = '0000-00-00'

type Parsed = z.SafeParseReturnType<unknown, unknown>
type Input = Record<string, unknown>

const KIND_RULES: Record<FieldKind, (spec: FieldSpec) => Rule<unknown>> = {
  text: ({ max = LIMITS.nameLength }) => textRule(max),
  code: () => codeRule,
  choice: ({ choices = [''] }) => choiceRule(choices),
  count: ({ max }) => countRule(max),
  money: () => moneyRule(),
  discount: () => moneyRule(zodMessage('rule.valueNotPositive')),
  date: () => dateRule,
  companies: () => companiesRule,
  plans: () => plansRule,
  flag: () => flagRule,
  pairs: () => metadataRule,
}

/** Each field's own rule, whatever the other fields hold. */
export const FIELD_RULES: Record<TermField, Rule<unknown>> = {
  ...mapFields((spec) => {
    const rule = KIND_RULES[spec.kind](spec)
    if (spec.isOptional) return optional(rule)
    return spec.default === undefined ? rule : rule.default(spec.default)
  }),
  // An edit that leaves it out must not activate a code.
  status: optional(choiceRule(STATUSES)),
}

const PERCENTAGE = percentageRule()

/** What is wrong with a valid value, given the day and the stored code. */
function problemInContext(field: TermField, value: unknown, context: SchemaContext): Localizable | undefined {
  const { today, original, isTaken } = context
  if (original && sameValue(value, original[field])) return undefined
  if (original && isLocked(field, original))
    return original.source === 'api'
      ? ruleMessage('rule.apiCodeFixed')
      : ruleMessage('rule.locked', { field: { lowerCase: fieldLabel(field) } })
  if (field === 'expiration_date' && typeof value === 'string' && value < today)
    return ruleMessage('rule.pastExpiration')
  if (field === 'discount_code' && isTaken?.(normaliseCode(String(value)))) return ruleMessage('error.duplicateCode')
  const used = (original?.usage_count ?? 0) + (context.heldCompanies ?? 0)
  if (field === 'discount_number_cap' && Number(value) < used) return ruleMessage('rule.capBelowUsage', { used })
  return undefined
}

const MOST_REMEMBERED = 2000

function parse(rule: Rule<unknown>, value: unknown, { memory }: SchemaContext): Parsed {
  if (!memory || (typeof value === 'object' && value !== null)) return rule.safeParse(value)
  const known = memory.get(rule) ?? new Map<unknown, Parsed>()
  const parsed = known.get(value) ?? rule.safeParse(value)
  if (known.size < MOST_REMEMBERED) memory.set(rule, known.set(value, parsed))
  return parsed
}

// Item by item, because what was sent is not checked yet, and may be nested too deeply to turn into JSON.
const isUntouched = (sent: unknown, stored: unknown): boolean =>
  Array.isArray(sent) && Array.isArray(stored)
    ? sent.length === stored.length && sent.every((item, index) => item === stored[index])
    : (sent ?? null) === stored

/** Whether an edit gives the field's value another meaning, as when a fixed 300 becomes a percentage. */
const changesMeaning = (field: TermField, input: Input, original: DiscountCode): boolean =>
  fieldApplies(field, input) !== fieldApplies(field, original) ||
  (field === 'discount_value' && input.discount_amount_type !== original.discount_amount_type)

function checkField(field: TermField, input: Input, context: SchemaContext): Reading<unknown> {
  const { original } = context
  if (!fieldApplies(field, input)) {
    // It is cleared when it stops applying. Only the backend knows whether a type of its own has a duration.
    const isOwnType = field !== 'discount_amount_cap' && !isKnownType(input.discount_type)
    const keep = original && (isOwnType || !fieldApplies(field, original))
    return { value: keep ? original[field] : null }
  }
  // A client that knows only the ticket's fields leaves the others alone.
  if (original && input[field] === undefined && FIELDS[field].isFullOnly) return { value: original[field] }

  // A backend may hold a value that these rules would refuse. Left as it is, it must not block another change.
  const mayKeep = original && (!changesMeaning(field, input, original) || isLocked(field, original))
  if (mayKeep && isUntouched(input[field], original[field])) return { value: original[field] }

  const isPercentage = field === 'discount_value' && input.discount_amount_type === 'percentage'
  const parsed = parse(isPercentage ? PERCENTAGE : FIELD_RULES[field], input[field], context)
  if (!parsed.success) return { problem: unpackMessage(parsed.error.issues[0]?.message ?? REQUIRED) }

  const value = field === 'status' ? (parsed.data ?? original?.status ?? FIELDS.status.default) : parsed.data
  const problem = problemInContext(field, value, context)
  return problem ? { problem } : { value }
}

export interface CheckedTerms {
  /** The fields that passed. */
  terms: Partial<CodeTerms>
  problems: Partial<Record<TermField, Localizable>>
}

export function checkTerms(input: Input, context: SchemaContext, fields = fieldsOf(context.profile)): CheckedTerms {
  const terms: Input = {}
  const problems: CheckedTerms['problems'] = {}
  for (const field of fields) {
    if (field === 'discount_code' && context.isTemplate) continue
    const { value, problem } = checkField(field, input, context)
    if (problem) problems[field] = problem
    else if (value !== undefined) terms[field] = value
  }
  const { start_date: start, expiration_date: end } = terms as Partial<CodeTerms>
  if (start && end && start > end) {
    if (start === context.original?.start_date) problems.expiration_date = ruleMessage('rule.endBeforeStart')
    else problems.start_date = ruleMessage('rule.startAfterEnd')
  }
  return { terms, problems }
}

/** Hands the outcome of a check to zod. */
export function reportTo(issues: z.RefinementCtx, { terms, problems }: CheckedTerms): CodeTerms {
  for (const [field, message] of Object.entries(problems))
    issues.addIssue({ code: 'custom', path: [field], message: packMessage(message) })
  return terms as CodeTerms
}

/**
 * The one schema for a code's terms, for create and edit alike. It checks field by field, because zod skips an
 * object's refinements while any of its fields fails, and every error has to show at once.
 */
export function discountCodeSchema(context: SchemaContext): Rule<CodeTerms> {
  return z
    .custom<Input>(isRecord, zodMessage('rule.codeAsObject'))
    .transform((input, issues) => reportTo(issues, checkTerms(input, context)))
}
