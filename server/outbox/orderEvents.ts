// The events of orders and redemptions. Checkout gets one statement to run with its own, and reads nothing for it.
import { fullness } from '../codeStore/groups'
import type { AppContext } from '../context'
import { REDEMPTION_COLUMNS } from '../db/columns'
import { chunksOf, isAmong, type Sql } from '../db/database'
import type { Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { codeAfter, type CountChange, type AppliedOrder } from '../orderStore/counts'
import type { OrderRecord } from '../orderStore/orderRecord'
import type { StoredOrder } from '../orderStore/orderStore'
import type { RefundRecord } from '../orderStore/refunds'
import { toOrder, toRedemption, toRefund } from '../orderStore/replies'
import { withOrders } from '../orderStore/withOrders'
import { fullnessAlerts, reviewAlertsOf, type CodeChange } from './codeEvents'
import { hasSubscriber, raise, outboxStatements, type WebhookEvent } from './outbox'

/** The changes that alter how full a code is, such as the use that takes its last place. */
function fullnessChanges(counts: readonly CountChange[]): CodeChange[] {
  return counts.flatMap((count) => {
    const before = count.code
    const after = codeAfter(count)
    return before.source === 'api' || fullness(after) === fullness(before) ? [] : { before, after }
  })
}

/** The order's redemptions that the change has brought to this status. */
const newlyWithStatus = (
  status: 'cancelled' | 'voided',
  before: OrderRecord,
  after: OrderRecord,
): OrderRecord['redemptions'] =>
  after.redemptions.filter(
    (row) => row.status === status && before.redemptions.find(({ id }) => id === row.id)?.status !== status,
  )

/** A discount that was ended while it was held or used up is cancelled by the confirm or void that would start it. */
const newlyCancelled = (before: OrderRecord, after: OrderRecord): OrderRecord['redemptions'] =>
  newlyWithStatus('cancelled', before, after)

function eventsOfApplied({ ctx, pending, record, counts }: AppliedOrder): WebhookEvent[] {
  const cancelled = newlyCancelled(pending, record).map((row): WebhookEvent => ({
    type: 'redemption.cancelled',
    data: toRedemption(row, record),
  }))
  return [
    { type: 'order.applied', data: toOrder(record, ctx.now) },
    ...cancelled,
    ...fullnessAlerts(ctx, fullnessChanges(counts)),
  ]
}

export const appliedEventStatements = (ctx: AppContext, appliedOrders: readonly AppliedOrder[]): Statement[] =>
  outboxStatements(ctx, appliedOrders.flatMap(eventsOfApplied))

/** For a discount that is given with no order. */
export const givenEventStatements = (
  ctx: AppContext,
  given: Row<'redemptions'>,
  counts: readonly CountChange[],
): Statement[] =>
  outboxStatements(ctx, [
    { type: 'redemption.given', data: toRedemption(given) },
    ...fullnessAlerts(ctx, fullnessChanges(counts)),
  ])

/** `madeBy` is the order that made these redemptions, if one did. */
export const raiseRedemptionsVoided = (
  ctx: AppContext,
  tx: Sql,
  voided: readonly Row<'redemptions'>[],
  madeBy?: StoredOrder,
): Promise<void> =>
  raise(
    ctx,
    tx,
    voided.map((row) => ({ type: 'redemption.voided', data: toRedemption(row, madeBy) })),
  )

export const voidedEventStatements = (ctx: AppContext, voided: OrderRecord): Statement[] =>
  outboxStatements(ctx, [{ type: 'order.voided', data: toOrder(voided, ctx.now), refunds: voided.refunds.length }])

/** Takes the order with the refund already among its own. */
export function refundedEventStatements(ctx: AppContext, order: OrderRecord, added: RefundRecord): Statement[] {
  const data = { ...toOrder(order, ctx.now), refund: toRefund(order, added) }
  return outboxStatements(ctx, [{ type: 'order.refunded', data, refunds: order.refunds.length }])
}

/** Call this after the redemptions have been stored as cancelled, since it reads them back. */
export async function raiseCancelled(ctx: AppContext, tx: Sql, ids: readonly number[]): Promise<void> {
  if (ids.length === 0 || !(await hasSubscriber(tx, ['redemption.cancelled']))) return
  for (const chunk of chunksOf(ids, 1000)) {
    const rows = await tx
      .selectFrom('redemptions')
      .select(REDEMPTION_COLUMNS)
      .where(isAmong(ctx.db, 'id', chunk))
      .orderBy('id')
      .execute()
    const redemptions = await withOrders(ctx, rows, tx)
    await raise(
      ctx,
      tx,
      redemptions.map((data) => ({ type: 'redemption.cancelled', data })),
    )
  }
}

/** Call this after a void or a refund is stored: a code that is no longer used up may now need its expiry alert. */
export const reviewAlertsAfter = (ctx: AppContext, tx: Sql, counts: readonly CountChange[]): Promise<void> =>
  reviewAlertsOf(
    ctx,
    tx,
    fullnessChanges(counts).map(({ before }) => before),
  )

/** What follows from a void, once it is stored. */
export async function raiseAfterVoid(
  ctx: AppContext,
  tx: Sql,
  applied: OrderRecord,
  voided: OrderRecord,
  counts: readonly CountChange[],
): Promise<void> {
  await raiseCancelled(
    ctx,
    tx,
    newlyCancelled(applied, voided).map(({ id }) => id),
  )
  await raiseRedemptionsVoided(ctx, tx, newlyWithStatus('voided', applied, voided), voided)
  await reviewAlertsAfter(ctx, tx, counts)
}
