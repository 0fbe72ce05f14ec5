import { tidyTypedText } from '../shared/typedText'
import { DISCOUNT_TYPES, TERM_FIELDS, type CodeTerms } from './fields'

export const DEACTIVATION_MODES = ['future_only', 'cancel_existing'] as const
export const SOURCES = ['admin', 'batch', 'import', 'api'] as const

export type Source = (typeof SOURCES)[number]
export type AmountType = CodeTerms['discount_amount_type']
export type DurationType = NonNullable<CodeTerms['duration_type']>
export type Status = CodeTerms['status']
export type DeactivationMode = (typeof DEACTIVATION_MODES)[number]
export type CodeId = string | number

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
  /** Whether an order that is waiting for payment has it. */
  is_held?: boolean
  /** BDT, taken off applied orders, less refunds, plus what imported discounts gave before. */
  given_amount?: number
}

export const isKnownType = (type: unknown): boolean => DISCOUNT_TYPES.some((known) => known === type)

/** The form in which codes are stored and compared, whatever a chat or an email did to them on the way. */
export const normaliseCode = (code: string): string => tidyTypedText(code).toUpperCase()

export const sameId = (a: CodeId, b: CodeId): boolean => String(a) === String(b)

/** A code's terms without its id and history. */
export function termsOf(code: CodeTerms): CodeTerms {
  const present = TERM_FIELDS.filter((field) => code[field] !== undefined)
  return Object.fromEntries(present.map((field) => [field, code[field]])) as unknown as CodeTerms
}
