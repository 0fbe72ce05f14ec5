// An order's refunds: reading them, and adding up what they took back.
import { sql } from 'kysely'
import { sum } from '@/domain/orders/pricing'
import { columnsOf } from '../db/columns'
import { isAmong, sumOf, type Database, type Sql } from '../db/database'
import type { Statement } from '../db/statements'
import type { Row } from '../db/tables'

type Share = Row<'refund_shares'>

export interface RefundRecord {
  refund: Row<'refunds'>
  shares: Share[]
}

const REFUND_COLUMNS = columnsOf<'refunds'>({
  order_pk: true,
  number: true,
  refund_id: true,
  company_id: true,
  amount_poisha: true,
  discount_poisha: true,
  line_amounts: true,
  counted_on: true,
  created_at: true,
  request: true,
})

/** Each order's refunds, oldest first. It makes no query for orders that have none. */
export async function refundsOf(
  db: Database,
  from: Sql,
  orders: readonly Row<'orders'>[],
): Promise<Map<number, RefundRecord[]>> {
  const byOrder = new Map(orders.filter(({ refund_count }) => refund_count).map(({ id }) => [id, [] as RefundRecord[]]))
  if (byOrder.size === 0) return byOrder
  const isWanted = isAmong(db, 'order_pk', [...byOrder.keys()])
  const refunds = await from
    .selectFrom('refunds')
    .select(REFUND_COLUMNS)
    .where(isWanted)
    .orderBy('order_pk')
    .orderBy('number')
    .execute()
  const shares = await from
    .selectFrom('refund_shares')
    .select(['order_pk', 'number', 'discount_position', 'line_position', 'poisha'])
    .where(isWanted)
    .execute()
  for (const refund of refunds) byOrder.get(refund.order_pk)?.push({ refund, shares: [] })
  for (const share of shares) byOrder.get(share.order_pk)?.[share.number - 1]?.shares.push(share)
  return byOrder
}

export const lineAmountsOf = ({ refund }: RefundRecord): number[] => JSON.parse(refund.line_amounts) as number[]

/** The discount that these refunds took back, in the shares that are wanted. */
export const takenBack = (refunds: readonly RefundRecord[], isWanted: (share: Share) => boolean): number =>
  sum(refunds.flatMap(({ shares }) => shares.filter(isWanted).map(({ poisha }) => poisha)))

export const takenBackOfLine = (refunds: readonly RefundRecord[], position: number): number =>
  takenBack(refunds, ({ line_position }) => line_position === position)

export const takenBackOfDiscount = (refunds: readonly RefundRecord[], position: number): number =>
  takenBack(refunds, ({ discount_position }) => discount_position === position)

/** What a discount has given on its order, less what refunds took back. */
export const netPoishaOf = (discount: Row<'order_discounts'>, refunds: readonly RefundRecord[]): number =>
  discount.discount_poisha - takenBackOfDiscount(refunds, discount.position)

/** The same in SQL, for a query on `order_discounts as discounts`. */
export const NET_POISHA: Statement<number> = sql`discounts.discount_poisha - (select ${sumOf('poisha')}
  from refund_shares where refund_shares.order_pk = discounts.order_pk and discount_position = discounts.position)`
