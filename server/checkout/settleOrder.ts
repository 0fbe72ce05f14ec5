// What happens to an order after it is placed: it is confirmed, or voided.
import { priceOrder } from '@/domain/orders/priceOrder'
import { withHolds } from '@/domain/orders/pricingContext'
import { recordAudit } from '../audit/audit'
import { API_CODE_PREFIX } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import { refreshHeldUntil } from '../orderStore/holds'
import { codesWithIds, type CodeIdQueries, type Codes } from '../orderStore/companyCodes'
import { lockCompany, lockCompanyCodes } from '../orderStore/locks'
import { companyOf, newRecord, periodOf, replacesRunning, statusOf, type OrderRecord } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import { findOrder, readRecord, removeRecord, withParts, type StoredOrder } from '../orderStore/orderStore'
import { applyHold, buildAppliedOrder, storeAppliedOrders, voidOrder } from './ledger'
import { orderVoidEvent } from './orderAudit'
import { assertAccepted, orderClosed } from './refusals'
import { findCycle } from './billingCycle'
import { loadPricingContext } from './loadPricingContext'
import { codesFor, codesHeldBy } from './relevantCodes'
import { loadRunning } from './runningRedemptions'

/** Locks the order's company, and then reads the order again, since it may have changed during the wait. */
export async function lockOrder(ctx: AppContext, tx: Sql, id: number): Promise<StoredOrder> {
  await lockCompany(ctx, tx, (await findOrder(tx, id)).company_id)
  const [stored] = await withParts(ctx.db, tx, [await findOrder(tx, id)])
  return stored as StoredOrder
}

/**
 * After `lockOrder`: locks the order's codes and any `more`, and reads its discounts and redemptions under those locks.
 */
export async function lockCodesOf(
  ctx: AppContext,
  tx: Sql,
  { order, discounts }: StoredOrder,
  more: CodeIdQueries = [],
): Promise<{ record: OrderRecord; codes: Codes }> {
  const own = codesWithIds(
    ctx.db,
    discounts.map(({ code_id }) => code_id),
  )
  const codes = await lockCompanyCodes(ctx, tx, order.company_id, [own, ...more])
  return { codes, record: await readRecord(ctx, tx, order) }
}

/** The request that would place this hold again, unheld and at the same total. */
function requestOfHold({ order, lines, discounts }: StoredOrder): OrderRequest {
  const { date, replaces, period_date, reported_on } = order
  const newRedemptions = discounts.filter(({ is_claim }) => is_claim)
  // Typed codes are in capitals, so none starts like this.
  const madeByApi = newRedemptions.find(({ discount_code }) => discount_code.startsWith(API_CODE_PREFIX))
  return {
    orderId: order.order_id,
    fingerprint: order.request,
    companyId: companyOf(order),
    subscriptionId: order.subscription_id,
    ...periodOf(order),
    lines: lines.map(({ line_id, plan, amount_poisha }) => ({ id: line_id, plan, amountPoisha: amount_poisha })),
    codes: newRedemptions.filter((made) => made !== madeByApi).map(({ discount_code }) => discount_code),
    discount: null,
    apiCodeId: madeByApi?.code_id,
    isFirstOrder: order.first_order === 1,
    isMidCycle: order.mid_cycle === 1,
    replacesRunning: replacesRunning(order),
    reissueColumns: replaces ? { date, replaces, period_date, reported_on } : undefined,
    holdSeconds: null,
    confirmedPoisha: order.amount_poisha - order.discount_poisha,
  }
}

async function confirm(ctx: AppContext, tx: Sql, id: number): Promise<StoredOrder> {
  const stored = await lockOrder(ctx, tx, id)
  if (stored.order.status === 'applied') return stored
  if (stored.order.status === 'voided') throw orderClosed(stored.order)

  // Whether the hold has lapsed is known only once its codes are locked. Codes must be locked all at once, so those that
  // pricing it again would need are locked now too.
  const request = requestOfHold(stored)
  const cycle = await findCycle(tx, request)
  const { record: held, codes } = await lockCodesOf(ctx, tx, stored, [
    ...codesFor(ctx.db, [{ request, cycle }]),
    codesHeldBy(ctx.db, [stored.order.company_id]),
  ])
  const isLive =
    statusOf(held.order, ctx.now) === 'held' && held.discounts.every(({ held_until }) => held_until !== null)
  if (isLive) return applyHold(ctx, tx, held, codes)

  // It has lapsed. Delete it, price it as a new order, and store that under the same ids.
  await removeRecord(ctx, tx, held)
  await refreshHeldUntil(ctx, tx, [...codes.keys()])
  const running = await loadRunning(ctx.db, tx, [{ request, cycle }])
  const pricingContext = await loadPricingContext(ctx, tx, { request, cycle }, codes, running)
  // A code that was only held is free to be renamed, and its text may belong to another code by now.
  const heldCodeIds = held.discounts.map(({ code_id }) => code_id)
  pricingContext.newCodes = pricingContext.newCodes.map((asked) =>
    asked.offer && !heldCodeIds.includes(asked.offer.codeId) ? { code: asked.code } : asked,
  )
  // Count all the company's other holds: a new order may release one that is in its way, but a lapsed one may not.
  const priced = priceOrder(request, withHolds(pricingContext, pricingContext.ownHolds), ctx)
  assertAccepted(priced, request.confirmedPoisha)

  const newRedemptions = priced.discounts.flatMap(({ offer }) =>
    held.redemptions.filter(({ order_pk, code_id }) => order_pk === id && code_id === offer.codeId),
  )
  const ids = { order: id, redemptions: newRedemptions.map((made) => made.id) }
  const record = newRecord(request, priced, {
    ids,
    running: running.map(({ redemption }) => redemption),
    cycleOrderPk: cycle?.id,
    now: new Date(held.order.created_at),
  })
  for (const redemption of record.redemptions)
    redemption.cancelled_at ??= newRedemptions.find((made) => made.id === redemption.id)?.cancelled_at ?? null
  const appliedOrder = buildAppliedOrder(ctx, record, codes)
  await storeAppliedOrders(tx, [appliedOrder])
  return appliedOrder.record
}

/** A live hold keeps its price, whatever has happened to its codes. A lapsed one is priced again. */
export const confirmOrder = (ctx: AppContext, id: number): Promise<StoredOrder> =>
  ctx.db.write((tx) => confirm(ctx, tx, id), 'short')

export const voidOrderById = (ctx: AppContext, id: number): Promise<StoredOrder> =>
  ctx.db.write(async (tx) => {
    const { record, codes } = await lockCodesOf(ctx, tx, await lockOrder(ctx, tx, id))
    // A billing system releases a hold whenever a payment fails, so only a release by a person goes in the audit trail.
    if (ctx.actor.user && (record.order.status === 'held' || record.order.status === 'lapsed'))
      await recordAudit(ctx, tx, orderVoidEvent(record.order))
    return voidOrder(ctx, tx, record, codes)
  }, 'short')
