// See docs/orders-model.md. A refund is never changed or removed.

interface OfRefund {
  order_pk: number
  /** 1 for its order's first refund, and so on. */
  number: number
}

interface RefundsTable extends OfRefund {
  /** The billing system's, and its idempotency key. */
  refund_id: string
  company_id: string
  /** Before discount. */
  amount_poisha: number
  discount_poisha: number
  /** JSON: the poisha refunded of each of the order's lines, before discount. */
  line_amounts: string
  /** The day on which the reports count it. */
  counted_on: string
  created_at: string
  /** What was asked, to tell a repeat from a different request. */
  request: string
}

/** What one refund took back of one discount on one line. There is no row for nothing. */
interface RefundSharesTable extends OfRefund {
  discount_position: number
  line_position: number
  poisha: number
}

export interface RefundTables {
  refunds: RefundsTable
  refund_shares: RefundSharesTable
}
