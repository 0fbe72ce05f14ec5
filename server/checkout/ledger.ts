// The only places where an order changes its state. The caller has locked the company and the order's codes.
import { changesBetween } from '@/domain/reports/audit'
import { auditStatements, type AuditEvent } from '../audit/audit'
import { toOffer } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import type { Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { regroupAndBuildCounts, type AppliedOrder } from '../orderStore/counts'
import { refreshHeldUntil } from '../orderStore/holds'
import { codeIn, type Codes } from '../orderStore/companyCodes'
import { asApplied, updatedRedemption, companyOf, redemptionOf, type OrderRecord } from '../orderStore/orderRecord'
import { insertRecords, updateRecord } from '../orderStore/orderStore'
import { raiseAfterVoid, appliedEventStatements, voidedEventStatements } from '../outbox/orderEvents'
import { totalsStatements } from '../totals/totals'

const codeIdsOf = ({ discounts }: OrderRecord): number[] => discounts.map(({ code_id }) => code_id)

export async function storeHold(ctx: AppContext, tx: Sql, record: OrderRecord): Promise<void> {
  await insertRecords(ctx, tx, [record])
  await refreshHeldUntil(ctx, tx, codeIdsOf(record))
}

/** Works out what a new order or a live hold becomes. It stores nothing. */
export function buildAppliedOrder(
  ctx: AppContext,
  pending: OrderRecord,
  codes: Codes,
  countedOn?: string,
): AppliedOrder {
  const record = asApplied(pending, (id) => toOffer(codeIn(codes, id)), ctx.now, countedOn)
  const counts = record.discounts.map(({ code_id, is_claim, discount_poisha }) => ({
    code: codeIn(codes, code_id),
    uses: is_claim,
    poisha: discount_poisha,
  }))
  return { ctx, by: record.order, counts, pending, record }
}

/** What goes with orders that become applied: their codes' counts, the reports' totals, and their webhook events. */
async function regroupAndBuildEffects(ctx: AppContext, tx: Sql, orders: readonly AppliedOrder[]): Promise<Statement[]> {
  const batchIds = new Map(orders.flatMap(({ counts }) => counts.map(({ code }) => [code.id, code.batch_id])))
  const changes = orders.map(({ pending, record }) => ({ before: pending, after: record }))
  return [
    ...(await regroupAndBuildCounts(ctx.db, tx, orders)),
    ...totalsStatements(ctx.db, changes, (codeId) => batchIds.get(codeId) ?? null),
    ...appliedEventStatements(ctx, orders),
  ]
}

/** Inserts new orders of different companies, with all that goes with them. */
export async function storeAppliedOrders(tx: Sql, orders: readonly AppliedOrder[]): Promise<void> {
  const ctx = orders.at(-1)?.ctx
  if (!ctx) return
  const records = orders.map(({ record }) => record)
  await insertRecords(ctx, tx, records, await regroupAndBuildEffects(ctx, tx, orders))
}

/** Confirms a live hold, at the price that it was given. */
export async function applyHold(ctx: AppContext, tx: Sql, held: OrderRecord, codes: Codes): Promise<OrderRecord> {
  const applied = buildAppliedOrder(ctx, held, codes)
  await updateRecord(ctx, tx, applied.record, await regroupAndBuildEffects(ctx, tx, [applied]))
  await refreshHeldUntil(ctx, tx, codeIdsOf(held))
  return applied.record
}

/** Ends a hold, live or not. It never counted, so there is nothing to give back. */
export async function releaseHold(
  ctx: AppContext,
  tx: Sql,
  held: OrderRecord,
  status: 'lapsed' | 'voided',
): Promise<OrderRecord> {
  const [now, until] = [ctx.now.toISOString(), held.order.hold_until]
  const record: OrderRecord = {
    order: {
      ...held.order,
      status,
      hold_until: until !== null && until < now ? until : now,
      voided_on: status === 'voided' ? ctx.today : null,
    },
    lines: held.lines,
    discounts: held.discounts.map((discount) => ({ ...discount, held_until: null })),
    redemptions: held.redemptions.flatMap((row) =>
      row.order_pk === held.order.id ? { ...row, status: 'lapsed' as const } : [],
    ),
  }
  await updateRecord(ctx, tx, record, status === 'voided' ? voidedEventStatements(ctx, record) : [])
  await refreshHeldUntil(ctx, tx, codeIdsOf(record))
  return record
}

async function hasOtherLiveOrder({ now }: AppContext, tx: Sql, discount: Row<'order_discounts'>): Promise<boolean> {
  const other = await tx
    .selectFrom('order_discounts')
    .select('order_pk')
    .where('redemption_id', '=', discount.redemption_id)
    .where('order_pk', '<>', discount.order_pk)
    .where((where) => where('counted_on', 'is not', null).or('held_until', '>', now.toISOString()))
    .limit(1)
    .executeTakeFirst()
  return other !== undefined
}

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

/**
 * Gives each discount that invoice back. A redemption that the order made is voided too, unless another applied or held
 * order uses it: voiding January's invoice keeps the discount that February's got. `alsoVoidRedemptionId` is voided
 * even then.
 */
export async function voidOrder(
  ctx: AppContext,
  tx: Sql,
  applied: OrderRecord,
  codes: Codes,
  alsoVoidRedemptionId?: number,
): Promise<OrderRecord> {
  const { order } = applied
  if (order.status === 'voided') return applied
  if (order.status !== 'applied') return releaseHold(ctx, tx, applied, 'voided')

  const orderEvent = orderVoidEvent(order)
  const undone = []
  for (const discount of applied.discounts) {
    const [code, before] = [codeIn(codes, discount.code_id), redemptionOf(applied, discount)]
    const givesUseBack =
      discount.is_claim === 1 &&
      before.status !== 'voided' &&
      (before.id === alsoVoidRedemptionId || !(await hasOtherLiveOrder(ctx, tx, discount)))
    const invoices = before.invoices - discount.spends
    undone.push({
      redemption: updatedRedemption(before, toOffer(code), {
        status: givesUseBack ? 'voided' : before.status,
        invoices,
        starts_on: invoices === 0 ? null : before.starts_on,
      }),
      count: { code, uses: givesUseBack ? -1 : 0, poisha: -discount.discount_poisha },
      event: givesUseBack ? redemptionVoidEvent(before, order.order_id) : { ...orderEvent, codeId: code.id },
    })
  }

  const record: OrderRecord = {
    order: { ...order, status: 'voided', voided_on: ctx.today },
    lines: applied.lines,
    discounts: applied.discounts.map((discount) => ({ ...discount, counted_on: null })),
    redemptions: undone.map(({ redemption }) => redemption),
  }
  const counts = undone.map(({ count }) => count)
  const alongside = [
    ...(await regroupAndBuildCounts(ctx.db, tx, [{ ctx, by: order, counts }])),
    ...totalsStatements(ctx.db, [{ before: applied, after: record }], (id) => codeIn(codes, id).batch_id),
    ...auditStatements(ctx, undone.length > 0 ? undone.map(({ event }) => event) : [orderEvent]),
    ...voidedEventStatements(ctx, record),
  ]
  await updateRecord(ctx, tx, record, alongside)
  await raiseAfterVoid(ctx, tx, applied, record, counts)
  return record
}
