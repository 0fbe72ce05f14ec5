// Which discounts an order gets, and what each takes off. Every route and the panel ask this.
import {
  admit,
  apply,
  bestOf,
  inTheWayOf,
  totalOff,
  type Candidate,
  type NewCandidate,
  type Refusal,
} from './combining'
import { withCodesOfBatch, type BatchCode } from './batchLimit'
import { billingOf, monthsHadApartFrom } from './monthsHad'
import { UNSPENT, endsBefore, firstDayOf, isBeforeStart, monthsCovered, type Clock } from './periods'
import type { PricedDiscount, PricedOrder, Skip } from './pricedOrder'
import { amountOf } from './pricing'
import { missesMinimum, missesPlans, findRefusalReason, type SkipReason } from './refusals'
import { withHolds, type ExistingRedemption, type OrderToPrice, type PricingContext } from './pricingContext'
import { besideTakenOver, priceReissue } from './reissue'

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

/** How many of the order's months the discount covers, or why it covers none. */
function monthsOrSkip(redemption: ExistingRedemption, order: OrderToPrice, clock: Clock): number | SkipReason {
  const { offer, progress } = redemption
  const months = monthsFor(redemption, order, clock)
  if (months === 0) return 'ended'
  // One that was imported with its end had started before any order here.
  const start = offer.months !== null && !progress.endsOn && progress.startsOn
  if (start && isBeforeStart(firstDayOf(order), start)) return 'not_started'
  return redemption.givenOn && endsBefore(order, redemption.givenOn) ? 'not_started' : months
}

function candidateOf(redemption: ExistingRedemption, order: OrderToPrice, clock: Clock): Candidate | SkipReason {
  const { offer, cycle, redemptionId, takenOver } = redemption
  if (redemption.stoppedAs) return redemption.stoppedAs
  const months = takenOver?.months ?? monthsOrSkip(redemption, order, clock)
  if (typeof months === 'string') return months
  if (missesPlans(offer, order.lines)) return 'plan_not_allowed'
  if (redemption.awaitsMinimum && missesMinimum(offer, order.lines)) return 'below_minimum'
  if (cycle && offer.isFixed) return 'mid_cycle'
  // An ordinary order and its mid-cycle ones share one cap.
  const capTakenPoisha = cycle?.givenPoisha ?? takenOver?.capTakenPoisha
  if (offer.capPoisha === null || !capTakenPoisha) return { offer, months, redemptionId }
  return { offer: { ...offer, capPoisha: Math.max(0, offer.capPoisha - capTakenPoisha) }, months, redemptionId }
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
  const candidates = verdicts.flatMap(({ verdict }) => (typeof verdict === 'string' ? [] : verdict))
  const replaced = order.replacesRunning ? inTheWayOf(order, requested, candidates) : []
  const staying = replaced.length > 0 ? candidates.filter((one) => !replaced.includes(one)) : candidates
  const running = bestOf(order, order.isReissue ? besideTakenOver(staying, redemptions) : staying)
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
    if (replaced.includes(verdict)) return { code: offer.code, redemptionId, reason: 'replaced' }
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
function priceWithHolds(order: OrderToPrice, context: PricingContext, clock: Clock): PricedOrder {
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

export const priceOrder = (order: OrderToPrice, context: PricingContext, clock: Clock): PricedOrder =>
  order.isReissue
    ? priceReissue(order, context, (asked) => priceWithHolds(order, asked, clock))
    : priceWithHolds(order, context, clock)
