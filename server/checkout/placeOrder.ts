// What every route that prices an order calls.
import { priceOrder, type PricedOrder } from '@/domain/orders/priceOrder'
import type { AppContext } from '../context'
import type { Row } from '../db/tables'
import { readCodesToPrice } from '../orderStore/companyCodes'
import type { OrderRequest } from '../orderStore/orderRequest'
import { recordRefusals } from '../refusals/refusalLog'
import { codeForDiscount, withApiCode } from './apiDiscount'
import { findCycle } from './billingCycle'
import { replayOrThrow, type FingerprintOf, type PlacedOrder } from './idempotentReplay'
import { loadPricingContext } from './loadPricingContext'
import { queueOrder } from './orderQueue'
import { CodesRefused } from './refusals'
import { codesFor } from './relevantCodes'
import { loadRunning } from './runningRedemptions'

/** Prices and stores an order, in `placeTogether`. A repeat gets the order that was stored the first time. */
export async function placeOrder(
  ctx: AppContext,
  request: OrderRequest,
  fingerprintOf?: FingerprintOf,
): Promise<PlacedOrder> {
  try {
    return { record: await queueOrder({ ctx, request }), isRepeat: false }
  } catch (error) {
    return replayOrThrow(ctx, error, request, fingerprintOf).catch((outcome: unknown) => {
      // Only now is it known that this was no repeat.
      if (outcome instanceof CodesRefused) recordRefusals(ctx, request, outcome.refusals)
      throw outcome
    })
  }
}

/** What the order would cost. It loads and prices as `placeTogether` does, and neither locks nor stores. */
export async function previewOrder(
  ctx: AppContext,
  request: OrderRequest,
): Promise<{ priced: PricedOrder; running: Row<'redemptions'>[] }> {
  const { db } = ctx
  const apiCode = request.discount && codeForDiscount(ctx, request.discount, request.companyId)
  const order = { request, cycle: await findCycle(db.lookups, request) }
  const codes = await readCodesToPrice(db, String(request.companyId), codesFor(db, [order]))
  const running = codes.size > 0 ? await loadRunning(db, db.lookups, [order]) : []
  const pricingContext = await loadPricingContext(ctx, db.lookups, order, codes, running)
  const priced = priceOrder(request, apiCode ? withApiCode(pricingContext, apiCode) : pricingContext, ctx)
  return { priced, running: running.map(({ redemption }) => redemption) }
}
