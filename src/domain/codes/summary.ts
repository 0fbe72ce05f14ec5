import { bdt, messagesOf, type Localizable, type Message } from '../../i18n/message'
import english from '../../locales/en/summary'
import { DEFAULT_TIME_ZONE } from '../shared/calendar'
import { toHundredths } from '../shared/money'
import { describeDuration, describePercentage, describeTerm } from './describe'
import type { DiscountCode } from './discountCode'
import { TERM_FIELDS, fieldLabel, type CodeTerms, type TermField } from './fields'
import { stateOf } from './state'

const message = messagesOf(english)

/** The summary describes the offer, which customers may be shown. Only these fields are part of it. */
const IN_SUMMARY: readonly TermField[] = [
  'discount_amount_type',
  'discount_value',
  'discount_amount_cap',
  'duration_type',
  'duration_value',
  'min_order_amount',
  'companies',
  'discount_number_cap',
  'single_use_cap',
  'start_date',
  'expiration_date',
  'plans',
  'first_order_only',
  'budget_amount',
  'combinable',
]
/** These have places of their own on a code's page. */
const SHOWN_ELSEWHERE: readonly TermField[] = ['name', 'discount_code', 'discount_type', 'status']
/** A code's page lists every other field under the summary. So a new field shows there, and stays out of the offer. */
const LISTED = TERM_FIELDS.filter((field) => !IN_SUMMARY.includes(field) && !SHOWN_ELSEWHERE.includes(field))

export type Fact = { label: Message; text: Localizable }

const isSet = (value: unknown): boolean =>
  typeof value === 'object'
    ? Object.keys(value ?? {}).length > 0
    : value !== undefined && value !== '' && value !== false

const factsOf = (terms: Partial<CodeTerms>, fields: readonly TermField[]): Fact[] =>
  fields
    .filter((field) => isSet(terms[field]))
    .map((field) => ({ label: fieldLabel(field), text: describeTerm(field, terms[field]) }))

const MOST_PLANS_NAMED = 5

export const factsBesideSummary = (terms: CodeTerms): Fact[] =>
  factsOf(terms, (terms.plans?.length ?? 0) > MOST_PLANS_NAMED ? ['plans', ...LISTED] : LISTED)

/** A recurring discount made by API need not have a number of invoices. */
const isOpenEnded = (terms: Partial<CodeTerms>): boolean =>
  terms.discount_type === 'introductory_period' && terms.duration_value === null

function describePlans(plans: string[]): Message {
  return plans.length > MOST_PLANS_NAMED
    ? message('summary.manyPlans', { total: plans.length, plans: plans.slice(0, MOST_PLANS_NAMED) })
    : message('summary.plans', { count: plans.length, plans })
}

function describeOffer(terms: Partial<CodeTerms>, value: number): Message[] {
  const { discount_amount_cap: cap, min_order_amount: minimum } = terms
  const isFixed = terms.discount_amount_type === 'fixed'
  const amount = isFixed ? bdt(value) : describePercentage(value)
  const duration = describeDuration(terms)
  const clauses = [
    duration
      ? message('summary.offFor', { amount, duration })
      : message(isOpenEnded(terms) ? 'summary.offAlways' : 'summary.off', { amount }),
  ]
  if (!isFixed && cap)
    clauses.push(message(duration || isOpenEnded(terms) ? 'summary.capEachInvoice' : 'summary.cap', { cap: bdt(cap) }))
  if (minimum) clauses.push(message('summary.minimum', { amount: bdt(minimum) }))
  if (terms.plans?.length) clauses.push(describePlans(terms.plans))
  if (terms.first_order_only) clauses.push(message(duration ? 'summary.firstOrder' : 'summary.firstOrderOnce'))
  return clauses
}

/** The offer is a value of the message, because Bengali says whom it is for first. */
function withAudience(
  offer: Localizable,
  { companies = [], discount_number_cap: cap }: Partial<CodeTerms>,
): Localizable {
  const listed = companies.length
  if (cap && cap < listed) return message('summary.forFirstListed', { offer, cap, listed })
  if (listed > 0) return message('summary.forListed', { offer, count: listed })
  return cap ? message('summary.forFirst', { offer, count: cap }) : offer
}

