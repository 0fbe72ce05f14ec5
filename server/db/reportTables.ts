/** Running totals. See server/reports/totals.ts. */
export interface DiscountTotalsTable {
  kind: 'all' | 'code' | 'batch' | 'plan'
  /** Only codes have more than days. */
  unit: 'day' | 'five_days' | 'month' | 'year'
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
}
