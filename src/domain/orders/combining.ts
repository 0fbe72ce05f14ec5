// Which discounts may share one order, and which new codes its budget and its other discounts leave room for.
import type { Offer } from './offer'
import { applyDiscounts, sum, type Shares } from './pricing'
import { exceedsBudget, type RefusalReason, type Taken } from './refusals'
import type { OrderToPrice } from './pricingContext'

export interface Candidate {
  offer: Offer
  months: number
  /** Null for a redemption that this order would make. */
  redemptionId: number | null
}

export interface NewCandidate extends Candidate {
  taken: Taken
}

export interface Refusal {
  code: string
  reason: RefusalReason
  offer?: Offer
}

export const apply = <C extends Candidate>(order: OrderToPrice, candidates: readonly C[]): (C & Shares)[] =>
  applyDiscounts(order.lines, candidates, order.periodMonths)

export const totalOff = (discounts: readonly Shares[]): number =>
  sum(discounts.map(({ discountPoisha }) => discountPoisha))

/** The combinable ones together, or any single other one: whichever gives more. Takes them oldest first, which wins a tie. */
export function bestOf<C extends Candidate>(order: OrderToPrice, candidates: readonly C[]): readonly C[] {
  if (candidates.length < 2) return candidates
  const together: C[] = []
  const choices = new Set<C[]>()
  for (const candidate of candidates) {
    const { isCombinable, codeId } = candidate.offer
    if (!isCombinable) choices.add([candidate])
    // A company may have redeemed one code twice, but an order gets it once.
    else if (!together.some(({ offer }) => offer.codeId === codeId)) {
      together.push(candidate)
      choices.add(together)
    }
  }
  return [...choices].reduce((best, next) =>
    totalOff(apply(order, next)) > totalOff(apply(order, best)) ? next : best,
  )
}

export const combines = (a: Offer, b: Offer): boolean => a.isCombinable && b.isCombinable && a.codeId !== b.codeId

/**
 * Which new codes may join the running discounts. Refusing one changes what the rest take off, so the rest are then
 * checked again.
 */
export function admit(
  order: OrderToPrice,
  running: readonly Candidate[],
  requested: readonly NewCandidate[],
): { admitted: readonly Candidate[]; refused: Refusal[] } {
  const combinable = bestOf(
    order,
    requested.filter(({ offer }) => running.every((other) => combines(offer, other.offer))),
  )
  const priced = apply(order, [...running, ...combinable])
  const overBudget = requested.find((candidate) => {
    const { offer, taken } = candidate
    const [discount] = combinable.includes(candidate)
      ? priced.filter((other) => other.offer === offer)
      : apply(order, [candidate])
    return exceedsBudget(offer, taken, discount?.discountPoisha ?? 0)
  })
  const refuse = ({ offer }: Candidate, reason: RefusalReason): Refusal => ({ code: offer.code, reason, offer })
  if (!overBudget) {
    const leftOut = requested.filter((candidate) => !combinable.includes(candidate))
    return { admitted: combinable, refused: leftOut.map((candidate) => refuse(candidate, 'not_combinable')) }
  }
  const { admitted, refused } = admit(
    order,
    running,
    requested.filter((candidate) => candidate !== overBudget),
  )
  return { admitted, refused: [refuse(overBudget, 'budget_spent'), ...refused] }
}

/**
 * For `replace_running`: the running discounts that the new codes cannot combine with. A code that is refused for
 * another reason, such as its budget, replaces nothing.
 */
export function inTheWayOf(
  order: OrderToPrice,
  requested: readonly NewCandidate[],
  existing: readonly Candidate[],
): readonly Candidate[] {
  const winners = bestOf(order, requested)
  const inTheWay = existing.filter(({ offer }) => winners.some((winner) => !combines(winner.offer, offer)))
  const staying = existing.filter((candidate) => !inTheWay.includes(candidate))
  const [refusal] = admit(order, bestOf(order, staying), winners).refused
  if (!refusal) return inTheWay
  const others = requested.filter(({ offer }) => offer !== refusal.offer)
  return inTheWayOf(order, others, existing)
}
