import { messagesOf, poisha, type Message } from '../../i18n/message'
import refusals from '../../locales/en/refusals'
import { companyKey } from '../codes/companies'
import type { CompanyId } from '../codes/fields'
import { exceedsBatchLimit, type BatchTaken } from './batchLimit'
import type { Offer } from './offer'
import { amountOf, coversLine, type Line } from './pricing'

/** Why a code cannot be redeemed, in the order in which they are checked. */
export const REFUSAL_REASONS = [
  'not_found',
  'inactive',
  'not_started',
  'expired',
  'company_not_allowed',
  'not_first_order',
  'plan_not_allowed',
  'below_minimum',
  'company_limit_reached',
  'batch_limit_reached',
  'code_exhausted',
  'budget_spent',
  'not_combinable',
] as const

/** Why a discount that a company has takes nothing off one order. */
export const SKIP_REASONS = [
  'ended',
  'cancelled',
  'voided',
  'not_started',
  'plan_not_allowed',
  'below_minimum',
  'mid_cycle',
  'not_combinable',
  'nothing_to_discount',
  'replaced',
] as const

export type RefusalReason = (typeof REFUSAL_REASONS)[number]
export type SkipReason = (typeof SKIP_REASONS)[number]

/** How much of a code is taken, by applied orders and live holds together. */
export interface Taken {
  /** By the company that asks. */
  uses: number
  /** Other companies. It matters only while `uses` is 0. */
  companies: number
  poisha: number
  /** Only for a code whose batch has a limit. */
  batch?: BatchTaken
}

export interface Redeemer {
  companyId: CompanyId
  isFirstOrder: boolean
  /** Left out for a redemption made with no order. Plans and the minimum then wait for one. */
  lines?: readonly Line[]
}

export const missesPlans = (offer: Offer, lines: readonly Line[]): boolean =>
  !lines.some((line) => coversLine(offer, line))

export const missesMinimum = (offer: Offer, lines: readonly Line[]): boolean =>
  amountOf(lines) < (offer.minimumPoisha ?? 0)

/** A budget with nothing left also refuses a redemption that takes nothing yet, such as one on a free trial. */
export const exceedsBudget = ({ budgetPoisha }: Offer, taken: Taken, discountPoisha: number): boolean =>
  budgetPoisha !== null && taken.poisha + Math.max(discountPoisha, 1) > budgetPoisha

/** The first reason to refuse the code, of those that do not depend on the order's price. `admit` in combining.ts checks the rest. */
export function findRefusalReason(offer: Offer, taken: Taken, redeemer: Redeemer, today: string): RefusalReason | null {
  const { companyId, isFirstOrder, lines } = redeemer
  if (!offer.isActive) return 'inactive'
  if (offer.startDate && today < offer.startDate) return 'not_started'
  if (offer.expirationDate && today > offer.expirationDate) return 'expired'
  if (offer.companies.length > 0 && !offer.companies.map(companyKey).includes(companyKey(companyId)))
    return 'company_not_allowed'
  if (offer.isFirstOrderOnly && !isFirstOrder) return 'not_first_order'
  if (lines && missesPlans(offer, lines)) return 'plan_not_allowed'
  if (lines && missesMinimum(offer, lines)) return 'below_minimum'
  if (taken.uses >= offer.usesPerCompany) return 'company_limit_reached'
  if (taken.batch && exceedsBatchLimit(offer.codeId, taken.batch)) return 'batch_limit_reached'
  // A company that is already counted keeps its remaining uses.
  if (taken.uses === 0 && taken.companies >= offer.companyCap) return 'code_exhausted'
  return exceedsBudget(offer, taken, 0) ? 'budget_spent' : null
}

const message = messagesOf(refusals)

export function refusalMessage(reason: RefusalReason | null, offer?: Offer): Message {
  if (!reason || !offer) return message(`refusal.${reason ?? 'none'}`)
  return message(`refusal.${reason}`, {
    start: offer.startDate ? { date: offer.startDate } : '',
    expiration: offer.expirationDate ? { date: offer.expirationDate } : '',
    minimum: poisha(offer.minimumPoisha ?? 0),
    uses: offer.usesPerCompany,
    count: offer.companyCap,
  })
}

export const skipMessage = (reason: SkipReason): Message => message(`skipped.${reason}`)
