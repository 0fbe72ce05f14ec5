// Deliveries as an admin sees and asks for them. queue.ts has them as the deliverer does.
import { sql } from 'kysely'
import { TEST_EVENT } from '@/domain/webhooks/events'
import type { Delivery, DeliveryStatus } from '@/domain/webhooks/webhook'
import type { AppContext } from '../context'
import { isAmong, pageOf, type Page, type Paging } from '../db/database'
import type { Row } from '../db/tables'
import { notFound } from '../HttpError'
import { bodyOf, newMessageId } from '../outbox/outbox'
import { IS_FAILED } from './backlog'
import { lockWebhook, readWebhook, webhookMessage } from './endpoints'

const RESENT_AT_A_TIME = 2000

const COLUMNS = [
  'id',
  'webhook_id',
  'message_id',
  'type',
  'status',
  'attempts',
  'response_status',
  'error',
  'created_at',
  'last_attempt_at',
  'next_attempt_at',
  'body',
] as const

const toDelivery = (row: Pick<Row<'webhook_deliveries'>, (typeof COLUMNS)[number]>): Delivery => ({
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

/**
 * Queues all that an endpoint gave up, each with its `webhook-id` and a full set of tries. Returns how many.
 * It writes in short transactions, so that checkout goes on in between.
 */
export async function queueFailedAgain(ctx: AppContext, webhookId: number): Promise<number> {
  const { db, now } = ctx
  await readWebhook(ctx, db.reader, webhookId)
  const failed = db.reader
    .selectFrom('webhook_deliveries')
    .select('id')
    .where('webhook_id', '=', webhookId)
    .where(IS_FAILED)
    .orderBy('id')
    .limit(RESENT_AT_A_TIME)
  let [count, lastId] = [0, 0]
  for (;;) {
    const ids = (await failed.where('id', '>', lastId).execute()).map(({ id }) => id)
    if (ids.length === 0) return count
    const queued = await db.write((tx) =>
      tx
        .updateTable('webhook_deliveries')
        .set({ status: 'pending', attempts: 0, deferrals: 0, next_attempt_at: now.toISOString() })
        .where(isAmong(db, 'id', ids))
        .where(IS_FAILED)
        .returning('id')
        .execute(),
    )
    count += queued.length
    lastId = Math.max(...ids)
  }
}
