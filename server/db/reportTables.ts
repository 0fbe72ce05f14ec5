export type ReportKind = 'all' | 'code' | 'batch' | 'plan'

/** Running totals. See server/totals/totalsOf.ts. */
export interface DiscountTotalsTable {
  /** Refunds have rows of their own, with what they took back as `order_poisha` and `discount_poisha`. */
  kind: ReportKind | `${ReportKind}_refunds`
  /** Only codes have more than days. Nothing reads or writes the rows of `half_year` that an upgraded database has. */
  unit: 'day' | 'five_days' | 'month'
  starts_on: string
  /** A code's or a batch's id, or a plan. Empty for none. */
  key: string
  /** Tells apart the rows of transactions that ran at the same time. A total is the sum over its slots. */
  slot: number
  orders: number
  order_poisha: number
  discount_poisha: number
  voided_order_poisha: number
  voided_poisha: number
  /** From here on, only in the days of `all` and of codes. Orders of this date that are still applied. */
  applied_orders: number
  /** Redemptions of this `day` that are applied or cancelled. */
  claims: number
  /** From here on, of the discounts that are `counted_on` this day. */
  used_poisha: number
  /** Only for codes. */
  used_order_poisha: number
  /** Those whose order did not make the redemption. */
  renewals: number
  renewal_poisha: number
}
