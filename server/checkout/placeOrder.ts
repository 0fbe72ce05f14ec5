// What every route that prices an order calls.
import type { PricedOrder } from '@/domain/orders/pricedOrder'
import { priceOrder } from '@/domain/orders/priceOrder'
import type { AppContext } from '../context'
import type { Row } from '../db/tables'
import { HttpError } from '../HttpError'
import { readCodesToPrice } from '../orderStore/companyCodes'
import { lockCompany } from '../orderStore/locks'
import type { OrderRecord } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import { recordRefusals } from '../refusals/refusalLog'
import { codeForDiscount, withApiCode } from './apiDiscount'
import { findCycle } from './billingCycle'
import { replayOrThrow, type FingerprintOf, type PlacedOrder } from './idempotentReplay'
import { loadPricingContext } from './loadPricingContext'
import { queueOrder } from './orderQueue'
import { placeTogether } from './placeTogether'
import { CodesRefused } from './refusals'
import { requestToReissue } from './reissueRequest'
import { codesFor } from './relevantCodes'
import { loadRunning } from './runningRedemptions'

/** A reissue has a transaction to itself, and so does not wait in the queue. */
const reissue = (ctx: AppContext, sent: OrderRequest): Promise<OrderRecord> =>
  ctx.db.write(async (tx) => {
    await lockCompany(ctx, tx, String(sent.companyId))
    const [outcome] = await placeTogether(ctx.db, tx, [{ ctx, request: await requestToReissue(ctx, tx, sent) }])
    if (outcome instanceof HttpError) throw outcome
    return outcome as OrderRecord
  }, 'short')

/** Prices and stores an order, in `placeTogether`. A repeat gets the order that was stored the first time. */
export async function placeOrder(
  ctx: AppContext,
  request: OrderRequest,
  fingerprintOf?: FingerprintOf,
): Promise<PlacedOrder> {
  try {
    return { record: await (request.replaces ? reissue(ctx, request) : queueOrder({ ctx, request })), isRepeat: false }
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
