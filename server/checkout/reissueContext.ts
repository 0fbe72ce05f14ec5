// A reissue is priced as if the order that it replaces had never been placed, except that it keeps that order's discounts.
import type { BilledOrder } from '@/domain/orders/monthsHad'
import { firstDayOf } from '@/domain/orders/periods'
import { amountOf, sum } from '@/domain/orders/pricing'
import { withHolds, type ExistingRedemption, type OwnHold, type PricingContext } from '@/domain/orders/pricingContext'
import type { Sql } from '../db/database'
import type { Row } from '../db/tables'
import { isImported, periodOf, progressOf, replacedRedemptionIds } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import type { StoredOrder } from '../orderStore/orderStore'
import { startsAsBefore, withInvoiceBack } from '../orderStore/voidRecords'
import { loadCycleUsage } from './billingCycle'
import type { RunningRedemption } from './pendingOrder'
import { notReplaceable } from './refusals'

interface Reissue {
  request: OrderRequest
  old: StoredOrder
  /** The company's live holds, other than the old order. */
  otherHolds: readonly OwnHold[]
}

/** What the old order's mid-cycle orders have taken of a cap that they share with it. */
async function loadCapTaken(from: Sql, reissue: Reissue, { offer, redemptionId }: ExistingRedemption): Promise<number> {
  const { request, old, otherHolds } = reissue
  if (offer.capPoisha === null || request.isMidCycle || !startsAsBefore(old.order, request)) return 0
  const { givenPoisha, holdIds } = await loadCycleUsage(from, request, old.order, redemptionId)
  const held = otherHolds.filter((hold) => hold.redemptionId === redemptionId && holdIds.includes(hold.holdId))
  return givenPoisha + sum(held.map(({ discountPoisha }) => discountPoisha))
}

function withoutOrder(billed: readonly BilledOrder[], order: Row<'orders'>): BilledOrder[] {
  const day = firstDayOf(periodOf(order))
  const place = billed.findIndex(
    (one) =>
      firstDayOf(one) === day &&
      one.periodMonths === order.period_months &&
      one.subscriptionId === order.subscription_id,
  )
  return billed.filter((_, index) => index !== place)
}

async function asTakenOver(
  from: Sql,
  reissue: Reissue,
  existing: ExistingRedemption,
  row: Row<'redemptions'>,
  discount: Row<'order_discounts'>,
): Promise<ExistingRedemption> {
  const { request, old } = reissue
  const keepsStart = startsAsBefore(old.order, request)
  const gaveSomething = discount.discount_poisha > 0
  const isSamePeriod = keepsStart && request.periodMonths === old.order.period_months
  const progress = progressOf(withInvoiceBack(row, discount, keepsStart))
  const wasSpent = progress.invoices < row.invoices
  const isSmaller = amountOf(request.lines) < old.order.amount_poisha
  return {
    ...existing,
    progress,
    billed: wasSpent && existing.billed ? withoutOrder(existing.billed, old.order) : existing.billed,
    // Ending a discount stops later invoices, and takes nothing from one that it has reduced.
    stoppedAs: gaveSomething || row.status === 'held' ? undefined : existing.stoppedAs,
    awaitsMinimum: isSmaller && row.order_pk === null && progress.invoices === 0 && !isImported(row),
    takenOver: {
      madeIt: discount.is_claim === 1,
      isHeld: row.status === 'held',
      months: gaveSomething && isSamePeriod ? discount.covered_months : null,
      orderPoisha: old.order.amount_poisha,
      capTakenPoisha: await loadCapTaken(from, reissue, existing),
    },
  }
}

export async function withReplacedOrder(
  from: Sql,
  request: OrderRequest,
  old: StoredOrder,
  context: PricingContext,
  running: readonly RunningRedemption[],
): Promise<PricingContext> {
  const isHold = old.order.status === 'held'
  const oldHolds = context.ownHolds.filter(({ holdId }) => holdId === old.order.id)
  // Whether a hold is live is certain only once its codes are locked.
  if (isHold && oldHolds.length < old.discounts.length) throw notReplaceable(`Order ${old.order.order_id} has lapsed.`)

  const reissue = { request, old, otherHolds: context.ownHolds.filter((hold) => !oldHolds.includes(hold)) }
  const dueToEnd = isHold ? replacedRedemptionIds(old.order) : []
  const redemptions: ExistingRedemption[] = []
  for (const existing of context.redemptions) {
    const row = running.find(({ redemption }) => redemption.id === existing.redemptionId)?.redemption
    const discount = old.discounts.find(({ redemption_id }) => redemption_id === existing.redemptionId)
    if (row && discount) redemptions.push(await asTakenOver(from, reissue, existing, row, discount))
    else redemptions.push(dueToEnd.includes(existing.redemptionId) ? { ...existing, stoppedAs: 'replaced' } : existing)
  }
  // The codes that a replaced hold passes on count against new ones for good: unlike other holds, it cannot give way.
  const { newCodes } = withHolds({ newCodes: context.newCodes, redemptions: [], ownHolds: [] }, oldHolds)
  return { ...context, newCodes, redemptions, ownHolds: reissue.otherHolds }
}
