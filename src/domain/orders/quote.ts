import { toEnglish } from '../../i18n/format'
import { bdt, messagesOf, type Message } from '../../i18n/message'
import refusals from '../../locales/en/refusals'
import { companyKey } from '../codes/companies'
import type { DiscountCode } from '../codes/discountCode'
import type { CompanyId } from '../codes/fields'
import { fullnessOf } from '../codes/state'
import { fromHundredths, toHundredths } from '../shared/money'
import { discountPoisha } from './pricing'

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

function refusalOf(code: DiscountCode | undefined, attempt: Attempt): RefusalReason | null {
  const { companyId, amount, today, companyUses } = attempt
  if (!code) return 'not_found'
  if (code.status === 'Inactive') return 'inactive'
  if (code.start_date && today < code.start_date) return 'not_started'
  if (code.expiration_date && today > code.expiration_date) return 'expired'
  if (code.companies.length > 0 && !code.companies.map(companyKey).includes(companyKey(companyId)))
    return 'company_not_allowed'
  if (code.min_order_amount && amount < code.min_order_amount) return 'below_minimum'
  if (companyUses >= code.single_use_cap) return 'company_limit_reached'
  // A company that is already counted keeps its remaining uses.
  if (companyUses === 0 && fullnessOf(code) === 'full') return 'code_exhausted'
  return null
}

const message = messagesOf(refusals)

export function explainRefusal(reason: RefusalReason | null, code?: DiscountCode): Message {
  if (!reason || !code) return message(`refusal.${reason ?? 'none'}`)
  return message(`refusal.${reason}`, {
    start: code.start_date ? { date: code.start_date } : '',
    expiration: code.expiration_date ? { date: code.expiration_date } : '',
    minimum: bdt(code.min_order_amount ?? 0),
    uses: code.single_use_cap,
    count: code.discount_number_cap,
  })
}

/** What redeeming would give. A redemption, a quote and the panel's own trial all ask this. */
export function quote(code: DiscountCode | undefined, attempt: Attempt): Quote {
  const refusal = refusalOf(code, attempt)
  const amountPoisha = toHundredths(attempt.amount)
  const offPoisha = code && !refusal ? discountPoisha(code, amountPoisha) : 0
  return {
    valid: !refusal,
    reason: refusal,
    message: toEnglish(explainRefusal(refusal, code)),
    discount_amount: fromHundredths(offPoisha),
    total: fromHundredths(amountPoisha - offPoisha),
  }
}
