// Which discounts an order gets, and what each takes off. Every route and the panel ask this.
import { admit, apply, bestOf, totalOff, type Candidate, type NewCandidate, type Refusal } from './combining'
import { withCodesOfBatch, type BatchCode } from './batchLimit'
import { billingOf, monthsHadApartFrom } from './monthsHad'
import { UNSPENT, endsBefore, firstDayOf, isBeforeStart, monthsCovered, type Clock } from './periods'
import { amountOf, type Shares } from './pricing'
import { missesMinimum, missesPlans, findRefusalReason, type SkipReason } from './refusals'
import { withHolds, type ExistingRedemption, type OrderToPrice, type PricingContext } from './pricingContext'

export interface PricedDiscount extends Candidate, Shares {
  /** Whether it uses up one of the discount's invoices. */
  spends: boolean
}

export interface Skip {
  code: string
  reason: SkipReason
  redemptionId: number
}

export interface PricedOrder {
  amountPoisha: number
  discountPoisha: number
  /** In the order applied. A new redemption is here even when it takes nothing off. */
  discounts: PricedDiscount[]
  /** New codes that cannot be redeemed. */
  refused: Refusal[]
  /** Existing redemptions that this order gets nothing from. */
  skipped: Skip[]
  /** The company's own holds that must lapse for this price. */
  displacedHolds: number[]
}

/** What the calendar covers of an ordinary order, within the months that its subscription has not had yet. */
function ordinaryMonths({ offer, progress, billed }: ExistingRedemption, order: OrderToPrice, clock: Clock): number {
  const covered = monthsCovered(offer, progress, order, clock)
  if (offer.months === null || !billed) return covered
  const had = monthsHadApartFrom(order, billingOf(billed, order.subscriptionId ?? null))
  return Math.max(0, Math.min(covered, offer.months - had))
}

/** A mid-cycle order follows the ordinary one, also past the discount's end, unless that one was covered only in part. */
function monthsFor(redemption: ExistingRedemption, order: OrderToPrice, clock: Clock): number {
  const { offer, progress, cycle } = redemption
  if (!cycle) return ordinaryMonths(redemption, order, clock)
  const inTime = { ...offer, invoices: Infinity }
  const covered = Math.min(cycle.coveredMonths, monthsCovered(inTime, progress, cycle, clock))
  const wasWhole = cycle.periodMonths === 1 || covered === cycle.periodMonths
  return wasWhole ? order.periodMonths : monthsCovered(inTime, progress, order, clock)
}

function candidateOf(redemption: ExistingRedemption, order: OrderToPrice, clock: Clock): Candidate | SkipReason {
  const { offer, progress, cycle, redemptionId } = redemption
  if (redemption.stoppedAs) return redemption.stoppedAs
  const months = monthsFor(redemption, order, clock)
  if (months === 0) return 'ended'
  // One that was imported with its end had started before any order here.
  const start = offer.months !== null && !progress.endsOn && progress.startsOn
  if (start && isBeforeStart(firstDayOf(order), start)) return 'not_started'
  if (redemption.givenOn && endsBefore(order, redemption.givenOn)) return 'not_started'
  if (missesPlans(offer, order.lines)) return 'plan_not_allowed'
  if (redemption.awaitsMinimum && missesMinimum(offer, order.lines)) return 'below_minimum'
  if (!cycle) return { offer, months, redemptionId }
  if (offer.isFixed) return 'mid_cycle'
  const capPoisha = offer.capPoisha === null ? null : Math.max(0, offer.capPoisha - cycle.givenPoisha)
  return { offer: { ...offer, capPoisha }, months, redemptionId }
}

const batchCodeOf = ({ offer, taken }: NewCandidate): BatchCode => ({ codeId: offer.codeId, batchId: taken.batch?.id })

