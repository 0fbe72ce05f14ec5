// The only places where an order changes its state. Each takes the company and the order's codes as locked.
import { changesBetween } from '@/domain/reports/audit'
import { toOffer } from '../codes/codeRows'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import type { Row } from '../db/tables'
import { auditing, type AuditEvent } from '../reports/audit'
import { totalling } from '../reports/totals'
import { raiseAfterVoid, raisingApplied, raisingVoided } from '../webhooks/orderEvents'
import { counting } from './counts'
import { noteHolds } from './holds'
import { codeIn, type Codes } from './locks'
import { asApplied, changed, companyOf, redemptionOf, type OrderRecord } from './orderRecord'
import { saveRecord } from './orderStore'

const codeIdsOf = ({ discounts }: OrderRecord): number[] => discounts.map(({ code_id }) => code_id)

export async function holdOrder(ctx: AppContext, tx: Sql, record: OrderRecord): Promise<OrderRecord> {
  await saveRecord(ctx, tx, record, { isNew: true })
  await noteHolds(ctx, tx, codeIdsOf(record))
  return record
}

/** Makes a new order or a live hold count. */
export async function applyOrder(
  ctx: AppContext,
  tx: Sql,
  pending: OrderRecord,
  codes: Codes,
  { isNew, countedOn }: { isNew: boolean; countedOn?: string },
): Promise<OrderRecord> {
  const record = asApplied(pending, (id) => toOffer(codeIn(codes, id)), ctx.now, countedOn)
  const counts = record.discounts.map(({ code_id, is_claim, discount_poisha }) => ({
    code: codeIn(codes, code_id),
    uses: is_claim,
    poisha: discount_poisha,
  }))
  const alongside = [
    ...(await counting(ctx, tx, record.order, counts)),
    ...totalling(ctx.db, [{ before: pending, after: record }], (id) => codeIn(codes, id).batch_id),
    ...raisingApplied(ctx, pending, record, counts),
  ]
  await saveRecord(ctx, tx, record, { isNew, alongside })
  if (!isNew) await noteHolds(ctx, tx, codeIdsOf(record))
  return record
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
  await saveRecord(ctx, tx, record, { isNew: false, alongside: status === 'voided' ? raisingVoided(ctx, record) : [] })
  await noteHolds(ctx, tx, codeIdsOf(record))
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

export const voidEvent = (redemption: Row<'redemptions'>, orderId?: string): AuditEvent => ({
  action: 'redemption_voided',
  codeId: redemption.code_id,
  subject: redemption.discount_code,
  changes: changesBetween({ order_id: orderId, company_id: companyOf(redemption) }, undefined),
})

/**
 * Gives each discount that invoice back. A claim that the order made is voided too, unless another live order uses it.
 * `withClaim` names one to void regardless.
 */
export async function voidOrder(
  ctx: AppContext,
  tx: Sql,
  applied: OrderRecord,
  codes: Codes,
  withClaim?: number,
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
      (before.id === withClaim || !(await hasOtherLiveOrder(ctx, tx, discount)))
    const invoices = before.invoices - discount.spends
    undone.push({
      redemption: changed(before, toOffer(code), {
        status: givesUseBack ? 'voided' : before.status,
        invoices,
        starts_on: invoices === 0 ? null : before.starts_on,
      }),
      count: { code, uses: givesUseBack ? -1 : 0, poisha: -discount.discount_poisha },
      event: givesUseBack ? voidEvent(before, order.order_id) : { ...orderEvent, codeId: code.id },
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
    ...(await counting(ctx, tx, order, counts)),
    ...totalling(ctx.db, [{ before: applied, after: record }], (id) => codeIn(codes, id).batch_id),
    ...auditing(ctx, undone.length > 0 ? undone.map(({ event }) => event) : [orderEvent]),
    ...raisingVoided(ctx, record),
  ]
  await saveRecord(ctx, tx, record, { isNew: false, alongside })
  await raiseAfterVoid(ctx, tx, applied, record, counts)
  return record
}
