import { messagesOf, type KeyOf, type Localizable, type Message } from '../../i18n/message'
import english from '../../locales/en/fields'

export const DISCOUNT_TYPES = ['onboarding', 'early_access', 'introductory_period'] as const
export const AMOUNT_TYPES = ['percentage', 'fixed'] as const
export const DURATION_TYPES = ['months', 'invoices'] as const
export const STATUSES = ['Active', 'Inactive'] as const

export const LIMITS = {
  nameLength: 200,
  codeLength: 64,
  amountBdt: 1_000_000_000,
  count: 1_000_000_000,
  duration: 1200,
  companies: 5000,
  plans: 200,
  /** The most codes in one batch, import or bulk action. */
  codesAtOnce: 100_000,
  idLength: 128,
  metadataPairs: 50,
  metadataKeyLength: 64,
  metadataValueLength: 500,
} as const

/** core: a backend with only the five routes. full: the bundled server. */
export type Profile = 'core' | 'full'
export type CompanyId = string | number

/** What each kind of field holds in JSON. */
interface KindValues {
  text: string
  code: string
  choice: string
  count: number
  /** BDT. */
  money: number
  /** A percentage or BDT, as the amount type says. */
  discount: number
  /** YYYY-MM-DD. */
  date: string
  companies: CompanyId[]
  /** The billing system's plan ids. */
  plans: string[]
  /** False unless it is set. */
  flag: boolean
  pairs: Record<string, string>
}

export type FieldKind = keyof KindValues

/** The choices that decide whether other fields mean anything. They may be half typed, or not checked yet. */
export interface Deciding {
  discount_type?: unknown
  discount_amount_type?: unknown
}

export interface FieldSpec {
  kind: FieldKind
  choices?: readonly [string, ...string[]]
  /** Another backend may have choices of its own, which are shown and kept. */
  isOpenEnded?: true
  /** The largest count, or the longest text. */
  max?: number
  /** It may be left empty, and is then null. */
  isOptional?: true
  /** What a request or a reply that leaves it out means. A new form starts with it too. */
  default?: string | number
  /** What a new form starts with, where there is no default. */
  initial?: string
  /** Where it does not apply, it is hidden and null. */
  appliesTo?: (choices: Deciding) => boolean
  /** A company relied on it when it redeemed. */
  locksOnUse?: true
  /** A five-route backend never sees it. */
  isFullOnly?: true
}

const isIntroductory = (choices: Deciding): boolean => choices.discount_type === 'introductory_period'
const isNotFixed = (choices: Deciding): boolean => choices.discount_amount_type !== 'fixed'

/**
 * The terms of a code. Validation, drafts, replies, import, export and history follow from this table.
 * A new field goes last, because the order is that of the CSV columns.
 */
const TABLE = {
  name: { kind: 'text', max: LIMITS.nameLength },
  discount_code: { kind: 'code', locksOnUse: true },
  discount_type: { kind: 'choice', choices: DISCOUNT_TYPES, isOpenEnded: true, locksOnUse: true },
  duration_type: { kind: 'choice', choices: DURATION_TYPES, appliesTo: isIntroductory, locksOnUse: true },
  duration_value: { kind: 'count', max: LIMITS.duration, appliesTo: isIntroductory, locksOnUse: true },
  discount_amount_type: { kind: 'choice', choices: AMOUNT_TYPES, initial: 'percentage', locksOnUse: true },
  discount_value: { kind: 'discount', locksOnUse: true },
  discount_amount_cap: { kind: 'money', isOptional: true, appliesTo: isNotFixed, locksOnUse: true },
  discount_number_cap: { kind: 'count' },
  single_use_cap: { kind: 'count', default: 1 },
  min_order_amount: { kind: 'money', isOptional: true, locksOnUse: true, isFullOnly: true },
  companies: { kind: 'companies' },
  start_date: { kind: 'date', isOptional: true, isFullOnly: true },
  expiration_date: { kind: 'date', isOptional: true },
  status: { kind: 'choice', choices: STATUSES, default: 'Active' },
  metadata: { kind: 'pairs', isFullOnly: true },
  plans: { kind: 'plans', locksOnUse: true, isFullOnly: true },
  first_order_only: { kind: 'flag', isFullOnly: true },
  budget_amount: { kind: 'money', isOptional: true, isFullOnly: true },
  combinable: { kind: 'flag', locksOnUse: true, isFullOnly: true },
} as const satisfies Record<string, FieldSpec>

type Table = typeof TABLE

export type TermField = keyof Table

export const FIELDS: Record<TermField, FieldSpec> = TABLE

type FieldsWith<Trait> = { [F in TermField]: Table[F] extends Trait ? F : never }[TermField]

export type FieldOfKind<Kind extends FieldKind> = FieldsWith<{ kind: Kind }>

type ValueOf<Spec extends FieldSpec> =
  | (Spec extends { choices: readonly (infer Choice)[] }
      ? Choice | (Spec extends { isOpenEnded: true } ? string : never)
      : KindValues[Spec['kind']])
  | (Spec extends { isOptional: true } | { appliesTo: object } ? null : never)

type AllTerms = { -readonly [F in TermField]: ValueOf<Table[F]> }
type FullOnlyField = FieldsWith<{ isFullOnly: true }>

/** What an admin decides about a code: the body of a POST or PUT. */
export type CodeTerms = Omit<AllTerms, FullOnlyField> & Partial<Pick<AllTerms, FullOnlyField>>

export const TERM_FIELDS = Object.keys(FIELDS) as TermField[]

/** Those added since the first release, whose files and stored requests lack them. */
export const LATER_FIELDS = TERM_FIELDS.slice(TERM_FIELDS.indexOf('metadata') + 1)

const CORE_FIELDS = TERM_FIELDS.filter((field) => !FIELDS[field].isFullOnly)

export const fieldsOf = (profile: Profile = 'core'): readonly TermField[] =>
  profile === 'full' ? TERM_FIELDS : CORE_FIELDS

export const isTermField = (name: string): name is TermField => Object.hasOwn(FIELDS, name)

export const isNullable = ({ isOptional, appliesTo }: FieldSpec): boolean => Boolean(isOptional ?? appliesTo)

export const fieldApplies = (field: TermField, choices: Deciding): boolean => FIELDS[field].appliesTo?.(choices) ?? true

/** An object with an entry for each of these fields. */
export const mapFields = <T>(
  make: (spec: FieldSpec, field: TermField) => T,
  fields: readonly TermField[] = TERM_FIELDS,
): Record<TermField, T> =>
  Object.fromEntries(fields.map((field) => [field, make(FIELDS[field], field)])) as Record<TermField, T>

const message = messagesOf(english)

export const fieldLabel = (field: TermField): Message => message(`field.${field}`)

/** A choice that only the backend knows, such as "win_back", becomes "Win Back". */
export function choiceLabel(choice: string): Localizable {
  const key = `choice.${choice}`
  if (Object.hasOwn(english, key)) return message(key as KeyOf<typeof english>)
  return choice.replaceAll('_', ' ').replace(/(^| )[a-z]/g, (start) => start.toUpperCase())
}
