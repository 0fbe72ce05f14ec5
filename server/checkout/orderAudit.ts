// The audit entries of what happens to orders after they are placed.
import { changesBetween, type AuditAction, type Changes } from '@/domain/reports/audit'
import type { AuditEvent } from '../audit/audit'
import type { Row } from '../db/tables'
import { companyOf } from '../orderStore/orderRecord'
import type { StoredOrder } from '../orderStore/orderStore'

export const orderVoidEvent = (order: Row<'orders'>): AuditEvent => ({
  action: 'order_voided',
  subject: order.order_id,
  changes: changesBetween({ company_id: companyOf(order) }, undefined),
})

export const redemptionVoidEvent = (redemption: Row<'redemptions'>, orderId?: string): AuditEvent => ({
  action: 'redemption_voided',
  codeId: redemption.code_id,
  subject: redemption.discount_code,
  changes: changesBetween({ order_id: orderId, company_id: companyOf(redemption) }, undefined),
})

/** Activity shows one entry for the order, and each of its codes has one in its history. */
export function orderAuditEvents(
  action: AuditAction,
  { order, discounts }: StoredOrder,
  changes: Changes,
): AuditEvent[] {
  const event = { action, subject: order.order_id, changes }
  if (discounts.length === 0) return [event]
  return discounts.map(({ code_id }, index) => ({ ...event, codeId: code_id, audience: index === 0 ? 'feed' : 'code' }))
}
