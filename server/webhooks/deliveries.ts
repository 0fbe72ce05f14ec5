// Deliveries as an admin sees and asks for them. queue.ts has them as the deliverer does.
import { sql } from 'kysely'
import { TEST_EVENT } from '@/domain/webhooks/events'
import type { Delivery, DeliveryStatus } from '@/domain/webhooks/webhook'
import type { AppContext } from '../context'
import { columnsOf } from '../db/columns'
import { pageOf, type Page, type Paging } from '../db/database'
import type { Row } from '../db/tables'
import { notFound } from '../HttpError'
import { lockWebhook, readWebhook, webhookMessage } from './endpoints'
import { bodyOf, newMessageId } from './outbox'

const COLUMNS = columnsOf<'webhook_deliveries'>({
  id: true,
  webhook_id: true,
  message_id: true,
  type: true,
  status: true,
  attempts: true,
  response_status: true,
  error: true,
  created_at: true,
  last_attempt_at: true,
  next_attempt_at: true,
  body: true,
})

const toDelivery = (row: Row<'webhook_deliveries'>): Delivery => ({
  ...row,
  body: JSON.parse(row.body) as Delivery['body'],
})

/** Newest first. */
export async function listDeliveries(
  ctx: AppContext,
  webhookId: number,
  query: Paging & { status?: DeliveryStatus },
): Promise<Page<Delivery>> {
  const { reader } = ctx.db
  await readWebhook(ctx, reader, webhookId)
  let rows = reader.selectFrom('webhook_deliveries').select(COLUMNS).where('webhook_id', '=', webhookId)
  // A literal, so that the partial indexes apply.
  if (query.status) rows = rows.where('status', '=', sql.lit(query.status))
  const { items, total } = await pageOf(rows.orderBy('id', 'desc'), query)
  return { items: items.map(toDelivery), total }
}

export const queueTest = (ctx: AppContext, webhookId: number): Promise<Delivery> =>
  ctx.db.write(async (tx) => {
    await lockWebhook(ctx, tx, webhookId)
    const at = ctx.now.toISOString()
    const row = await tx
      .insertInto('webhook_deliveries')
      .values({
        webhook_id: webhookId,
        message_id: newMessageId(),
        type: TEST_EVENT,
        body: bodyOf(TEST_EVENT, { webhook_id: webhookId }, ctx.now),
        status: 'pending',
        attempts: 0,
        created_at: at,
        next_attempt_at: at,
      })
      .returning(COLUMNS)
      .executeTakeFirstOrThrow()
    return toDelivery(row)
  })

/** Makes it due now, whatever became of it. It keeps its `webhook-id` and its count of tries. */
export const queueAgain = ({ db, now }: AppContext, id: number): Promise<Delivery> =>
  db.write(async (tx) => {
    const row = await tx
      .updateTable('webhook_deliveries')
      .set({ status: 'pending', next_attempt_at: now.toISOString() })
      .where('id', '=', id)
      .returning(COLUMNS)
      .executeTakeFirst()
    if (!row) throw notFound(webhookMessage('webhookRule.noDelivery'))
    return toDelivery(row)
  })
