import { z } from 'zod'
import { isCalendarDate } from './calendar'
import { companyKey, uniqueCompanies } from './companies'
import { LIMITS } from './discountCode'
import { MESSAGES } from './messages'
import { formatBdt, formatCount, hasTwoDecimalsAtMost } from './money'
import { tidyTypedText } from './typedText'
import { isBlank, isRecord } from './values'

/** A rule for one value, which may arrive as anything. */
export type Rule<T> = z.ZodType<T, z.ZodTypeDef, unknown>

const TWO_DECIMALS = 'Use at most two decimals.'

/** Says "required" for a missing value, and `wrongKind` for one of another type. */
export const expecting = (wrongKind: string): { errorMap: z.ZodErrorMap } => ({
  errorMap: (_issue, { data }) => ({ message: isBlank(data) ? MESSAGES.required : wrongKind }),
})

const numberRule = z.number(expecting('Enter a number, such as 500.'))

/** A missing or blank value becomes null. */
export const optional = <T>(rule: Rule<T>): Rule<T | null> =>
  z.preprocess((value) => (isBlank(value) ? null : value), rule.nullable())

export const choiceRule = <T extends string>(choices: readonly [T, ...T[]]): Rule<T> =>
  z.enum(choices, expecting(`Choose one of: ${choices.join(', ')}.`))

// No database stores a NUL or half of a surrogate pair faithfully.
export const isStorableText = (text: string): boolean => !/[\0\p{Surrogate}]/u.test(text)

export const textRule = (maxLength: number): Rule<string> =>
  z
    .string(expecting('Enter text.'))
    .trim()
    .min(1, MESSAGES.required)
    .refine(isStorableText, 'This holds a character that cannot be stored.')
    .refine(
      (text) => text.length <= maxLength || Array.from(text).length <= maxLength,
      `Use at most ${maxLength} characters.`,
    )

/** Reads past what pasting does to text, before the rule sees it. */
export const pasted = <T>(rule: Rule<T>): Rule<T> =>
  z.preprocess((value) => (typeof value === 'string' ? tidyTypedText(value) : value), rule)

// Checked before upper-casing, which would turn "ß" into "SS".
export const codeRule: Rule<string> = pasted(
  z
    .string(expecting('Enter text.'))
    .min(1, MESSAGES.required)
    .max(LIMITS.codeLength, `Use at most ${LIMITS.codeLength} characters.`)
    .regex(/^[\w-]*$/, 'Use only letters A–Z, digits, hyphens and underscores.')
    .toUpperCase(),
)

export const moneyRule = (notPositive = 'Amount must be greater than 0.'): Rule<number> =>
  numberRule
    .gt(0, notPositive)
    .max(LIMITS.amountBdt, `Amount cannot exceed ${formatBdt(LIMITS.amountBdt)}.`)
    .refine(hasTwoDecimalsAtMost, TWO_DECIMALS)

export const percentageRule = (least = 1): Rule<number> =>
  numberRule
    .gt(0, MESSAGES.valueNotPositive)
    .min(least, `Percentage must be at least ${least}.`)
    .max(100, MESSAGES.percentageTooHigh)
    .refine(hasTwoDecimalsAtMost, TWO_DECIMALS)

export function countRule(most: number = LIMITS.count): Rule<number> {
  const message = `Enter a whole number from 1 to ${formatCount(most)}.`
  return numberRule.int(message).min(1, message).max(most, message)
}

export const dateRule: Rule<string> = z
  .string(expecting('Enter a date as YYYY-MM-DD.'))
  .refine(isCalendarDate, 'Enter a date as YYYY-MM-DD.')

/** An id from another system: a company or an order. */
export const externalIdRule: Rule<string | number> = z.union(
  [textRule(LIMITS.idLength), z.number().int().safe()],
  expecting(`An ID is a whole number, or text of up to ${LIMITS.idLength} characters.`),
)

/** A company id without its invisible marks. A number stays a number. */
export const unmarkedId = (id: unknown): unknown => (typeof id === 'string' ? companyKey(id) : id)

export const companyIdRule: Rule<string | number> = z.preprocess(unmarkedId, externalIdRule)

/**
 * An exported file may list an id of marks alone, which matches no company. Beside real ids it is dropped. Alone it
 * is left to be refused as empty, because an empty list would open the code to every company.
 */
function unmarkedIds(ids: unknown): unknown {
  if (!Array.isArray(ids)) return ids
  const visible = ids.filter((id) => isBlank(id) || unmarkedId(id) !== '')
  return (visible.length > 0 ? visible : ids).map(unmarkedId)
}

function nameLongId(id: unknown, issues: z.RefinementCtx): unknown {
  if (typeof id === 'string' && Array.from(id.trim()).length > LIMITS.idLength)
    issues.addIssue({
      code: 'custom',
      message: `The ID that starts “${id.slice(0, 20)}” has over ${LIMITS.idLength} characters.`,
    })
  return id
}

export const companiesRule: Rule<(string | number)[]> = z.preprocess(
  unmarkedIds,
  z
    .array(z.preprocess(nameLongId, externalIdRule), expecting('Send a list of company IDs.'))
    .nullish()
    .transform((companies) => uniqueCompanies(companies ?? []))
    .refine((companies) => companies.length <= LIMITS.companies, `List at most ${LIMITS.companies} companies.`),
)

const PAIRS_OF_TEXT = 'Send metadata as an object whose values are text.'

function metadataProblem(metadata: unknown): string | undefined {
  if (!isRecord(metadata)) return undefined
  const pairs = Object.entries(metadata)
  if (pairs.length > LIMITS.metadataPairs) return `Use at most ${LIMITS.metadataPairs} pairs.`
  for (const [key, value] of pairs) {
    if (isBlank(key)) return 'Give every value a key.'
    if (key.length > LIMITS.metadataKeyLength) return `A key has at most ${LIMITS.metadataKeyLength} characters.`
    if (typeof value !== 'string') return PAIRS_OF_TEXT
    if (value.length > LIMITS.metadataValueLength)
      return `A value has at most ${LIMITS.metadataValueLength} characters.`
    if (key === '__proto__' || !isStorableText(`${key} ${value}`)) return `The pair “${key}” cannot be stored.`
  }
  return undefined
}

/** Its keys are put in order, so that equal metadata is equal as JSON. */
export const metadataRule: Rule<Record<string, string>> = z.preprocess(
  (metadata, issues) => {
    const message = metadataProblem(metadata)
    if (message) issues.addIssue({ code: 'custom', message, fatal: true })
    return metadata ?? {}
  },
  z
    .record(z.string(), expecting(PAIRS_OF_TEXT))
    .transform((metadata) => Object.fromEntries(Object.entries(metadata).sort(([a], [b]) => (a < b ? -1 : 1)))),
)

/** The first message for each field; those about the value as a whole are under "". */
export function messagesByField(error: z.ZodError): Record<string, string[]> {
  const messages = new Map<string, string[]>()
  for (const { path, message } of error.issues) {
    const field = path.filter((step) => typeof step === 'string').join('.')
    if (!messages.has(field)) messages.set(field, [message])
  }
  return Object.fromEntries(messages)
}
