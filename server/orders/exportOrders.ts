import { csvHeader, csvLine } from '@/domain/codes/csv'
import type { CompanyId } from '@/domain/codes/fields'
import { fromHundredths } from '@/domain/shared/money'
import type { AppContext } from '../context'
import { isAmong } from '../db/database'
import { inRanges } from '../db/inRanges'
import type { Row } from '../db/tables'
import { withCompanyNames } from '../orderStore/companyNames'
import { companyOf, statusOf } from '../orderStore/orderRecord'
import { discountsOf } from '../orderStore/orderStore'
import { netPoishaOf, refundsOf, takenBackOfDiscount, type RefundRecord } from '../orderStore/refunds'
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
  'refunded_amount',
  'net_amount',
  'replaces',
  'company_name',
] as const

type ExportRow = Partial<Record<(typeof ORDER_HEADINGS)[number], string | number | null>> & { company_id: CompanyId }

const toExportRow = (
  order: Row<'orders'>,
  discount: Row<'order_discounts'>,
  refunds: readonly RefundRecord[],
  now: Date,
): ExportRow => ({
  ...order,
  company_id: companyOf(order),
  status: statusOf(order, now),
  discount_code: discount.discount_code,
  redemption_id: discount.redemption_id,
  amount: fromHundredths(order.amount_poisha),
  discount_amount: fromHundredths(discount.discount_poisha),
  total: totalOf(order),
  refunded_amount: fromHundredths(takenBackOfDiscount(refunds, discount.position)),
  net_amount: order.status === 'applied' ? fromHundredths(netPoishaOf(discount, refunds)) : 0,
})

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
    const refunds = await refundsOf(ctx.db, ctx.db.reader, orders)
    const batchId = filter.without === 'batch' ? null : filter.batch_id
    const ofBatch = batchId !== undefined && (await codesOfBatch(ctx, batchId, [...discounts.values()].flat()))
    const rows = orders.flatMap((order) =>
      (discounts.get(order.id) ?? [])
        .filter(({ code_id }) => code_id === (filter.code_id ?? code_id) && (!ofBatch || ofBatch.has(code_id)))
        .map((discount) => toExportRow(order, discount, refunds.get(order.id) ?? [], ctx.now)),
    )
    const named = await withCompanyNames(ctx.db, rows)
    return named.map((row) => csvLine(ORDER_HEADINGS.map((heading) => row[heading]))).join('')
  })
