// What is known of an order at each step of being placed.
import type { PricedOrder } from '@/domain/orders/pricedOrder'
import type { PricingContext } from '@/domain/orders/pricingContext'
import type { CodeColumns } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import type { Row } from '../db/tables'
import type { OrderRequest } from '../orderStore/orderRequest'
import type { Cycle } from './billingCycle'

/** An order as it arrived. Its context has its own caller and its own reading of the clock. */
export interface PendingOrder {
  ctx: AppContext
  request: OrderRequest
}

export interface OrderInCycle {
  request: OrderRequest
  /** Only for a mid-cycle order, and only if there is an ordinary order for it to add to. */
  cycle?: Cycle
}

/** A redemption that the company has already, and that could reduce the order. */
export interface RunningRedemption {
  redemption: Row<'redemptions'>
  /** The orders that have spent it, for `parseBilled`. Null unless it is a discount in months that has started. */
  billed: string | null
}

export interface LoadedOrder extends PendingOrder, OrderInCycle {
  running: RunningRedemption[]
  /** How often the company has redeemed each code that was typed on the order, by the code's id. */
  typedCodeUses: Map<number, number>
}

/** The price of an order that was not refused. */
export interface AcceptedOrder {
  priced: PricedOrder
  pricingContext: PricingContext
  /** The code to create, if the order brought a `discount` of its own. */
  apiCode: CodeColumns | null
}
