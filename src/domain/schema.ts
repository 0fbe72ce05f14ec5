import { z } from 'zod'
import {
  AMOUNT_TYPES,
  DISCOUNT_TYPES,
  DURATION_TYPES,
  LIMITS,
  STATUSES,
  FULL_ONLY_FIELDS,
  fieldsOf,
  type Profile,
  fieldApplies,
  isKnownType,
  normaliseCode,
  type CodeTerms,
  type DiscountCode,
  type TermField,
} from './discountCode'
import {
  choiceRule,
  codeRule,
  companiesRule,
  countRule,
  dateRule,
  metadataRule,
  moneyRule,
  optional,
  percentageRule,
  textRule,
  type Rule,
} from './fieldRules'
import { isLocked, lockMessage } from './locks'
import { MESSAGES } from './messages'
import { formatCount } from './money'
import { isRecord, sameValue, type Reading } from './values'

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
  /** For checking many rows: most of their values repeat, and each is then parsed once. Start it empty. */
  memory?: Map<Rule<unknown>, Map<unknown, Parsed>>
}

/** As `today`, this lets any expiration date pass. */
export const BEFORE_ANY_DATE = '0000-00-00'

type Parsed = z.SafeParseReturnType<unknown, unknown>
type Input = Record<string, unknown>

/** Each field's own rule, whatever the other fields hold. */
export const FIELD_RULES = {
  name: textRule(LIMITS.nameLength),
  discount_code: codeRule,
  discount_type: choiceRule(DISCOUNT_TYPES),
  duration_type: choiceRule(DURATION_TYPES),
  duration_value: countRule(LIMITS.duration),
  discount_amount_type: choiceRule(AMOUNT_TYPES),
  discount_value: moneyRule(MESSAGES.valueNotPositive),
  discount_amount_cap: optional(moneyRule()),
  discount_number_cap: countRule(),
  single_use_cap: countRule().default(1),
  companies: companiesRule,
  expiration_date: optional(dateRule),
  status: optional(choiceRule(STATUSES)),
  start_date: optional(dateRule),
  min_order_amount: optional(moneyRule()),
  metadata: metadataRule,
} satisfies Record<TermField, Rule<unknown>>

const PERCENTAGE = percentageRule()

// A backend may hold values that these rules would refuse. Left as they are, they must not block another change.
const KEPT_WHEN_UNCHANGED: readonly TermField[] = ['discount_code', 'discount_type', 'companies', 'expiration_date']

/** What is wrong with a valid value, given the day and the stored code. */
function problemInContext(field: TermField, value: unknown, context: SchemaContext): string | undefined {
  const { today, original, isTaken } = context
  if (original && sameValue(value, original[field])) return undefined
  if (original && isLocked(field, original)) return lockMessage(field, original)
  if (field === 'expiration_date' && typeof value === 'string' && value < today) return MESSAGES.pastExpiration
  if (field === 'discount_code' && isTaken?.(normaliseCode(String(value)))) return MESSAGES.duplicateCode
  const used = original?.usage_count ?? 0
  if (field === 'discount_number_cap' && Number(value) < used)
    return `Cannot be below ${formatCount(used)}, the companies that have used it.`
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

function checkField(field: TermField, input: Input, context: SchemaContext): Reading<unknown> {
  const { original } = context
  if (!fieldApplies(field, input)) {
    // Only the backend knows whether a type of its own has a duration.
    const keep = original && field !== 'discount_amount_cap' && !isKnownType(input.discount_type)
    return { value: keep ? original[field] : null }
  }
  // A client that knows only the ticket's fields leaves the others alone.
  if (original && input[field] === undefined && FULL_ONLY_FIELDS.includes(field)) return { value: original[field] }

  const mayKeep = KEPT_WHEN_UNCHANGED.includes(field) || isLocked(field, original)
  if (original && mayKeep && isUntouched(input[field], original[field])) return { value: original[field] }

  const isPercentage = field === 'discount_value' && input.discount_amount_type === 'percentage'
  const parsed = parse(isPercentage ? PERCENTAGE : FIELD_RULES[field], input[field], context)
  if (!parsed.success) return { problem: parsed.error.issues[0]?.message ?? MESSAGES.required }

  const value = field === 'status' ? (parsed.data ?? original?.status ?? 'Active') : parsed.data
  const problem = problemInContext(field, value, context)
  return problem ? { problem } : { value }
}

export interface CheckedTerms {
  /** The fields that passed. */
  terms: Partial<CodeTerms>
  problems: Partial<Record<TermField, string>>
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
    if (start === context.original?.start_date)
      problems.expiration_date = 'Expiration date cannot be before the start date.'
    else problems.start_date = 'Start date cannot be after the expiration date.'
  }
  return { terms, problems }
}

/** Hands the outcome of a check to zod. */
export function reportTo(issues: z.RefinementCtx, { terms, problems }: CheckedTerms): CodeTerms {
  for (const [field, message] of Object.entries(problems)) issues.addIssue({ code: 'custom', path: [field], message })
  return terms as CodeTerms
}

/**
 * The one schema for a code's terms, for create and edit alike. It checks field by field, because zod skips an
 * object's refinements while any of its fields fails, and every error has to show at once.
 */
export function discountCodeSchema(context: SchemaContext): Rule<CodeTerms> {
  return z
    .custom<Input>(isRecord, 'Send the discount code as a JSON object.')
    .transform((input, issues) => reportTo(issues, checkTerms(input, context)))
}
