import { changesBetween } from '@/domain/reports/audit'
import { auditStatements } from '../audit/audit'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import { insertStatements } from '../db/statements'
import { codeIn, type Codes } from '../orderStore/companyCodes'
import { regroupAndBuildCounts } from '../orderStore/counts'
import { companyOf, type OrderRecord } from '../orderStore/orderRecord'
import { updateRecord } from '../orderStore/orderStore'
import { takenBackOfDiscount, type RefundRecord } from '../orderStore/refunds'
import { toRefund } from '../orderStore/replies'
import { refundedEventStatements, reviewAlertsAfter } from '../outbox/orderEvents'
import { totalsStatements } from '../totals/totals'
import { orderAuditEvents } from './orderAudit'

/** Adds a refund to an applied order, and gives each code's budget its share back. The caller has locked the codes. */
export async function storeRefund(
  ctx: AppContext,
  tx: Sql,
  before: OrderRecord,
  added: RefundRecord,
  codes: Codes,
): Promise<void> {
  const { db } = ctx
  const order = { ...before.order, refund_count: added.refund.number }
  const after = { ...before, order, refunds: [...before.refunds, added] }
  const counts = before.discounts.map(({ code_id, position }) => ({
    code: codeIn(codes, code_id),
    uses: 0,
    poisha: -takenBackOfDiscount([added], position),
  }))
  const { refund_id, amount, discount_amount, total } = toRefund(after, added)
  const changes = changesBetween(undefined, { refund_id, company_id: companyOf(order), amount, discount_amount, total })
  await updateRecord(ctx, tx, after, [
    ...insertStatements(db, 'refunds', [added.refund]),
    ...insertStatements(db, 'refund_shares', added.shares),
    ...(await regroupAndBuildCounts(db, tx, [{ ctx, by: order, counts }])),
    ...totalsStatements(db, [{ before, after }], (id) => codeIn(codes, id).batch_id),
    ...auditStatements(ctx, orderAuditEvents('order_refunded', after, changes)),
    ...refundedEventStatements(ctx, after, added),
  ])
  await reviewAlertsAfter(ctx, tx, counts)
}
