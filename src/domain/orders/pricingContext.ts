// What pricing is given: one order, the codes typed on it, and the redemptions and holds that its company has.
import { withCodesOfBatch } from './batchLimit'
import type { BilledOrder } from './monthsHad'
import type { Offer } from './offer'
import { firstDayOf, type BillingPeriod, type Progress } from './periods'
import type { Line } from './pricing'
import type { Redeemer, Taken } from './refusals'

export interface OrderToPrice extends Redeemer, BillingPeriod {
  lines: readonly Line[]
  subscriptionId?: string | null
  /** A proration or an add-on, which spends nothing. */
  isMidCycle?: boolean
  /** A redemption or a renewal invoice counts as one of its discount's invoices even if that rounds to nothing. */
  alwaysSpends?: boolean
  /** Its new codes win over the running discounts that they cannot combine with. */
  replacesRunning?: boolean
  /** It replaces another order, whose redemptions are `takenOver`. */
  isReissue?: boolean
}

/** A code that the order would newly redeem. It has no offer when there is no such code. */
export type NewCode = { code: string; offer: Offer; taken: Taken } | { code: string; offer?: undefined }

/** A discount that the company has redeemed already. */
export interface ExistingRedemption {
  /** A lower one is older. */
  redemptionId: number
  offer: Offer
  progress: Progress
  /** The company has had it since this day. An order whose period ended before then gets nothing. */
  givenOn?: string
  /** The orders that have spent it. Left out where months go by the calendar alone. */
  billed?: readonly BilledOrder[]
  stoppedAs?: 'cancelled' | 'voided' | 'replaced'
  /** It was given with no order, so no order has been held to its minimum yet. */
  awaitsMinimum?: boolean
  /** For a mid-cycle order: the ordinary order that it adds to, and what this discount has given in that cycle. */
  cycle?: BillingPeriod & { coveredMonths: number; givenPoisha: number; holdIds: readonly number[] }
  takenOver?: TakenOver
}

/** What a redemption was to the order that a reissue replaces. `progress` and `billed` leave that order out. */
export interface TakenOver {
  /** That order made the redemption, and was no renewal of it. */
  madeIt: boolean
  /** That order was a hold, and so the redemption is only held. */
  isHeld: boolean
  /** The months that it covered there. Null if it took nothing off, or if the reissue pays for another period. */
  months: number | null
  orderPoisha: number
  /** By that order's mid-cycle orders. */
  capTakenPoisha: number
}

/** One discount on one of the company's own live holds. */
export interface OwnHold extends BilledOrder {
  /** The held order. A lower one is older. */
  holdId: number
  codeId: number
  batchId?: number | null
  redemptionId: number
  isNewRedemption: boolean
  spends: boolean
  discountPoisha: number
}

export interface PricingContext {
  newCodes: readonly NewCode[]
  redemptions: readonly ExistingRedemption[]
  /** Not yet counted in `taken` or `progress`, since `priceOrder` may release some of them. */
  ownHolds: readonly OwnHold[]
}

/** The context in which only these holds are live, with each of them counted. */
export function withHolds(
  { newCodes, redemptions, ownHolds }: PricingContext,
  holds: readonly OwnHold[],
): PricingContext {
  // A held renewal stays on the budget even if its hold is released, since the company is still owed that discount.
  const onBudget = [...new Set([...holds, ...ownHolds.filter(({ isNewRedemption }) => !isNewRedemption)])]
  const redeeming = holds.filter(({ isNewRedemption }) => isNewRedemption)
  function countOnCode(newCode: NewCode): NewCode {
    if (!newCode.offer) return newCode
    const taken = { ...newCode.taken }
    for (const hold of onBudget.filter(({ codeId }) => codeId === newCode.offer.codeId)) {
      taken.uses += Number(hold.isNewRedemption)
      taken.poisha += hold.discountPoisha
    }
    return { ...newCode, taken: withCodesOfBatch(taken, redeeming) }
  }
  function countOnRedemption(redemption: ExistingRedemption): ExistingRedemption {
    const progress = { ...redemption.progress }
    const spending = holds.filter((hold) => hold.spends && hold.redemptionId === redemption.redemptionId)
    for (const day of spending.map(firstDayOf)) {
      progress.invoices++
      if (progress.startsOn === null || day < progress.startsOn) progress.startsOn = day
    }
    const cycle = redemption.cycle && { ...redemption.cycle }
    for (const { holdId, redemptionId, discountPoisha } of holds)
      if (redemptionId === redemption.redemptionId && cycle?.holdIds.includes(holdId))
        cycle.givenPoisha += discountPoisha
    return { ...redemption, progress, cycle, billed: redemption.billed && [...redemption.billed, ...spending] }
  }
  return { newCodes: newCodes.map(countOnCode), redemptions: redemptions.map(countOnRedemption), ownHolds: [] }
}
