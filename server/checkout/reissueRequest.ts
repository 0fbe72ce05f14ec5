// The first step of an order with `replaces`: it finds the old order, and takes its place in the subscription's periods.
import { API_CODE_PREFIX } from '../codeStore/codeRows'
import { findCode } from '../codeStore/findCodes'
import type { AppContext } from '../context'
import { ORDER_COLUMNS } from '../db/columns'
import type { Sql } from '../db/database'
import type { Row } from '../db/tables'
import { invalid } from '../HttpError'
import { periodOf, statusOf } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import { withParts, type StoredOrder } from '../orderStore/orderStore'
import { hasTermsOf } from './apiDiscount'
import { findCycle } from './billingCycle'
import { notReplaceable } from './refusals'
import { loadRunning } from './runningRedemptions'

async function findLiveOrder(ctx: AppContext, from: Sql, request: OrderRequest, orderId: string): Promise<StoredOrder> {
  const order = await from
    .selectFrom('orders')
    .select(ORDER_COLUMNS)
    .where('order_id', '=', orderId)
    .where('company_id', '=', String(request.companyId))
    .executeTakeFirst()
  if (!order) throw notReplaceable(`This company has no order ${orderId}.`)
  if (order.replaced_by) throw notReplaceable(`Order ${orderId} was already replaced by ${order.replaced_by}.`)
  if (order.status === 'voided') throw notReplaceable(`Order ${orderId} was voided.`)
  if (statusOf(order, ctx.now) === 'lapsed') throw notReplaceable(`Order ${orderId} has lapsed.`)
  const [stored] = await withParts(ctx.db, from, [order])
  return stored as StoredOrder
}

function assertCanReplace(request: OrderRequest, old: Row<'orders'>): void {
  // If such a hold lapsed, the company would be left with neither order.
  if (request.holdSeconds !== null && old.status === 'applied')
    throw invalid({ hold_seconds: 'An applied order cannot be replaced by a hold.' })
  if (old.subscription_id !== null && (request.subscriptionId ?? old.subscription_id) !== old.subscription_id)
    throw invalid({ subscription_id: `The order that this replaces is for ${old.subscription_id}.` })
  if (request.isMidCycle && !old.mid_cycle)
    throw invalid({ mid_cycle: 'The order that this replaces is not mid_cycle.' })
}

/** Billing may send the old order's codes or `discount` again. Those are taken over, and not redeemed a second time. */
async function newDiscountsOf(
  ctx: AppContext,
  from: Sql,
  { codes, discount }: OrderRequest,
  old: StoredOrder,
): Promise<Pick<OrderRequest, 'codes' | 'discount'>> {
  let isSentAgain = false
  for (const { code_id, discount_code } of old.discounts)
    if (discount && discount_code.startsWith(API_CODE_PREFIX))
      isSentAgain ||= hasTermsOf(ctx, await findCode(from, code_id), discount)
  const added = {
    codes: codes.filter((code) => !old.discounts.some(({ discount_code }) => discount_code === code)),
    discount: isSentAgain ? null : discount,
  }
  if (old.order.mid_cycle && (added.codes.length > 0 || added.discount))
    throw invalid({
      [added.discount ? 'discount' : 'codes']: 'This replaces a mid_cycle order, which cannot carry a new discount.',
    })
  return added
}

/**
 * The request as it is priced: for the old order's period, whatever its own date. So January's invoice, reissued in
 * May, still gets January's discount. A write must have locked the company.
 */
export async function requestToReissue(ctx: AppContext, from: Sql, request: OrderRequest): Promise<OrderRequest> {
  if (!request.replaces) return request
  const { orderId, periodMonths } = request.replaces
  const old = await findLiveOrder(ctx, from, request, orderId)
  assertCanReplace(request, old.order)
  const period = periodOf(old.order)
  const inItsPlace: OrderRequest = {
    ...request,
    ...(await newDiscountsOf(ctx, from, request, old)),
    date: period.date,
    periodStart: request.periodStart ?? period.periodStart,
    periodMonths: periodMonths ?? period.periodMonths,
    subscriptionId: request.subscriptionId ?? old.order.subscription_id,
    isMidCycle: old.order.mid_cycle === 1,
    isReissue: true,
    replaced: old,
    reissueColumns: {
      date: request.date,
      replaces: orderId,
      period_date: period.date,
      reported_on: request.date < ctx.today ? ctx.today : null,
    },
  }
  const running = await loadRunning(ctx.db, from, [{ request: inItsPlace, cycle: await findCycle(from, inItsPlace) }])
  const ids = [
    ...old.discounts.map(({ redemption_id }) => redemption_id),
    ...running.map(({ redemption }) => redemption.id),
  ]
  return { ...inItsPlace, redemptionIds: [...new Set(ids)] }
}
