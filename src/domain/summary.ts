import { formatDate } from './calendar'
import type { CodeTerms } from './discountCode'
import { countOfCompanies, formatDuration } from './format'
import { formatBdt, formatCount, toHundredths } from './money'

function describeAudience({ companies = [], discount_number_cap: cap }: Partial<CodeTerms>): string | undefined {
  if (companies.length > 0) {
    const listed = `${formatCount(companies.length)} listed ${companies.length === 1 ? 'company' : 'companies'}`
    return cap && cap < companies.length ? `for the first ${formatCount(cap)} of ${listed}` : `for ${listed}`
  }
  if (!cap) return undefined
  return cap === 1 ? 'for the first company' : `for the first ${countOfCompanies(cap)}`
}

function describeUses(uses: number): string {
  if (uses === 1) return 'once each'
  return uses === 2 ? 'twice each' : `${formatCount(uses)} times each`
}

/** The terms in one sentence, leaving out those not known yet. Undefined until there is a discount to describe. */
export function summarise(terms: Partial<CodeTerms>): string | undefined {
  const { discount_value: value, discount_amount_cap: cap, expiration_date: expiration } = terms
  if (!value || !terms.discount_amount_type) return undefined
  const isFixed = terms.discount_amount_type === 'fixed'
  const duration = formatDuration(terms)
  return [
    `${isFixed ? formatBdt(value) : `${value}%`} off${duration ? ` for ${duration}` : ''}`,
    !isFixed && cap && `up to ${formatBdt(cap)}${duration ? ' an invoice' : ''}`,
    terms.min_order_amount && `on orders from ${formatBdt(terms.min_order_amount)}`,
    describeAudience(terms),
    terms.single_use_cap && describeUses(terms.single_use_cap),
    terms.start_date && `from ${formatDate(terms.start_date)}`,
    expiration && `until ${formatDate(expiration)}`,
    expiration === null && 'with no end date',
  ]
    .filter(Boolean)
    .join(', ')
}

export type MostCost =
  { kind: 'unknown' } | { kind: 'unbounded' } | { kind: 'bounded'; poisha: bigint; assumesMonthlyInvoices: boolean }

/** What the code would give away if every allowed use took the largest discount. */
export function mostCost(terms: Partial<CodeTerms>): MostCost {
  const perInvoice = terms.discount_amount_type === 'fixed' ? terms.discount_value : terms.discount_amount_cap
  if (perInvoice === null && terms.discount_value) return { kind: 'unbounded' }

  const { discount_number_cap: cap, single_use_cap: uses, companies = [] } = terms
  const invoices = terms.discount_type === 'introductory_period' ? terms.duration_value : 1
  if (!terms.discount_value || !perInvoice || !cap || !uses || !invoices) return { kind: 'unknown' }

  const factors = [toHundredths(perInvoice), Math.min(cap, companies.length || cap), uses, invoices]
  return {
    kind: 'bounded',
    poisha: factors.reduce((product, factor) => product * BigInt(Math.ceil(factor)), 1n),
    assumesMonthlyInvoices: terms.duration_type === 'months',
  }
}
