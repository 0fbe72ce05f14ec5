// From rows in poisha to replies in BDT.
import type { Order, OrderPreview, Redemption, Refund } from '@/domain/orders/order'
import type { PricedOrder } from '@/domain/orders/pricedOrder'
import { refusalMessage, skipMessage } from '@/domain/orders/refusals'
import { fromHundredths } from '@/domain/shared/money'
import { toEnglish } from '@/i18n/format'
import type { Row } from '../db/tables'
import { companyOf, newRecord, skipsOf, statusOf } from './orderRecord'
import type { OrderRequest } from './orderRequest'
import type { StoredOrder } from './orderStore'
import { lineAmountsOf, takenBackOfDiscount, takenBackOfLine, type RefundRecord } from './refunds'

export const totalOf = (order: Pick<Row<'orders'>, 'amount_poisha' | 'discount_poisha'>): number =>
  fromHundredths(order.amount_poisha - order.discount_poisha)

export function toRefund({ order, lines, discounts }: Omit<StoredOrder, 'refunds'>, record: RefundRecord): Refund {
  const { refund } = record
  const amounts = lineAmountsOf(record)
  return {
    refund_id: refund.refund_id,
    order_id: order.order_id,
    date: refund.counted_on,
    amount: fromHundredths(refund.amount_poisha),
    discount_amount: fromHundredths(refund.discount_poisha),
    total: totalOf(refund),
    lines: lines.map(({ line_id, position }) => ({
      id: line_id,
      amount: fromHundredths(amounts[position] ?? 0),
      discount_amount: fromHundredths(takenBackOfLine([record], position)),
    })),
    discounts: discounts.map(({ redemption_id, discount_code, position }) => ({
      redemption_id,
      discount_code,
      discount_amount: fromHundredths(takenBackOfDiscount([record], position)),
    })),
    created_at: refund.created_at,
  }
}

export const toOrder = ({ order, lines, discounts, refunds }: StoredOrder, now: Date): Order => ({
  id: order.id,
  order_id: order.order_id,
  company_id: companyOf(order),
  subscription_id: order.subscription_id,
  date: order.date,
  period_start: order.period_start,
  period_months: order.period_months,
  mid_cycle: order.mid_cycle === 1,
  status: statusOf(order, now),
  hold_until: order.hold_until,
  amount: fromHundredths(order.amount_poisha),
  discount_amount: fromHundredths(order.discount_poisha),
  total: totalOf(order),
  lines: lines.map((line) => ({
    id: line.line_id,
    amount: fromHundredths(line.amount_poisha),
    discount_amount: fromHundredths(line.discount_poisha),
  })),
  discounts: discounts.map(({ redemption_id, discount_code, discount_poisha }) => ({
    redemption_id,
    discount_code,
    discount_amount: fromHundredths(discount_poisha),
  })),
  skipped: skipsOf(order).map(({ code, reason }) => ({
    discount_code: code,
    reason,
    message: toEnglish(skipMessage(reason)),
  })),
  created_at: order.created_at,
  voided_on: order.voided_on,
  refunds: refunds.map((refund) => toRefund({ order, lines, discounts }, refund)),
  replaces: order.replaces ?? null,
  replaced_by: order.replaced_by ?? null,
})

export function toPreview(
  request: OrderRequest,
  { priced, running }: { priced: PricedOrder; running: Row<'redemptions'>[] },
  now: Date,
): OrderPreview {
  const order = toOrder(newRecord(request, priced, { ids: { order: 0, redemptions: [] }, running, now }), now)
  const refusals = priced.refused.map(({ code, reason, offer }) => ({
    discount_code: code,
    reason,
    message: toEnglish(refusalMessage(reason, offer)),
  }))
  return {
    ...order,
    id: null,
    order_id: order.order_id || null,
    status: 'preview',
    hold_until: null,
    discounts: order.discounts.map((discount) => ({ ...discount, redemption_id: discount.redemption_id || null })),
    skipped: [...refusals, ...order.skipped],
  }
}

/**
 * `made` is the order that made the redemption, if one did. This reply has no status for a hold, so that shows as
 * voided.
 */
export function toRedemption(row: Row<'redemptions'>, made?: Pick<StoredOrder, 'order' | 'discounts'>): Redemption {
  const discount = made?.discounts.find(({ redemption_id }) => redemption_id === row.id)
  return {
    id: row.id,
    code_id: row.code_id,
    discount_code: row.discount_code,
    company_id: companyOf(row),
    order_id: made?.order.order_id ?? '',
    amount: fromHundredths(made?.order.amount_poisha ?? 0),
    discount_amount: fromHundredths(discount?.discount_poisha ?? 0),
    total: made ? totalOf(made.order) : 0,
    status: row.status === 'held' || row.status === 'lapsed' ? 'voided' : row.status,
    created_at: row.created_at,
  }
}
