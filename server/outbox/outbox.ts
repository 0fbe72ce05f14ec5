// The transactional outbox. An event is stored by the transaction that causes it, as one delivery for each endpoint
// that subscribes, and is sent later. So no event is lost in a crash, and none is sent for a change that rolled back.
import { sql } from 'kysely'
import { EVENT_SEQUENCE, type DeliveredType, type EventType } from '@/domain/webhooks/events'
import type { AppContext } from '../context'
import { chunksOf, yieldToEventLoop, type Sql } from '../db/database'
import { elementsOf, type Statement } from '../db/statements'

export interface WebhookEvent {
  type: EventType
  data: object
  /** Only for an order's event: see `EVENT_SEQUENCE`. */
  refunds?: number
}

const EVENTS_AT_A_TIME = 200

export const newMessageId = (): string => `msg_${crypto.randomUUID()}`

export function bodyOf(type: DeliveredType, data: object, now: Date, refunds = 0): string {
  const step = EVENT_SEQUENCE[type]
  return JSON.stringify({ type, timestamp: now.toISOString(), sequence: step && step + refunds, data })
}

/** One statement for a few events, to run together with the change. With no endpoint it stores nothing. */
export function outboxStatements({ db, now }: AppContext, events: readonly WebhookEvent[]): Statement[] {
  if (events.length === 0) return []
  const at = now.toISOString()
  const rows = events.map(({ type, data, refunds }) => [newMessageId(), type, bodyOf(type, data, now, refunds)])
  return [
    sql`insert into webhook_deliveries (webhook_id, message_id, type, body, status, attempts, created_at, next_attempt_at)
      select webhooks.id, value ->> 0, value ->> 1, value ->> 2, 'pending', 0, ${at}, ${at}
      from webhooks cross join ${elementsOf(db, rows)}
      where webhooks.events like '%"' || (value ->> 1) || '"%'`,
  ]
}

/** Stores any number of events. */
export async function raise(ctx: AppContext, tx: Sql, events: readonly WebhookEvent[]): Promise<void> {
  for (const chunk of chunksOf(events, EVENTS_AT_A_TIME)) {
    for (const statement of outboxStatements(ctx, chunk)) await statement.execute(tx)
    if (events.length > EVENTS_AT_A_TIME) await yieldToEventLoop()
  }
}

/** Ask this first if the events would take queries to find or describe. */
export async function hasSubscriber(from: Sql, types: readonly EventType[]): Promise<boolean> {
  const webhooks = await from.selectFrom('webhooks').select('events').execute()
  return webhooks.some(({ events }) => types.some((type) => events.includes(`"${type}"`)))
}
