// Where an order is held, applied, released or voided. The caller has locked the company and the order's codes.
import { auditStatements } from '../audit/audit'
import { toOffer } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import type { Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { regroupAndBuildCounts, type AppliedOrder } from '../orderStore/counts'
import { refreshHeldUntil } from '../orderStore/holds'
import { codeIn, type Codes } from '../orderStore/companyCodes'
import {
  asApplied,
  updatedRedemption,
  redemptionOf,
  replacesRunning,
  type OrderRecord,
} from '../orderStore/orderRecord'
import { insertRecords, updateRecord } from '../orderStore/orderStore'
import { netPoishaOf } from '../orderStore/refunds'
import { asVoided, withInvoiceBack } from '../orderStore/voidRecords'
import { raiseAfterVoid, appliedEventStatements, voidedEventStatements } from '../outbox/orderEvents'
import { totalsStatements } from '../totals/totals'
import { cancelReplaced } from './cancellation'
import { orderVoidEvent, redemptionVoidEvent } from './orderAudit'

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
  const counts = record.discounts.map((discount) => ({
    code: codeIn(codes, discount.code_id),
    // A redemption that a reissue takes over from an applied order has its use already.
    uses: redemptionOf(pending, discount).status === 'held' ? 1 : 0,
    poisha: discount.discount_poisha,
  }))
  return { ctx, by: record.order, counts, pending, record }
}

/**
 * The statements that go with orders that become applied: their codes' counts, the reports' totals, and their webhook
 * events. A code that these orders use up first moves to another group of the list: see `codeStore/groups.ts`.
 */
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
  for (const { ctx: ofOrder, record } of orders)
    if (replacesRunning(record.order)) await cancelReplaced(ofOrder, tx, record.order)
}

/** Confirms a live hold, at the price that it was given. */
export async function applyHold(ctx: AppContext, tx: Sql, held: OrderRecord, codes: Codes): Promise<OrderRecord> {
  const applied = buildAppliedOrder(ctx, held, codes)
  await updateRecord(ctx, tx, applied.record, await regroupAndBuildEffects(ctx, tx, [applied]))
  await refreshHeldUntil(ctx, tx, codeIdsOf(held))
  if (replacesRunning(held.order)) await cancelReplaced(ctx, tx, held.order)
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
    refunds: [],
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

/**
 * Gives each discount that invoice back. A redemption that the order made is voided too, unless another applied or held
 * order uses it: voiding January's invoice keeps the discount that February's got. `alsoVoidRedemptionId` is voided
 * even then. Budgets get back what refunds have not given back already.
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
    undone.push({
      redemption: updatedRedemption(withInvoiceBack(before, discount), toOffer(code), {
        status: givesUseBack ? 'voided' : before.status,
      }),
      count: { code, uses: givesUseBack ? -1 : 0, poisha: -netPoishaOf(discount, applied.refunds) },
      event: givesUseBack ? redemptionVoidEvent(before, order.order_id) : { ...orderEvent, codeId: code.id },
    })
  }

  const redemptions = undone.map(({ redemption }) => redemption)
  const record = asVoided(applied, redemptions, ctx.today)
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
