// An order's `order_id` is its idempotency key. A repeated one fails to insert, so the earlier order is looked for only
// after a failure. A repeat can also fail sooner, say because the first request took the code's last use. So after any
// refusal, an earlier order with the same request is the answer.
import type { AppContext } from '../context'
import { ORDER_COLUMNS } from '../db/columns'
import type { Row } from '../db/tables'
import { HttpError } from '../HttpError'
import type { OrderRecord } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import { orderConflict, readRecord } from '../orderStore/orderStore'

export interface PlacedOrder {
  record: OrderRecord
  isRepeat: boolean
}

/** A stored order's fingerprint, in the form that the request's has. */
export type FingerprintOf = (order: Row<'orders'>) => string

/** Gives the earlier order with this `order_id`, or a 409 if that was a different request. With none, throws `error`. */
export async function replayOrThrow(
  ctx: AppContext,
  error: unknown,
  request: OrderRequest,
  fingerprintOf: FingerprintOf = (order) => order.request,
): Promise<PlacedOrder> {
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
