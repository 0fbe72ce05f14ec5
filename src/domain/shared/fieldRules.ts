import { z } from 'zod'
import { bdt, unpackMessage, type Localizable } from '../../i18n/message'
import { companyKey, uniqueCompanies } from '../codes/companies'
import { LIMITS } from '../codes/fields'
import { isCalendarDate } from './calendar'
import { zodMessage } from './messages'
import { hasTwoDecimalsAtMost } from './money'
import { withJsonSchema } from './jsonSchemaKeywords'
import { tidyTypedText } from './typedText'
import { isBlank, isRecord } from './values'

/** A rule for one value, which may arrive as anything. */
export type Rule<T> = z.ZodType<T, z.ZodTypeDef, unknown>

export const REQUIRED = zodMessage('rule.required')
export const TWO_DECIMALS = zodMessage('rule.twoDecimals')

/** Says "required" for a missing value, and `wrongKind` for one of another type. */
export const expecting = (wrongKind: string): { errorMap: z.ZodErrorMap } => ({
  errorMap: (_issue, { data }) => ({ message: isBlank(data) ? REQUIRED : wrongKind }),
})

export const JSON_OBJECT = expecting(zodMessage('rule.jsonObject'))
export const TEXT = expecting(zodMessage('rule.text'))

const numberRule = z.number(expecting(zodMessage('rule.number')))

/** A missing or blank value becomes null. */
export const optional = <T>(rule: Rule<T>): Rule<T | null> =>
  z.preprocess((value) => (isBlank(value) ? null : value), rule.nullable())

/** False when it is missing. */
export const flagRule: Rule<boolean> = optional(z.boolean(expecting(zodMessage('rule.flag')))).transform(Boolean)

const UNKNOWN_FIELD = zodMessage('rule.unknownField')

/** An object that names each field it does not know, since a misspelt one would otherwise be passed over. */
export const closedObject = <Shape extends z.ZodRawShape>(shape: Shape): Rule<z.output<z.ZodObject<Shape>>> =>
  z.object(shape, JSON_OBJECT).strict(UNKNOWN_FIELD)

export const choiceRule = <T extends string>(choices: readonly [T, ...T[]]): Rule<T> =>
  z.enum(choices, expecting(zodMessage('rule.choice', { choices })))

// No database stores a NUL or half of a surrogate pair faithfully.
export const isStorableText = (text: string): boolean => !/[\0\p{Surrogate}]/u.test(text)

export const textRule = (maxLength: number): Rule<string> =>
  withJsonSchema({ maxLength }, z.string(TEXT))
    .trim()
    .min(1, REQUIRED)
    .refine(isStorableText, zodMessage('rule.unstorable'))
    .refine(
      (text) => text.length <= maxLength || Array.from(text).length <= maxLength,
      zodMessage('rule.tooLong', { most: maxLength }),
    )

/** Reads past what pasting does to text, before the rule sees it. */
export const pasted = <T>(rule: Rule<T>): Rule<T> =>
  z.preprocess((value) => (typeof value === 'string' ? tidyTypedText(value) : value), rule)

// Checked before upper-casing, which would turn "ß" into "SS". Its pattern holds only once the text is tidied.
export const codeRule: Rule<string> = pasted(
  withJsonSchema({ pattern: undefined }, z.string(TEXT))
    .min(1, REQUIRED)
    .max(LIMITS.codeLength, zodMessage('rule.tooLong', { most: LIMITS.codeLength }))
    .regex(/^[\w-]*$/, zodMessage('rule.codeCharacters'))
    .toUpperCase(),
)

const inBdt = (rule: z.ZodNumber): Rule<number> =>
  rule
    .max(LIMITS.amountBdt, zodMessage('rule.amountTooHigh', { most: bdt(LIMITS.amountBdt) }))
    .refine(hasTwoDecimalsAtMost, TWO_DECIMALS)

export const moneyRule = (notPositive = zodMessage('rule.amountNotPositive')): Rule<number> =>
  inBdt(numberRule.gt(0, notPositive))

/** On an order, where a free trial is 0. */
export const amountRule = inBdt(numberRule.min(0, zodMessage('rule.amountNegative')))

export const percentageRule = (least = 1): Rule<number> =>
  numberRule
    .gt(0, zodMessage('rule.valueNotPositive'))
    .min(least, zodMessage('rule.percentageTooLow', { least }))
    .max(100, zodMessage('rule.percentageTooHigh'))
    .refine(hasTwoDecimalsAtMost, TWO_DECIMALS)

