// What a void or a reissue does to an order's rows. Nothing here reads or writes.
import { firstDayOf, type BillingPeriod } from '@/domain/orders/periods'
import type { Row } from '../db/tables'
import { periodOf, type OrderRecord } from './orderRecord'

/** An applied order once it is voided, with its redemptions as the void leaves them. */
export const asVoided = (applied: OrderRecord, redemptions: Row<'redemptions'>[], today: string): OrderRecord => ({
  ...applied,
  order: { ...applied.order, status: 'voided', voided_on: today },
  discounts: applied.discounts.map((discount) => ({ ...discount, counted_on: null })),
  redemptions,
})

/** Whether a reissue pays from the same day as the old order. It does, unless billing sent another `period_start`. */
export const startsAsBefore = (old: Row<'orders'>, period: BillingPeriod): boolean =>
  firstDayOf(periodOf(old)) === firstDayOf(period)

/**
 * The redemption without the invoice that this discount spent. With none left, its months have not started, unless
 * the caller is about to spend it again on the same period.
 */
export function withInvoiceBack(
  redemption: Row<'redemptions'>,
  { spends, counted_on }: Row<'order_discounts'>,
  keepsStart = false,
): Row<'redemptions'> {
  // A hold has spent nothing yet.
  if (counted_on === null) return redemption
  const invoices = redemption.invoices - spends
  return { ...redemption, invoices, starts_on: invoices === 0 && !keepsStart ? null : redemption.starts_on }
}

/** The new order, with the old one's redemptions as its own: unspent again, and made by it if the old one made them. */
export function withRedemptionsOf(old: OrderRecord, next: OrderRecord): OrderRecord {
  const discountOf = ({ discounts }: OrderRecord, id: number): Row<'order_discounts'> | undefined =>
    discounts.find(({ redemption_id }) => redemption_id === id)
  const keepsStart = startsAsBefore(old.order, periodOf(next.order))
  return {
    ...next,
    discounts: next.discounts.map((discount) =>
      discountOf(old, discount.redemption_id)?.is_claim ? { ...discount, is_claim: 1 } : discount,
    ),
    redemptions: next.redemptions.map((redemption) => {
      const before = discountOf(old, redemption.id)
      if (!before) return redemption
      const spendsAgain = discountOf(next, redemption.id)?.spends === 1
      const order_pk = before.is_claim ? next.order.id : redemption.order_pk
      return { ...withInvoiceBack(redemption, before, keepsStart && spendsAgain), order_pk }
    }),
  }
}
