// A few of the sample orders are refunded or reissued, as any order would be.
import { orderSchema } from '@/domain/orders/orderSchema'
import { fromHundredths } from '@/domain/shared/money'
import { placeOrder } from '../checkout/placeOrder'
import { refundOrder } from '../checkout/refundOrder'
import type { AppContext } from '../context'
import { orderRequestOf } from '../orderStore/orderRequest'

/** The part of its order that each refund is for. */
const REFUNDED_PARTS = [0.5, 0.25, 1]

/** Corrects the latest orders from before `ctx.today`. */
export async function addCorrections(ctx: AppContext): Promise<void> {
  const [misbilled, ...refunded] = await ctx.db.reader
    .selectFrom('orders')
    .innerJoin('order_lines', 'order_pk', 'orders.id')
    .select(['orders.id', 'order_id', 'company_id', 'date', 'plan', 'orders.amount_poisha'])
    .where('status', '=', 'applied')
    .where('date', '<', ctx.today)
    .where('orders.discount_poisha', '>', 0)
    .orderBy('orders.id', 'desc')
    .limit(1 + REFUNDED_PARTS.length)
    .execute()

  for (const [index, { id, amount_poisha }] of refunded.entries()) {
    const amount = fromHundredths(Math.round(amount_poisha * (REFUNDED_PARTS[index] ?? 1)))
    await refundOrder(ctx, id, { refund_id: `DEMO-CN-${index + 1}`, amount, lines: null })
  }

  if (!misbilled) return
  const { order_id: replaces, company_id, date, plan, amount_poisha } = misbilled
  const lines = [
    { id: 'seats', plan, amount: fromHundredths(amount_poisha) },
    { id: 'sms', amount: 499 },
  ]
  const reissue = orderSchema.parse({ order_id: 'DEMO-REISSUED', replaces, company_id, date, lines })
  await placeOrder(ctx, orderRequestOf(ctx, reissue))
}
