// What every route that prices an order calls.
import { priceOrder, type PricedOrder } from '@/domain/orders/priceOrder'
import type { AppContext } from '../context'
import { ORDER_COLUMNS } from '../db/columns'
import type { Row } from '../db/tables'
import { HttpError } from '../HttpError'
import { readCodes } from '../orderStore/locks'
import type { OrderRecord } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import { orderConflict, readRecord } from '../orderStore/orderStore'
import { codeForDiscount, withApiCode } from './apiDiscount'
import { queueOrder } from './orderQueue'
import { codesFor, cycleOf, readRunning, loadPricingContext } from './loadPricingContext'

/** What the order would be. It locks and stores nothing, so its rows have no ids. */
export async function previewOrder(
  ctx: AppContext,
  request: OrderRequest,
): Promise<{ priced: PricedOrder; running: Row<'redemptions'>[] }> {
  const { db } = ctx
  const made = request.discount && codeForDiscount(ctx, request.discount, request.companyId)
  const order = { request, cycle: await cycleOf(db.lookups, request) }
  const codes = await readCodes(ctx, String(request.companyId), codesFor(db, [order]))
  const running = await readRunning(db, db.lookups, [order], codes)
  const pricingContext = await loadPricingContext(ctx, db.lookups, order, codes, running)
  const priced = priceOrder(request, made ? withApiCode(pricingContext, made) : pricingContext, ctx)
  return { priced, running: running.map(({ redemption }) => redemption) }
}

export interface Placed {
  record: OrderRecord
  isRepeat: boolean
}

/**
 * A repeat is always refused, if only by its order_id, so the earlier order is looked for only after a refusal.
 * Whatever the reason was, the first result outranks it.
 */
export async function repeatOr(
  ctx: AppContext,
  error: unknown,
  request: OrderRequest,
  fingerprintOf = (order: Row<'orders'>): string => order.request,
): Promise<Placed> {
  if (!(error instanceof HttpError)) throw error
  const { lookups } = ctx.db
  const { orderId, fingerprint, confirmedPoisha } = request
  const earlier = await lookups
    .selectFrom('orders')
    .select(ORDER_COLUMNS)
    .where('order_id', '=', orderId)
    .executeTakeFirst()
  if (!earlier) throw error
  const total = earlier.amount_poisha - earlier.discount_poisha
  if (fingerprintOf(earlier) !== fingerprint || (confirmedPoisha ?? total) !== total) throw orderConflict(orderId)
  return { record: await readRecord(ctx, lookups, earlier), isRepeat: true }
}

/** Prices and stores an order. `repeatOr` turns what this throws for a repeat into the first result. */
export async function placeOrder(ctx: AppContext, request: OrderRequest): Promise<Placed> {
  const outcome = await queueOrder(ctx, request)
  if (outcome instanceof HttpError) throw outcome
  return { record: outcome, isRepeat: false }
}
