// The transaction behind every route that stores an order: lock, load, price, store.
import { priceOrder } from '@/domain/orders/priceOrder'
import type { PricingContext } from '@/domain/orders/pricingContext'
import { isHeld } from '../codeStore/codeRows'
import { lockCompanies } from '../db/companyLocks'
import type { Database, Sql } from '../db/database'
import { drawOrderIds } from '../db/drawOrderIds'
import type { Row } from '../db/tables'
import { HttpError } from '../HttpError'
import { loadCompanyUses } from '../orderStore/companyCodes'
import { lockCodes } from '../orderStore/locks'
import type { OrderRecord } from '../orderStore/orderRecord'
import { codeForDiscount, withApiCode } from './apiDiscount'
import { findCycle } from './billingCycle'
import { loadPricingContext } from './loadPricingContext'
import { OrderWriter } from './OrderWriter'
import type { AcceptedOrder, LoadedOrder, OrderInCycle, PendingOrder } from './pendingOrder'
import { assertAccepted } from './refusals'
import { codesFor, codesHeldBy, findTyped } from './relevantCodes'
import { isInScope, loadRunning } from './runningRedemptions'

/** The stored order, or why it was refused. */
export type Outcome = OrderRecord | HttpError

/**
 * Places one order for each of several companies, as if one after another: if a code has one use left, the first
 * order gets it and the second is refused. A refused order writes nothing, so the others can still be committed.
 */
export async function placeTogether(db: Database, tx: Sql, pending: readonly PendingOrder[]): Promise<Outcome[]> {
  // 1. Lock the companies, and then every code that their prices can depend on.
  await lockCompanies(db, tx, pending.map(companyIdOf))
  const ids = await drawOrderIds(db, tx, { orders: pending.length, redemptions: countNewRedemptions(pending) })
  const orders: (PendingOrder & OrderInCycle)[] = []
  for (const { ctx, request } of pending) orders.push({ ctx, request, cycle: await findCycle(tx, request) })
  const lockedCodes = await lockRelevantCodes(db, tx, orders)

  // 2. Load what each company has already.
  const loaded = await loadOrders(db, tx, orders, lockedCodes)

  const writer = new OrderWriter(tx, ids, lockedCodes)
  const outcomes: Outcome[] = []
  for (const order of loaded) {
    // 3. Price it, by the codes as the orders before it have left them.
    const codes = writer.currentCodes(order)
    // Holds are added up by a query, so the database must first have the orders before this one.
    if ([...codes.values()].some((code) => isHeld(code, order.ctx.now))) await writer.flush()
    const accepted = priceOrRefuse(order, await loadPricingContext(order.ctx, tx, order, codes, order.running))

    // 4. Store it. The writer collects the orders, and inserts them together when it is flushed.
    outcomes.push(accepted instanceof HttpError ? accepted : await writer.add(order, accepted))
  }
  await writer.flush()
  return outcomes
}

const companyIdOf = ({ request }: PendingOrder): string => String(request.companyId)

/** The most that these orders can make: one for each typed code, and one for a discount made by API. */
const countNewRedemptions = (orders: readonly PendingOrder[]): number =>
  orders.reduce((sum, { request }) => sum + request.codes.length + (request.discount ? 1 : 0), 0)

function lockRelevantCodes(
  db: Database,
  tx: Sql,
  orders: readonly (PendingOrder & OrderInCycle)[],
): Promise<Row<'codes'>[]> {
  // Each request read the clock when it arrived. So clear every hold that has lapsed for the latest.
  const latest = orders.map(({ ctx }) => ctx).reduce((a, b) => (b.now > a.now ? b : a))
  return lockCodes(latest, tx, [...codesFor(db, orders), codesHeldBy(db, orders.map(companyIdOf))])
}

/** Adds each order's running redemptions, and its company's uses of the codes that it typed. */
async function loadOrders(
  db: Database,
  tx: Sql,
  orders: readonly (PendingOrder & OrderInCycle)[],
  codes: readonly Row<'codes'>[],
): Promise<LoadedOrder[]> {
  const typedOn = ({ request }: PendingOrder): Row<'codes'>[] =>
    request.codes.flatMap((typed) => findTyped(codes, typed) ?? [])
  const wanted = orders.flatMap((order) => typedOn(order).map((code) => ({ companyId: companyIdOf(order), code })))
  const usesOf = await loadCompanyUses(db, tx, wanted)
  // A running redemption's code is among those locked, so with no code there is none to look for.
  const found = codes.length > 0 ? await loadRunning(db, tx, orders) : []
  // An import locks no company, so it may have finished since the codes were locked. These orders come before it.
  const running = found.filter(({ redemption }) => codes.some(({ id }) => id === redemption.code_id))
  return orders.map((order) => ({
    ...order,
    running: running.filter(({ redemption }) => isInScope(redemption, order)),
    typedCodeUses: new Map(typedOn(order).map(({ id }) => [id, usesOf(companyIdOf(order), id)])),
  }))
}

/** A refusal is returned and not thrown, which would roll back the other orders too. */
function priceOrRefuse({ ctx, request }: PendingOrder, pricingContext: PricingContext): AcceptedOrder | HttpError {
  try {
    const apiCode = request.discount && codeForDiscount(ctx, request.discount, request.companyId)
    const priced = priceOrder(request, apiCode ? withApiCode(pricingContext, apiCode) : pricingContext, ctx)
    assertAccepted(priced, request.confirmedPoisha)
    return { priced, pricingContext, apiCode }
  } catch (error) {
    if (error instanceof HttpError) return error
    throw error
  }
}
