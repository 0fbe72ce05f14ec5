// The engine behind every route that stores an order: lock, price with the domain's one function, store.
import { priceOrder } from '@/domain/orders/priceOrder'
import { isHeld } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import type { Database, Sql } from '../db/database'
import { HttpError } from '../HttpError'
import { afterCount, type AppliedOrder } from '../orderStore/counts'
import { codeIn, lockCodes, lockCompaniesForNew, usesOf, type CompanyCode, type DrawnIds } from '../orderStore/locks'
import { newRecord, type OrderRecord } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import { findOrder, readRecord } from '../orderStore/orderStore'
import { codeForDiscount, storeApiCode, withApiCode } from './apiDiscount'
import { buildAppliedOrder, applyNewOrders, holdOrder, releaseHold } from './ledger'
import { assertAccepted } from './refusals'
import {
  codesFor,
  codesHeldBy,
  cycleOf,
  findTyped,
  isInScope,
  readRunning,
  loadPricingContext,
  type Pricing,
  type Running,
} from './loadPricingContext'

export interface PendingOrder {
  ctx: AppContext
  request: OrderRequest
}

interface LockedOrder extends PendingOrder, Pricing {
  running: Running[]
  /** How often its company has used each code that it can depend on, by id. It counts only for a typed one. */
  uses: Map<number, number>
}

/** What the orders of one transaction share. */
interface Shared {
  tx: Sql
  ids: DrawnIds
  /** As the orders so far have left them. */
  codes: Map<number, CompanyCode>
  /** Applied orders that are still to be written. */
  unstored: AppliedOrder[]
}

async function lockAll(
  db: Database,
  tx: Sql,
  pendingOrders: readonly PendingOrder[],
): Promise<[Shared, LockedOrder[]]> {
  const companyIds = pendingOrders.map(({ request }) => String(request.companyId))
  const newRedemptions = pendingOrders.reduce(
    (sum, { request }) => sum + request.codes.length + (request.discount ? 1 : 0),
    0,
  )
  const ids = await lockCompaniesForNew(db, tx, companyIds, newRedemptions)

  const orders: LockedOrder[] = []
  for (const { ctx, request } of pendingOrders)
    orders.push({ ctx, request, cycle: await cycleOf(tx, request), running: [], uses: new Map() })
  // Every hold that is live for one of them is locked, and every one that has lapsed for one of them is cleared.
  const byTime = pendingOrders.map(({ ctx }) => ctx).sort((a, b) => a.now.getTime() - b.now.getTime())
  const [earliest, latest = earliest] = [byTime[0], byTime.at(-1)] as [AppContext, AppContext?]
  const codes = await lockCodes(latest, tx, companyIds[0] ?? '', [
    ...codesFor(db, orders),
    codesHeldBy(earliest, companyIds),
  ])

  const running = await readRunning(db, tx, orders, codes)
  const unknown: { order: LockedOrder; pair: [number, string] }[] = []
  for (const order of orders) {
    order.running = running.filter(({ redemption }) => isInScope(redemption, order))
    for (const { redemption } of order.running) order.uses.set(redemption.code_id, 0)
    for (const code of order.request.codes.flatMap((typed) => findTyped(codes, typed) ?? [])) {
      // The first company's uses came with the codes, which spares a lone order a trip.
      order.uses.set(code.id, code.uses)
      if (order !== orders[0] && code.is_used) unknown.push({ order, pair: [code.id, String(order.request.companyId)] })
    }
  }
  const uses = await usesOf(
    db,
    tx,
    unknown.map(({ pair }) => pair),
  )
  unknown.forEach(({ order, pair: [codeId] }, index) => order.uses.set(codeId, uses[index] ?? 0))
  return [{ tx, ids, codes: new Map(codes), unstored: [] }, orders]
}

const storeApplied = ({ tx, ids, unstored }: Shared): Promise<void> =>
  applyNewOrders(tx, unstored.splice(0), ids.webhooks > 0)

/** Gives the refusal that `check` throws, if it does. */
function catchRefusal<T>(check: () => T): T | HttpError {
  try {
    return check()
  } catch (error) {
    if (error instanceof HttpError) return error
    throw error
  }
}

/** An order that is refused has written nothing, so the others can still be committed. */
async function placeOne(order: LockedOrder, shared: Shared): Promise<OrderRecord | HttpError> {
  const { ctx, request, cycle, running } = order
  const { tx, ids, unstored } = shared
  const codes = new Map([...order.uses].map(([id, uses]) => [id, { ...codeIn(shared.codes, id), uses }]))
  // Holds are added up by the database, which must first know of the orders before this one.
  if ([...codes.values()].some((code) => isHeld(code, ctx.now))) await storeApplied(shared)
  const pricingContext = await loadPricingContext(ctx, tx, order, codes, running)

  const accepted = catchRefusal(() => {
    const made = request.discount && codeForDiscount(ctx, request.discount, request.companyId)
    const priced = priceOrder(request, made ? withApiCode(pricingContext, made) : pricingContext, ctx)
    assertAccepted(priced, request.confirmedPoisha)
    return { made, priced }
  })
  if (accepted instanceof HttpError) return accepted

  let { priced } = accepted
  if (accepted.made) {
    const code = await storeApiCode(ctx, tx, accepted.made, request.holdSeconds === null)
    codes.set(code.id, { ...code, uses: 0 })
    // The same price, with the id that the code now has.
    priced = priceOrder(request, withApiCode(pricingContext, code), ctx)
  }
  for (const id of priced.displacedHolds)
    await releaseHold(ctx, tx, await readRecord(ctx, tx, await findOrder(tx, id)), 'lapsed')

  const newRedemptions = priced.discounts.filter(({ redemptionId }) => redemptionId === null).length
  const record = newRecord(request, priced, {
    ids: { order: ids.orders.shift() ?? 0, redemptions: ids.redemptions.splice(0, newRedemptions) },
    running: running.map(({ redemption }) => redemption),
    cycleOrderPk: cycle?.id,
    now: ctx.now,
  })

  const heldUntil = record.order.hold_until
  if (heldUntil !== null) {
    for (const { code_id } of record.discounts) {
      const code = codeIn(codes, code_id)
      if (heldUntil > (code.held_until ?? '')) shared.codes.set(code_id, { ...code, held_until: heldUntil })
    }
    return holdOrder(ctx, tx, record)
  }
  const appliedOrder = buildAppliedOrder(ctx, record, codes, request.countedOn)
  for (const count of appliedOrder.counts) shared.codes.set(count.code.id, afterCount(count))
  unstored.push(appliedOrder)
  return appliedOrder.record
}

/** Places orders of different companies as if one after another. Gives each its record, or its refusal. */
export async function placeTogether(
  db: Database,
  tx: Sql,
  pendingOrders: readonly PendingOrder[],
): Promise<(OrderRecord | HttpError)[]> {
  const [shared, orders] = await lockAll(db, tx, pendingOrders)
  const outcomes = []
  for (const order of orders) outcomes.push(await placeOne(order, shared))
  await storeApplied(shared)
  return outcomes
}
