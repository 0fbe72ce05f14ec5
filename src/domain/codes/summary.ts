import { DEFAULT_TIME_ZONE, formatDate, formatInstant } from '../shared/calendar'
import { formatBdt, formatCount, toHundredths } from '../shared/money'
import { countOfCompanies, formatDuration } from './describe'
import type { DiscountCode } from './discountCode'
import type { CodeTerms } from './fields'
import { stateOf, type CodeState } from './state'

function describeAudience({ companies = [], discount_number_cap: cap }: Partial<CodeTerms>): string | undefined {
  if (companies.length > 0) {
    const listed = `${formatCount(companies.length)} listed ${companies.length === 1 ? 'company' : 'companies'}`
    return cap && cap < companies.length ? `for the first ${formatCount(cap)} of ${listed}` : `for ${listed}`
  }
  if (!cap) return undefined
  return cap === 1 ? 'for one company' : `for the first ${countOfCompanies(cap)}`
}

/** A recurring discount made by API need not have a number of invoices. */
const isOpenEnded = (terms: Partial<CodeTerms>): boolean =>
  terms.discount_type === 'introductory_period' && terms.duration_value === null

function describeUses(uses: number): string {
  if (uses === 1) return 'once each'
  return uses === 2 ? 'twice each' : `${formatCount(uses)} times each`
}

/** The terms in one sentence, leaving out those not known yet. Undefined until there is a discount to describe. */
export function summarise(terms: Partial<DiscountCode>, timeZone = DEFAULT_TIME_ZONE): string | undefined {
  const { discount_value: value, discount_amount_cap: cap, expiration_date: expiration } = terms
  if (!value || !terms.discount_amount_type) return undefined
  const isFixed = terms.discount_amount_type === 'fixed'
  const duration = isOpenEnded(terms) ? 'every invoice' : formatDuration(terms)
  return [
    `${isFixed ? formatBdt(value) : `${value}%`} off${duration ? ` for ${duration}` : ''}`,
    !isFixed && cap && `up to ${formatBdt(cap)}${duration ? ' an invoice' : ''}`,
    terms.min_order_amount && `on orders from ${formatBdt(terms.min_order_amount)}`,
    describeAudience(terms),
    terms.source !== 'api' && terms.single_use_cap && describeUses(terms.single_use_cap),
    terms.start_date && `from ${formatDate(terms.start_date)}`,
    expiration && `until ${formatDate(expiration)}`,
    terms.end_time && `until ${formatInstant(terms.end_time, timeZone)}`,
    expiration === null && !terms.end_time && 'with no end date',
  ]
    .filter(Boolean)
    .join(', ')
}

export type MostCost =
  | { kind: 'unknown' }
  | { kind: 'unbounded'; because: string }
  | { kind: 'bounded'; poisha: bigint; assumesMonthlyInvoices: boolean }

/** What so many codes would give away if every allowed use took the largest discount. */
export function mostCost(terms: Partial<CodeTerms>, codes = 1): MostCost {
  const perInvoice = terms.discount_amount_type === 'fixed' ? terms.discount_value : terms.discount_amount_cap
  if (isOpenEnded(terms)) return { kind: 'unbounded', because: 'there is no limit on the number of invoices' }
  if (perInvoice === null && terms.discount_value)
    return { kind: 'unbounded', because: 'with no amount cap, the discount grows with the invoice' }

  const { discount_number_cap: cap, single_use_cap: uses, companies = [] } = terms
  const invoices = terms.discount_type === 'introductory_period' ? terms.duration_value : 1
  if (!terms.discount_value || !perInvoice || !cap || !uses || !invoices) return { kind: 'unknown' }

  const factors = [toHundredths(perInvoice), Math.min(cap, companies.length || cap), uses, invoices, codes]
  return {
    kind: 'bounded',
    poisha: factors.reduce((product, factor) => product * BigInt(Math.ceil(factor)), 1n),
    assumesMonthlyInvoices: terms.duration_type === 'months',
  }
}

/** Why a code is in the state that it is in. */
export function explainState(code: DiscountCode, today: string): string {
  const explanations: Record<CodeState, () => string> = {
    inactive: () => 'It has been deactivated, so no company can redeem it.',
    expired: () =>
      `It expired on ${formatDate(code.expiration_date ?? today)}. A later expiration date would revive it.`,
    used_up: () =>
      `It has reached its cap of ${countOfCompanies(code.discount_number_cap)}. A higher cap would revive it.`,
    scheduled: () => `It can be redeemed from ${formatDate(code.start_date ?? today)}.`,
    active: () => 'It can be redeemed now.',
  }
  if (code.source === 'api') return 'It was made by API for one order, and cannot be redeemed by typing it.'
  return explanations[stateOf(code, today)]()
}
