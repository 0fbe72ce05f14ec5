import { csvHeader, csvLine } from '@/domain/codes/csv'
import { fromHundredths } from '@/domain/shared/money'
import type { AppContext } from '../context'
import { isAmong } from '../db/database'
import { inRanges } from '../db/inRanges'
import { withCompanyNames } from '../orderStore/companyNames'
import { companyOf, statusOf } from '../orderStore/orderRecord'
import { discountsOf } from '../orderStore/orderStore'
import { totalOf } from '../orderStore/replies'
import { withOrders } from '../orderStore/withOrders'
import { matchingRedemptions, type RedemptionFilter } from './listRedemptions'
import { matchingOrders, type OrderFilter } from './matchingOrders'

const REDEMPTION_HEADINGS = [
  'id',
  'discount_code',
  'company_id',
  'order_id',
  'amount',
  'discount_amount',
  'total',
  'status',
  'created_at',
  'company_name',
] as const

export const exportRedemptions = (ctx: AppContext, filter: RedemptionFilter): AsyncGenerator<string> =>
  inRanges(ctx.db, 'redemptions', csvHeader(REDEMPTION_HEADINGS), async (after, upTo) => {
    const rows = await matchingRedemptions(ctx.db.reader, filter)
      .where('id', '>', after)
      .where('id', '<=', upTo)
      .orderBy('id')
      .execute()
    return (await withCompanyNames(ctx.db, await withOrders(ctx, rows)))
      .map((redemption) => csvLine(REDEMPTION_HEADINGS.map((heading) => redemption[heading])))
      .join('')
  })

const ORDER_HEADINGS = [
  'id',
  'order_id',
  'company_id',
  'subscription_id',
  'date',
  'status',
  'discount_code',
  'redemption_id',
  'amount',
  'discount_amount',
  'total',
  'voided_on',
  'created_at',
  'period_start',
  'company_name',
] as const

/** Those of these discounts' codes that the batch made, or with null those that no batch made. */
async function codesOfBatch(
  { db }: AppContext,
  batchId: number | null,
  discounts: { code_id: number }[],
): Promise<Set<number>> {
  const ids = discounts.map(({ code_id }) => code_id)
  const codes = await db.reader
    .selectFrom('codes')
    .select('id')
    .where(isAmong(db, 'id', ids))
    .where('batch_id', batchId === null ? 'is' : '=', batchId)
    .execute()
  return new Set(codes.map(({ id }) => id))
}

/** A row for each discount on each order. `amount` and `total` are the whole order's. With `code_id` or `batch_id`, only those codes' rows. */
export const exportOrders = (ctx: AppContext, filter: OrderFilter): AsyncGenerator<string> =>
  inRanges(ctx.db, 'orders', csvHeader(ORDER_HEADINGS), async (after, upTo) => {
    const orders = await matchingOrders(ctx, filter, [after, upTo]).orderBy('id').execute()
    const discounts = await discountsOf(
      ctx.db,
      ctx.db.reader,
      orders.map(({ id }) => id),
    )
    const batchId = filter.without === 'batch' ? null : filter.batch_id
    const ofBatch = batchId !== undefined && (await codesOfBatch(ctx, batchId, [...discounts.values()].flat()))
    const rows = orders.flatMap((order) =>
      (discounts.get(order.id) ?? [])
        .filter(({ code_id }) => code_id === (filter.code_id ?? code_id) && (!ofBatch || ofBatch.has(code_id)))
        .map(({ discount_code, redemption_id, discount_poisha }) => ({
          ...order,
          company_id: companyOf(order),
          status: statusOf(order, ctx.now),
          discount_code,
          redemption_id,
          amount: fromHundredths(order.amount_poisha),
          discount_amount: fromHundredths(discount_poisha),
          total: totalOf(order),
        })),
    )
    const named = await withCompanyNames(ctx.db, rows)
    return named.map((row) => csvLine(ORDER_HEADINGS.map((heading) => row[heading]))).join('')
  })