function describePeriod(terms: Partial<DiscountCode>, timeZone: string): Message[] {
  const { start_date: firstDay, expiration_date: lastDay, end_time: instant } = terms
  const start = firstDay && { date: firstDay }
  const ends = [...(lastDay ? [{ date: lastDay }] : []), ...(instant ? [{ instant, timeZone }] : [])]
  const clauses = ends.map((end, index) =>
    start && index === 0 ? message('summary.between', { start, end }) : message('summary.until', { end }),
  )
  if (start && ends.length === 0) clauses.push(message('summary.from', { start }))
  if (lastDay === null && !instant) clauses.push(message('summary.noEnd'))
  return clauses
}

/** The terms in one sentence, leaving out those not known yet. Undefined until there is a discount to describe. */
export function summarise(terms: Partial<DiscountCode>, timeZone = DEFAULT_TIME_ZONE): Localizable | undefined {
  const { discount_value: value, single_use_cap: uses } = terms
  if (!value || !terms.discount_amount_type) return undefined
  return [
    withAudience(describeOffer(terms, value), terms),
    ...(uses && terms.source !== 'api' ? [message('summary.uses', { count: uses })] : []),
    ...describePeriod(terms, timeZone),
    ...(terms.budget_amount ? [message('summary.budget', { budget: bdt(terms.budget_amount) })] : []),
    ...(terms.combinable ? [message('summary.combinable')] : []),
  ]
}

export type MostCost =
  | { kind: 'unknown' }
  | { kind: 'unbounded'; warning: Message }
  | { kind: 'bounded'; poisha: bigint; assumesMonthlyInvoices: boolean; isSetByBudget: boolean }

/**
 * What so many codes would give away if every allowed use took the largest discount. A budget limits only the orders
 * that redeem a code, so a figure that `isSetByBudget` takes each of those to be paid, and its renewals to be no larger.
 */
export function mostCost(terms: Partial<DiscountCode>, codes = 1): MostCost {
  const perInvoice = terms.discount_amount_type === 'fixed' ? terms.discount_value : terms.discount_amount_cap
  if (isOpenEnded(terms)) return { kind: 'unbounded', warning: message('cost.endless') }
  if (perInvoice === null && terms.discount_value && !terms.budget_amount)
    return { kind: 'unbounded', warning: message('cost.uncapped') }

  const { discount_number_cap: cap, single_use_cap: uses, companies = [] } = terms
  const invoices = terms.discount_type === 'introductory_period' ? terms.duration_value : 1
  if (!terms.discount_value || (!perInvoice && !terms.budget_amount) || !cap || !uses || !invoices)
    return { kind: 'unknown' }

  const product = (...factors: number[]): bigint => factors.reduce((all, factor) => all * BigInt(Math.ceil(factor)), 1n)
  const mostOnFirstInvoices = perInvoice
    ? product(toHundredths(perInvoice), Math.min(cap, companies.length || cap), uses)
    : undefined
  const budget = product(toHundredths(terms.budget_amount ?? 0))
  const isSetByBudget = mostOnFirstInvoices === undefined || (budget > 0n && budget < mostOnFirstInvoices)
  const most = (isSetByBudget ? budget : mostOnFirstInvoices) * product(invoices, codes)
  // A budget can be lowered below what has been given.
  const given = product(toHundredths(terms.given_amount ?? 0))
  return {
    kind: 'bounded',
    poisha: given > most ? given : most,
    isSetByBudget,
    assumesMonthlyInvoices: terms.duration_type === 'months',
  }
}

/** Why a code is in the state that it is in. */
export function explainState(code: DiscountCode, today: string): Message {
  if (code.source === 'api') return message('why.api')
  const state = stateOf(code, today)
  if (state === 'used_up' && code.budget_amount && (code.usage_count ?? 0) < code.discount_number_cap)
    return message('why.budgetSpent', { budget: bdt(code.budget_amount) })
  if (state === 'active' && code.is_held) return message('why.activeWithHolds')
  const date = (state === 'scheduled' ? code.start_date : code.expiration_date) ?? today
  return message(`why.${state}`, { date: { date }, count: code.discount_number_cap })
}
