import { formatDate } from './calendar'
import { companyKey } from './companies'
import type { DiscountCode } from './discountCode'
import type { CompanyId } from './fields'
import { countOfCompanies } from './format'
import { formatBdt, formatCount, fromHundredths, toHundredths } from './money'
import { discountPoisha } from './pricing'
import { fullnessOf } from './state'

/** In the order in which they are checked. */
export const REFUSAL_REASONS = [
  'not_found',
  'inactive',
  'not_started',
  'expired',
  'company_not_allowed',
  'below_minimum',
  'company_limit_reached',
  'code_exhausted',
] as const

export type RefusalReason = (typeof REFUSAL_REASONS)[number]

export interface Attempt {
  companyId: CompanyId
  /** In BDT. */
  amount: number
  today: string
  /** This company's redemptions of the code so far, voided ones apart. */
  companyUses: number
}

export interface Quote {
  valid: boolean
  reason: RefusalReason | null
  message: string
  discount_amount: number
  total: number
}

function refusalOf(code: DiscountCode | undefined, attempt: Attempt): [RefusalReason, string] | undefined {
  const { companyId, amount, today, companyUses } = attempt
  if (!code) return ['not_found', 'There is no such code.']
  if (code.status === 'Inactive') return ['inactive', 'This code is inactive.']
  if (code.start_date && today < code.start_date)
    return ['not_started', `This code starts on ${formatDate(code.start_date)}.`]
  if (code.expiration_date && today > code.expiration_date)
    return ['expired', `This code expired on ${formatDate(code.expiration_date)}.`]
  if (code.companies.length > 0 && !code.companies.map(companyKey).includes(companyKey(companyId)))
    return ['company_not_allowed', 'This code is only for certain companies, and this is not one of them.']
  if (code.min_order_amount && amount < code.min_order_amount)
    return ['below_minimum', `This code needs an order of at least ${formatBdt(code.min_order_amount)}.`]
  if (companyUses >= code.single_use_cap)
    return [
      'company_limit_reached',
      `This company has already used this code as often as it may (${formatCount(code.single_use_cap)}).`,
    ]
  // A company that is already counted keeps its remaining uses.
  if (companyUses === 0 && fullnessOf(code) === 'full')
    return ['code_exhausted', `This code has reached its limit of ${countOfCompanies(code.discount_number_cap)}.`]
  return undefined
}

/** What redeeming would give. A redemption, a quote and the panel's own trial all ask this. */
export function quote(code: DiscountCode | undefined, attempt: Attempt): Quote {
  const refusal = refusalOf(code, attempt)
  const amountPoisha = toHundredths(attempt.amount)
  const offPoisha = code && !refusal ? discountPoisha(code, amountPoisha) : 0
  return {
    valid: !refusal,
    reason: refusal?.[0] ?? null,
    message: refusal?.[1] ?? 'This code can be redeemed.',
    discount_amount: fromHundredths(offPoisha),
    total: fromHundredths(amountPoisha - offPoisha),
  }
}
