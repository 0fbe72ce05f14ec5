import type { DiscountCode } from '../codes/discountCode'
import type { CompanyId } from '../codes/fields'
import { toHundredths, toHundredthsOrNull } from '../shared/money'

/** A code as pricing sees it, with every amount in whole poisha. */
export interface Offer {
  /** A lower one is older. */
  codeId: number
  code: string
  isFixed: boolean
  /** Poisha, or hundredths of a percent. */
  value: number
  capPoisha: number | null
  /** Empty for any. */
  plans: readonly string[]
  isCombinable: boolean

  /** How long it runs. Each of these that is not null can end it. */
  invoices: number | null
  months: number | null
  endTime: string | null

  isActive: boolean
  startDate: string | null
  expirationDate: string | null
  companies: readonly CompanyId[]
  isFirstOrderOnly: boolean
  minimumPoisha: number | null
  usesPerCompany: number
  companyCap: number
  budgetPoisha: number | null
}

export const isRecurring = (code: Pick<DiscountCode, 'discount_type'>): boolean =>
  code.discount_type === 'introductory_period'

export function lengthOf(
  terms: Pick<DiscountCode, 'discount_type' | 'duration_type' | 'duration_value'>,
): Pick<Offer, 'invoices' | 'months'> {
  if (!isRecurring(terms)) return { invoices: 1, months: null }
  return terms.duration_type === 'invoices'
    ? { invoices: terms.duration_value, months: null }
    : { invoices: null, months: terms.duration_value }
}

/** From a code as the API gives it, in BDT. */
export const offerOf = (code: DiscountCode): Offer => ({
  codeId: Number(code.id) || 0,
  code: code.discount_code,
  isFixed: code.discount_amount_type === 'fixed',
  value: toHundredths(code.discount_value),
  capPoisha: toHundredthsOrNull(code.discount_amount_cap),
  plans: code.plans ?? [],
  isCombinable: code.combinable ?? false,
  ...lengthOf(code),
  endTime: code.end_time ?? null,
  isActive: code.status !== 'Inactive',
  startDate: code.start_date ?? null,
  expirationDate: code.expiration_date,
  companies: code.companies,
  isFirstOrderOnly: code.first_order_only ?? false,
  minimumPoisha: toHundredthsOrNull(code.min_order_amount),
  usesPerCompany: code.single_use_cap,
  companyCap: code.discount_number_cap,
  budgetPoisha: toHundredthsOrNull(code.budget_amount),
})
