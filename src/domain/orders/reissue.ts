// What pricing does differently for an order that replaces another, and takes over its redemptions.
import { combines, type Candidate } from './combining'
import type { PricedDiscount, PricedOrder } from './pricedOrder'
import { amountOf } from './pricing'
import type { ExistingRedemption, OrderToPrice, PricingContext } from './pricingContext'
import { missesMinimum } from './refusals'

/** Those that are taken over come first. The company's other discounts may join them, and never push one out. */
export function besideTakenOver(
  candidates: readonly Candidate[],
  redemptions: readonly ExistingRedemption[],
): Candidate[] {
  const takenOver = redemptions.filter((redemption) => redemption.takenOver)
  const kept = candidates.filter((candidate) => takenOver.some((one) => one.redemptionId === candidate.redemptionId))
  // An order has a code only once, and it may carry a redemption that takes nothing off.
  const canJoin = ({ offer }: Candidate): boolean =>
    kept.every((one) => combines(one.offer, offer)) && takenOver.every((one) => one.offer.codeId !== offer.codeId)
  return candidates.filter((candidate) => kept.includes(candidate) || canJoin(candidate))
}

const isOn = ({ discounts }: PricedOrder, { redemptionId }: ExistingRedemption): boolean =>
  discounts.some((discount) => discount.redemptionId === redemptionId)

/** A code that was typed on 2000 with a minimum of 2000 would not have been accepted on 500. */
const fallsBelowMinimum = ({ lines }: OrderToPrice, { offer, takenOver }: ExistingRedemption): boolean =>
  takenOver?.madeIt === true && amountOf(lines) < takenOver.orderPoisha && missesMinimum(offer, lines)

/**
 * A redemption that the old order made passes to the new one even if it takes nothing off, as on a free trial. One that
 * was only held, and that a better code replaces, is let go instead, so that the company keeps the use.
 */
function carried(order: OrderToPrice, priced: PricedOrder, redemption: ExistingRedemption): PricedDiscount | [] {
  const { offer, redemptionId, takenOver } = redemption
  const isReplaced = priced.skipped.some((skip) => skip.redemptionId === redemptionId && skip.reason === 'replaced')
  if (!takenOver?.madeIt || isOn(priced, redemption) || (takenOver.isHeld && isReplaced)) return []
  return { offer, redemptionId, months: 0, discountPoisha: 0, shares: order.lines.map(() => 0), spends: false }
}

/** Takes the ordinary pricing as `price`. */
export function priceReissue(
  order: OrderToPrice,
  context: PricingContext,
  price: (context: PricingContext) => PricedOrder,
): PricedOrder {
  const withAll = price(context)
  const tooSmall = context.redemptions.filter((one) => isOn(withAll, one) && fallsBelowMinimum(order, one))
  const redemptions = context.redemptions.filter((one) => !tooSmall.includes(one))
  const priced = tooSmall.length > 0 ? price({ ...context, redemptions }) : withAll
  return {
    ...priced,
    discounts: [...priced.discounts, ...redemptions.flatMap((one) => carried(order, priced, one))],
    refused: [
      ...tooSmall.map(({ offer }) => ({ code: offer.code, reason: 'below_minimum' as const, offer })),
      ...priced.refused,
    ],
  }
}
