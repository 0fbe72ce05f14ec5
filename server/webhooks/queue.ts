// An instance leases a delivery by moving its next try to the end of the lease, and holds no lock while it sends.
// If it dies, the lease runs out and the delivery is due again.
import { sql } from 'kysely'
import { DELIVERY_KEPT_DAYS, instantAfter } from '@/domain/webhooks/retries'
import { throttledTriesAtOnce } from '@/domain/webhooks/throttle'
import type { AppContext } from '../context'
import { countOf, forUpdateSkipLocked, isAmong, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { IS_PENDING } from './backlog'

export const TRY_SECONDS = 15
const LEASE_SECONDS = TRY_SECONDS + 5
const PRUNED_AT_A_TIME = 2000

export const THROTTLE_COLUMNS = ['throttled_until', 'overloaded_since', 'accepted_since_overload'] as const

/** A delivery that this instance has in hand, with all that sending it needs. */
export interface Lease extends Pick<
  Row<'webhook_deliveries'>,
  'id' | 'webhook_id' | 'message_id' | 'body' | 'attempts' | 'deferrals'
> {
  url: string
  secrets: string[]
}

export async function webhooksWithDue({ db, now }: AppContext): Promise<number[]> {
  const firstDue = sql<string>`(select min(next_attempt_at) from webhook_deliveries
    where webhook_id = webhooks.id and ${IS_PENDING})`
  const rows = await db.reader
    .selectFrom('webhooks')
    .select('id')
    .where('paused', '=', 0)
    .where(sql`coalesce(throttled_until, '')`, '<=', now.toISOString())
    .where(firstDue, '<=', now.toISOString())
    .execute()
  return rows.map(({ id }) => id)
}

/**
 * How many more tries a throttled endpoint may have. Instances share that limit, so it is counted under the endpoint's
 * lock. One that finds the lock taken leases nothing this round, so that its other endpoints do not wait.
 */
async function roomWhileThrottled({ db, now }: AppContext, tx: Sql, webhookId: number): Promise<number> {
  const endpoint = tx.selectFrom('webhooks').select(THROTTLE_COLUMNS).where('id', '=', webhookId)
  const throttle = await forUpdateSkipLocked(db, endpoint).executeTakeFirst()
  if (!throttle) return 0
  const underWay = tx
    .selectFrom('webhook_deliveries')
    .where('webhook_id', '=', webhookId)
    .where(IS_PENDING)
    .where('leased_until', 'is not', null)
    .where('next_attempt_at', '>', now.toISOString())
    // Keeps a long backlog out of the scan, with room for an instance whose clock is ahead.
    .where('next_attempt_at', '<=', instantAfter(now, 2 * LEASE_SECONDS))
  return throttledTriesAtOnce(throttle, now) - (await countOf(underWay))
}

export async function leaseDue(ctx: AppContext, tx: Sql, webhookId: number, most: number): Promise<Lease[]> {
  const { db, now } = ctx
  const at = now.toISOString()
  const webhook = await tx
    .selectFrom('webhooks')
    .select(['url', 'secret', 'previous_secret', 'previous_secret_until', 'throttled_until'])
    .where('id', '=', webhookId)
    .where('paused', '=', 0)
    .executeTakeFirst()
  if (!webhook) return []
  const room = webhook.throttled_until === null ? most : Math.min(most, await roomWhileThrottled(ctx, tx, webhookId))
  if (room <= 0) return []
  const { url, secret, previous_secret: previous, previous_secret_until: until } = webhook
  const secrets = previous && until && until > at ? [secret, previous] : [secret]

  const due = tx
    .selectFrom('webhook_deliveries')
    .select(['id', 'webhook_id', 'message_id', 'body', 'attempts', 'deferrals'])
    .where('webhook_id', '=', webhookId)
    .where(IS_PENDING)
    .where('next_attempt_at', '<=', at)
    .orderBy('next_attempt_at')
    .orderBy('id')
    .limit(room)
  const rows = await forUpdateSkipLocked(db, due).execute()
  if (rows.length === 0) return []
  const leaseEnd = instantAfter(now, LEASE_SECONDS)
  await tx
    .updateTable('webhook_deliveries')
    .set({ attempts: sql`attempts + 1`, last_attempt_at: at, next_attempt_at: leaseEnd, leased_until: leaseEnd })
    .where(
      isAmong(
        db,
        'id',
        rows.map(({ id }) => id),
      ),
    )
    .execute()
  return rows.map((row) => ({ ...row, attempts: row.attempts + 1, url, secrets }))
}

/** Removes some of the old deliveries. Returns whether there may be more. */
export async function pruneDeliveries({ db, now }: AppContext): Promise<boolean> {
  const deliveries = db.reader.selectFrom('webhook_deliveries').select('id').limit(PRUNED_AT_A_TIME)
  const isOld = sql<boolean>`(status <> 'pending' and last_attempt_at < ${instantAfter(now, -DELIVERY_KEPT_DAYS * 86_400)})`
  // An order that was under way while its endpoint was removed leaves one of these.
  const isOrphan = sql<boolean>`(${IS_PENDING} and webhook_id not in (select id from webhooks))`
  for (const isPrunable of [isOld, isOrphan]) {
    const ids = (await deliveries.where(isPrunable).execute()).map(({ id }) => id)
    if (ids.length === 0) continue
    await db.write((tx) =>
      tx
        .deleteFrom('webhook_deliveries')
        .where(isAmong(db, 'id', ids))
        .where(isPrunable)
        .execute(),
    )
    return true
  }
  return false
}
