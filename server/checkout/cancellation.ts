// The one place where redemptions are cancelled. The caller has locked their codes.
import { changesBetween } from '@/domain/reports/audit'
import { recordAudit, type AuditEvent } from '../audit/audit'
import type { AppContext } from '../context'
import { REDEMPTION_COLUMNS } from '../db/columns'
import { chunksOf, isAmong, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { companyOf, replacedRedemptionIds } from '../orderStore/orderRecord'
import { raiseCancelled } from '../outbox/orderEvents'

/** For redemptions that are applied. */
export async function cancel(ctx: AppContext, tx: Sql, ids: readonly number[]): Promise<void> {
  for (const chunk of chunksOf(ids, 5000))
    await tx
      .updateTable('redemptions')
      .set({ status: 'cancelled', runs_until: null, cancelled_at: ctx.now.toISOString() })
      .where(isAmong(ctx.db, 'id', chunk))
      .execute()
  await raiseCancelled(ctx, tx, ids)
}

/**
 * A redemption that is held or used up is not running, so it only gets `cancelled_at`. If a confirm or a void would
 * later start it again, `updatedRedemption` cancels it then.
 */
export async function cancelLater({ now }: AppContext, tx: Sql, which: ReturnType<typeof isAmong>): Promise<void> {
  await tx
    .updateTable('redemptions')
    .set({ cancelled_at: now.toISOString() })
    .where(which)
    .where('cancelled_at', 'is', null)
    .where('status', 'in', ['applied', 'held', 'lapsed'])
    .execute()
}

/**
 * Ends the discounts that an order with `replace_running` found in its way, once it is stored as applied. If it was
 * held, some may have ended in the meantime.
 */
export async function cancelReplaced(ctx: AppContext, tx: Sql, order: Row<'orders'>): Promise<void> {
  const isReplaced = isAmong(ctx.db, 'id', replacedRedemptionIds(order))
  const running = await tx
    .selectFrom('redemptions')
    .select(REDEMPTION_COLUMNS)
    .where(isReplaced)
    .where('runs_until', 'is not', null)
    .orderBy('id')
    .execute()
  await cancel(
    ctx,
    tx,
    running.map(({ id }) => id),
  )
  await cancelLater(ctx, tx, isReplaced)
  const events = running.map((redemption): AuditEvent => ({
    action: 'redemption_cancelled',
    codeId: redemption.code_id,
    subject: redemption.discount_code,
    changes: changesBetween(undefined, { company_id: companyOf(redemption), order_id: order.order_id }),
  }))
  await recordAudit(ctx, tx, events)
}
