import { tidyTypedText } from './typedText'

export const DISCOUNT_TYPES = ['onboarding', 'early_access', 'introductory_period'] as const
export const AMOUNT_TYPES = ['percentage', 'fixed'] as const
export const DURATION_TYPES = ['months', 'invoices'] as const
export const STATUSES = ['Active', 'Inactive'] as const
export const DEACTIVATION_MODES = ['future_only', 'cancel_existing'] as const
export const SOURCES = ['admin', 'batch', 'import', 'api'] as const

/** core: a backend with only the five routes. full: the bundled server. */
export type Profile = 'core' | 'full'
export type Source = (typeof SOURCES)[number]
export type AmountType = (typeof AMOUNT_TYPES)[number]
export type DurationType = (typeof DURATION_TYPES)[number]
export type Status = (typeof STATUSES)[number]
export type DeactivationMode = (typeof DEACTIVATION_MODES)[number]
export type CodeId = string | number
export type CompanyId = string | number

export const LIMITS = {
  nameLength: 200,
  codeLength: 64,
  amountBdt: 1_000_000_000,
  count: 1_000_000_000,
  duration: 1200,
  companies: 5000,
  /** The most codes in one batch, import or bulk action. */
  codesAtOnce: 100_000,
  idLength: 128,
  metadataPairs: 50,
  metadataKeyLength: 64,
  metadataValueLength: 500,
} as const

/** What an admin decides about a code: the body of a POST or PUT. Money is in BDT, dates are YYYY-MM-DD. */
export interface CodeTerms {
  name: string
  discount_code: string
  /** One of DISCOUNT_TYPES, unless a backend already stores another. */
  discount_type: string
  discount_amount_type: AmountType
  discount_value: number
  discount_amount_cap: number | null
  discount_number_cap: number
  single_use_cap: number
  duration_type: DurationType | null
  duration_value: number | null
  expiration_date: string | null
  companies: CompanyId[]
  status: Status
  // The full profile only.
  start_date?: string | null
  min_order_amount?: number | null
  metadata?: Record<string, string>
}

export type TermField = keyof CodeTerms

export interface DiscountCode extends CodeTerms {
  id: CodeId
  /** Distinct companies that have redeemed it; absent when the backend does not say. */
  usage_count?: number
  is_used?: boolean
  created_at?: string
  created_by?: string
  updated_at?: string
  updated_by?: string
  // The full profile only.
  version?: number
  source?: Source
  batch_id?: number | null
  /** When a recurring discount made by API stops. */
  end_time?: string | null
}

/** In the order of the form. */
export const FIELD_LABELS: Record<TermField, string> = {
  name: 'Name',
  discount_code: 'Discount Code',
  discount_type: 'Discount Type',
  duration_type: 'Duration Type',
  duration_value: 'Duration Value',
  discount_amount_type: 'Discount Amount Type',
  discount_value: 'Discount Value',
  discount_amount_cap: 'Discount Amount Cap',
  discount_number_cap: 'Discount Number Cap',
  single_use_cap: 'Single Use Cap',
  min_order_amount: 'Minimum Order Amount',
  companies: 'Companies',
  start_date: 'Start Date',
  expiration_date: 'Expiration Date',
  status: 'Status',
  metadata: 'Metadata',
}

export const TERM_FIELDS = Object.keys(FIELD_LABELS) as TermField[]

export const FULL_ONLY_FIELDS: readonly TermField[] = ['min_order_amount', 'start_date', 'metadata']

const CORE_FIELDS = TERM_FIELDS.filter((field) => !FULL_ONLY_FIELDS.includes(field))

export const fieldsOf = (profile: Profile = 'core'): readonly TermField[] =>
  profile === 'full' ? TERM_FIELDS : CORE_FIELDS

export const isTermField = (name: string): name is TermField => Object.hasOwn(FIELD_LABELS, name)

export const isKnownType = (type: unknown): boolean => DISCOUNT_TYPES.some((known) => known === type)

/** The form in which codes are stored and compared, whatever a chat or an email did to them on the way. */
export const normaliseCode = (code: string): string => tidyTypedText(code).toUpperCase()

export const sameId = (a: CodeId, b: CodeId): boolean => String(a) === String(b)

/** Whether a field means anything under the choices made. One that does not is hidden, and stored as null. */
export function fieldApplies(
  field: TermField,
  choices: { discount_type?: unknown; discount_amount_type?: unknown },
): boolean {
  if (field === 'discount_amount_cap') return choices.discount_amount_type !== 'fixed'
  if (field === 'duration_type' || field === 'duration_value') return choices.discount_type === 'introductory_period'
  return true
}

/** A code's terms without its id and history. */
export function termsOf(code: CodeTerms): CodeTerms {
  const present = TERM_FIELDS.filter((field) => code[field] !== undefined)
  return Object.fromEntries(present.map((field) => [field, code[field]])) as unknown as CodeTerms
}
