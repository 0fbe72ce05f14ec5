// The engine behind every route that prices an order: lock, price with the domain's one function, store.
import type { Refusal } from '@/domain/orders/combining'
import { priceOrder, type PricedOrder } from '@/domain/orders/priceOrder'
import { refusalMessage } from '@/domain/orders/refusals'
import type { NewCode } from '@/domain/orders/standing'
import { toEnglish } from '@/i18n/format'
import { poisha } from '@/i18n/message'
import { toOffer } from '../codes/codeRows'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import { ORDER_COLUMNS } from '../db/columns'
import type { Row } from '../db/tables'
import { HttpError } from '../HttpError'
import { codeForDiscount, storeApiCode } from './apiDiscount'
import { applyOrder, holdOrder, releaseHold } from './ledger'
import { lockCodes, lockCompanyForNew, readCodes, type CompanyCode } from './locks'
import { newRecord, type OrderRecord } from './orderRecord'
import type { OrderRequest } from './orderRequest'
import { findOrder, orderConflict, readRecord } from './orderStore'
import { codesFor, codesHeldBy, cycleOf, readStanding } from './standing'

export const refused = ({ reason, offer }: Refusal): HttpError =>
  new HttpError(422, reason, toEnglish(refusalMessage(reason, offer)))

export const orderClosed = ({ order_id, status }: Row<'orders'>): HttpError =>
  new HttpError(
    409,
    'order_closed',
    `Order ${order_id} ${status === 'voided' ? 'was voided' : 'has lapsed'}. Send it with a new order_id.`,
  )

/** Throws unless the order can be stored at this price. */
export function assertAccepted(priced: PricedOrder, confirmedPoisha: number | null): void {
  if (priced.refused[0]) throw refused(priced.refused[0])
  const total = priced.amountPoisha - priced.discountPoisha
  if (confirmedPoisha === null || confirmedPoisha === total) return
  const [actual, confirmed] = [total, confirmedPoisha].map((amount) => toEnglish(poisha(amount)))
  throw new HttpError(409, 'total_mismatch', `The total is ${actual}, not ${confirmed}.`)
}

function untouched(code: Parameters<typeof toOffer>[0]): NewCode {
  const offer = toOffer(code)
  return { code: offer.code, offer, taken: { uses: 0, companies: 0, poisha: 0 } }
}

/** What the order would be. It locks and stores nothing, so its rows have no ids. */
export async function previewOrder(
  ctx: AppContext,
  request: OrderRequest,
): Promise<{ priced: PricedOrder; running: Row<'redemptions'>[] }> {
  const { lookups } = ctx.db
  const made = request.discount && codeForDiscount(ctx, request.discount, request.companyId)
  const cycle = await cycleOf(lookups, request)
  const codes = await readCodes(ctx, String(request.companyId), codesFor(request, cycle))
  const standing = await readStanding(ctx, lookups, request, { codes, cycle })
  // Its code would be the newest of all.
  if (made) standing.newCodes = [...standing.newCodes, untouched({ ...made, id: Number.MAX_SAFE_INTEGER })]
  return { priced: priceOrder(request, standing, ctx), running: standing.redemptions }
}

async function placeNew(ctx: AppContext, tx: Sql, request: OrderRequest): Promise<OrderRecord> {
  const companyId = String(request.companyId)
  const made = request.discount && codeForDiscount(ctx, request.discount, request.companyId)
  const ids = await lockCompanyForNew(ctx, tx, companyId, request.codes.length + Number(made !== null))
  const cycle = await cycleOf(tx, request)
  const sources = [...codesFor(request, cycle), codesHeldBy(ctx, companyId)]
  const codes = new Map<number, CompanyCode>(await lockCodes(ctx, tx, companyId, sources))
  const standing = await readStanding(ctx, tx, request, { codes, cycle })
  if (made) {
    const code = await storeApiCode(ctx, tx, made, request.holdSeconds === null)
    codes.set(code.id, { ...code, uses: 0 })
    standing.newCodes = [...standing.newCodes, untouched(code)]
  }

  const priced = priceOrder(request, standing, ctx)
  assertAccepted(priced, request.confirmedPoisha)

  for (const id of priced.displacedHolds)
    await releaseHold(ctx, tx, await readRecord(ctx, tx, await findOrder(tx, id)), 'lapsed')
  const record = newRecord(request, priced, {
    ids,
    running: standing.redemptions,
    cycleOrderPk: cycle?.id,
    now: ctx.now,
  })
  return request.holdSeconds === null
    ? applyOrder(ctx, tx, record, codes, { isNew: true, countedOn: request.countedOn })
    : holdOrder(ctx, tx, record)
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
export const placeOrder = async (ctx: AppContext, request: OrderRequest): Promise<Placed> => ({
  record: await ctx.db.writeSmall((tx) => placeNew(ctx, tx, request)),
  isRepeat: false,
})