function priceWithoutHolds(order: OrderToPrice, { newCodes, redemptions }: PricingContext, clock: Clock): PricedOrder {
  const refused: Refusal[] = []
  const requested: NewCandidate[] = []
  for (const newCode of newCodes.toSorted((a, b) => (a.code < b.code ? -1 : 1))) {
    if (!newCode.offer) {
      refused.push({ code: newCode.code, reason: 'not_found' })
      continue
    }
    const { code, offer, taken } = newCode
    const reason = findRefusalReason(offer, withCodesOfBatch(taken, requested.map(batchCodeOf)), order, clock.today)
    if (reason) refused.push({ code, reason, offer })
    else requested.push({ offer, taken, months: monthsCovered(offer, UNSPENT, order, clock), redemptionId: null })
  }
  requested.sort((a, b) => a.offer.codeId - b.offer.codeId)

  const verdicts = redemptions
    .toSorted((a, b) => a.redemptionId - b.redemptionId)
    .map((redemption) => ({ redemption, verdict: candidateOf(redemption, order, clock) }))
  const running = bestOf(
    order,
    verdicts.flatMap(({ verdict }) => (typeof verdict === 'string' ? [] : verdict)),
  )
  const admission = admit(order, running, requested)
  // A redemption dated past its end time is still made, and gives nothing.
  const chosen = [...running, ...admission.admitted].map((candidate) =>
    candidate.months > 0 ? candidate : { ...candidate, offer: { ...candidate.offer, value: 0 } },
  )
  const discounts = apply(order, chosen).flatMap(
    ({ offer, months, redemptionId, discountPoisha, shares }): PricedDiscount | [] => {
      const isUsed = discountPoisha > 0 || order.alwaysSpends === true
      if (!isUsed && redemptionId !== null) return []
      return { offer, months, redemptionId, discountPoisha, shares, spends: isUsed && !order.isMidCycle }
    },
  )

  const skipped = verdicts.flatMap(({ redemption: { offer, redemptionId }, verdict }): Skip | [] => {
    if (typeof verdict === 'string') return { code: offer.code, redemptionId, reason: verdict }
    if (discounts.some((discount) => discount.redemptionId === redemptionId)) return []
    return {
      code: offer.code,
      redemptionId,
      reason: running.includes(verdict) ? 'nothing_to_discount' : 'not_combinable',
    }
  })
  return {
    amountPoisha: amountOf(order.lines),
    discountPoisha: totalOff(discounts),
    discounts,
    refused: [...refused, ...admission.refused],
    skipped,
    displacedHolds: [],
  }
}

/**
 * Which discounts an order gets, as text to compare. For a mid-cycle order the amounts count too, since a hold can use
 * up part of the cap.
 */
const outcomeOf = ({ isMidCycle }: OrderToPrice, { discounts, refused }: PricedOrder): string =>
  JSON.stringify([
    discounts.map(({ offer, redemptionId, discountPoisha }) => [
      offer.codeId,
      redemptionId,
      isMidCycle && discountPoisha,
    ]),
    refused.map(({ code, reason }) => [code, reason]),
  ])

/**
 * The company's own unpaid holds count against its limits. But if one is the only thing blocking a discount, it is
 * released, so that a retried payment is not refused. For example, a company holds a single-use code, its payment
 * fails, and it sends a new order with the same code: that order gets the code, and the hold is in `displacedHolds`.
 */
export function priceOrder(order: OrderToPrice, context: PricingContext, clock: Clock): PricedOrder {
  if (context.ownHolds.length === 0) return priceWithoutHolds(order, context, clock)
  let priced = priceWithoutHolds(order, withHolds(context, []), clock)

  const withNoHolds = outcomeOf(order, priced)
  const withAll = priceWithoutHolds(order, withHolds(context, context.ownHolds), clock)
  if (outcomeOf(order, withAll) === withNoHolds) return withAll

  // Newest first, keep each hold that leaves the order the discounts that it would get with none.
  const kept = new Set<number>()
  const displacedHolds: number[] = []
  for (const id of [...new Set(context.ownHolds.map(({ holdId }) => holdId))].sort((a, b) => b - a)) {
    const live = context.ownHolds.filter(({ holdId }) => holdId === id || kept.has(holdId))
    const withThis = priceWithoutHolds(order, withHolds(context, live), clock)
    if (outcomeOf(order, withThis) === withNoHolds) {
      kept.add(id)
      priced = withThis
    } else displacedHolds.push(id)
  }
  return { ...priced, displacedHolds }
}