export function countRule(most: number = LIMITS.count, least = 1): Rule<number> {
  const message = zodMessage('rule.wholeNumber', { least, most })
  return numberRule.int(message).min(least, message).max(most, message)
}

export const dateRule: Rule<string> = withJsonSchema(
  { format: 'date' },
  z.string(expecting(zodMessage('rule.date'))),
).refine(isCalendarDate, zodMessage('rule.date'))

/** An id from another system: a company or an order. */
export const externalIdRule: Rule<string | number> = z.union(
  [textRule(LIMITS.idLength), z.number().int().safe()],
  expecting(zodMessage('rule.id', { most: LIMITS.idLength })),
)

/** One that is kept as text, so that 7 and "7" are the same. */
export const textIdRule: Rule<string> = externalIdRule.transform(String)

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
      message: zodMessage('rule.idTooLong', { start: id.slice(0, 20), most: LIMITS.idLength }),
    })
  return id
}

export const companiesRule: Rule<(string | number)[]> = z.preprocess(
  unmarkedIds,
  withJsonSchema(
    { maxItems: LIMITS.companies },
    z.array(z.preprocess(nameLongId, externalIdRule), expecting(zodMessage('rule.companyList'))),
  )
    .nullish()
    .transform((companies) => uniqueCompanies(companies ?? []))
    .refine(
      (companies) => companies.length <= LIMITS.companies,
      zodMessage('rule.tooManyCompanies', { most: LIMITS.companies }),
    ),
)

export const plansRule: Rule<string[]> = withJsonSchema(
  { maxItems: LIMITS.plans },
  z.array(z.preprocess(nameLongId, textIdRule), expecting(zodMessage('rule.planList'))),
)
  .nullish()
  .transform((plans) => [...new Set(plans)])
  .refine((plans) => plans.length <= LIMITS.plans, zodMessage('rule.tooManyPlans', { most: LIMITS.plans }))

const PAIRS_OF_TEXT = zodMessage('rule.pairsOfText')

function metadataProblem(metadata: unknown): string | undefined {
  if (!isRecord(metadata)) return undefined
  const pairs = Object.entries(metadata)
  if (pairs.length > LIMITS.metadataPairs) return zodMessage('rule.tooManyPairs', { most: LIMITS.metadataPairs })
  for (const [key, value] of pairs) {
    if (isBlank(key)) return zodMessage('rule.keyMissing')
    if (key.length > LIMITS.metadataKeyLength) return zodMessage('rule.keyTooLong', { most: LIMITS.metadataKeyLength })
    if (typeof value !== 'string') return PAIRS_OF_TEXT
    if (value.length > LIMITS.metadataValueLength)
      return zodMessage('rule.valueTooLong', { most: LIMITS.metadataValueLength })
    if (key === '__proto__' || !isStorableText(`${key} ${value}`)) return zodMessage('rule.pairUnstorable', { key })
  }
  return undefined
}

const METADATA_KEYWORDS = {
  type: ['object', 'null'],
  maxProperties: LIMITS.metadataPairs,
  propertyNames: { minLength: 1, maxLength: LIMITS.metadataKeyLength },
  additionalProperties: { type: 'string', maxLength: LIMITS.metadataValueLength },
}

/** Its keys are put in order, so that equal metadata is equal as JSON. */
export const metadataRule: Rule<Record<string, string>> = z.preprocess(
  (metadata, issues) => {
    const message = metadataProblem(metadata)
    if (message) issues.addIssue({ code: 'custom', message, fatal: true })
    return metadata ?? {}
  },
  withJsonSchema(METADATA_KEYWORDS, z.record(z.string(), expecting(PAIRS_OF_TEXT))).transform((metadata) =>
    Object.fromEntries(Object.entries(metadata).sort(([a], [b]) => (a < b ? -1 : 1))),
  ),
)

/** The first message for each field; those about the value as a whole are under "". An order's line is named by its place. */
export function messagesByField(error: z.ZodError): Record<string, Localizable> {
  const messages = new Map<string, Localizable>()
  const issues = error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys' && issue.message === UNKNOWN_FIELD
      ? issue.keys.map((key) => ({ ...issue, path: [...issue.path, key] }))
      : issue,
  )
  for (const { path, message } of issues) {
    const field = path.filter((step) => typeof step === 'string' || path[0] === 'lines').join('.')
    if (!messages.has(field)) messages.set(field, unpackMessage(message))
  }
  return Object.fromEntries(messages)
}
