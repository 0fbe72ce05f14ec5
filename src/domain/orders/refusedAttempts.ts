// The record of typed codes that checkout refused, as the API gives it.
import type { RefusalReason } from './refusals'

export const REFUSAL_DAYS_KEPT = 90

/** A company that has tried this many different unknown codes since the start of yesterday is probably guessing. */
export const MANY_UNKNOWN_CODES = 10

/** One company, code, reason and day. */
export interface RefusedAttempt {
  /** In capitals, as it was looked up. Null in a row that stands for many unknown codes. */
  discount_code: string | null
  code_id: number | null
  /** Null in a row that stands for many companies. */
  company_id: string | null
  company_name?: string
  reason: RefusalReason
  day: string
  count: number
  last_at: string
}

/** How often one code was refused for one reason. */
export interface RefusalTotal {
  reason: RefusalReason
  count: number
  companies: number
  last_at: string
}

export interface GuessingCompany {
  company_id: string
  company_name?: string
  unknown_codes: number
  last_at: string
}
