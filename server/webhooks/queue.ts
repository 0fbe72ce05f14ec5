// An instance claims a delivery by moving its next try to the end of a lease, and holds no lock while it sends.
// If it dies, the lease runs out and the delivery is due again.
import { sql } from 'kysely'
import { DELIVERY_KEPT_DAYS, retryWaitSeconds } from '@/domain/webhooks/retries'
import type { DeliveryError } from '@/domain/webhooks/webhook'
import type { AppContext } from '../context'
import { isAmong, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { IS_PENDING } from './backlog'
import { recordChange } from './endpoints'

export const TRY_SECONDS = 15
const LEASE_SECONDS = TRY_SECONDS + 5
const PRUNED_AT_A_TIME = 2000
const GONE = 410

export interface Claim extends Pick<
  Row<'webhook_deliveries'>,
  'id' | 'webhook_id' | 'message_id' | 'body' | 'attempts'
> {
  url: string
  secrets: string[]
}

export interface Outcome {
  response_status: number | null
  error: DeliveryError | null
}

export interface Attempt {
  claim: Claim
  /** Missing if the try was cut short, because this instance is stopping. */
  outcome?: Outcome
}

const later = (now: Date, seconds: number): string => new Date(now.getTime() + seconds * 1000).toISOString()

export async function webhooksWithDue({ db, now }: AppContext): Promise<number[]> {
  const firstDue = sql<string>`(select min(next_attempt_at) from webhook_deliveries
    where webhook_id = webhooks.id and ${IS_PENDING})`
  const rows = await db.reader
    .selectFrom('webhooks')
    .select('id')
    .where('paused', '=', 0)
    .where(firstDue, '<=', now.toISOString())
    .execute()
  return rows.map(({ id }) => id)
}

export async function claimDue({ db, now }: AppContext, tx: Sql, webhookId: number, most: number): Promise<Claim[]> {
  const at = now.toISOString()
  const webhook = await tx
    .selectFrom('webhooks')
    .select(['url', 'secret', 'previous_secret', 'previous_secret_until'])
    .where('id', '=', webhookId)
    .where('paused', '=', 0)
    .executeTakeFirst()
  if (!webhook) return []
  const { url, secret, previous_secret: previous, previous_secret_until: until } = webhook
  const secrets = previous && until && until > at ? [secret, previous] : [secret]

  const due = tx
    .selectFrom('webhook_deliveries')
    .select(['id', 'webhook_id', 'message_id', 'body', 'attempts'])
    .where('webhook_id', '=', webhookId)
    .where(IS_PENDING)
    .where('next_attempt_at', '<=', at)
    .orderBy('next_attempt_at')
    .orderBy('id')
    .limit(most)
  const rows = await (db.engine === 'postgres' ? due.forUpdate().skipLocked() : due).execute()
  if (rows.length === 0) return []
  await tx
    .updateTable('webhook_deliveries')
    .set({ attempts: sql`attempts + 1`, last_attempt_at: at, next_attempt_at: later(now, LEASE_SECONDS) })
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

function patchFor({ claim, outcome }: Attempt, now: Date): Partial<Row<'webhook_deliveries'>> {
  if (!outcome) return { attempts: claim.attempts - 1, next_attempt_at: now.toISOString() }
  if (!outcome.error) return { ...outcome, status: 'delivered', next_attempt_at: null }
  const wait = retryWaitSeconds(claim.attempts)
  return wait
    ? { ...outcome, next_attempt_at: later(now, wait) }
    : { ...outcome, status: 'failed', next_attempt_at: null }
}

/** The specification has a receiver answer 410 when it wants no more. */
async function noteOnWebhook(
  ctx: AppContext,
  tx: Sql,
  { webhook_id, url }: Claim,
  { error, response_status }: Outcome,
): Promise<void> {
  const update = tx.updateTable('webhooks').where('id', '=', webhook_id).where('url', '=', url)
  await update
    .set({ last_error: error })
    .where(sql`coalesce(last_error, '')`, '<>', error ?? '')
    .execute()
  if (response_status !== GONE) return
  const paused = await update.set({ paused: 1 }).where('paused', '=', 0).returning('url').executeTakeFirst()
  if (paused) await recordChange(ctx, tx, 'webhook_paused', paused)
}

export async function recordAttempts(ctx: AppContext, tx: Sql, attempts: readonly Attempt[]): Promise<void> {
  const latest = new Map<number, Required<Attempt>>()
  const alike = new Map<string, { attempt: Attempt; ids: number[] }>()
  for (const attempt of attempts) {
    const { claim, outcome } = attempt
    if (outcome && latest.get(claim.webhook_id)?.outcome.response_status !== GONE)
      latest.set(claim.webhook_id, { claim, outcome })
    const key = JSON.stringify([claim.attempts, outcome])
    alike.set(key, { attempt, ids: [...(alike.get(key)?.ids ?? []), claim.id] })
  }
  // Endpoints by id, and then deliveries, as every writer takes them.
  for (const [, { claim, outcome }] of [...latest].sort(([a], [b]) => a - b))
    await noteOnWebhook(ctx, tx, claim, outcome)
  for (const { attempt, ids } of alike.values()) {
    const patch = patchFor(attempt, ctx.now)
    const update = tx
      .updateTable('webhook_deliveries')
      .set(patch)
      .where(isAmong(ctx.db, 'id', ids))
    // A failure counts only while no later try has begun or succeeded.
    await (
      patch.status === 'delivered'
        ? update
        : update.where('attempts', '=', attempt.claim.attempts).where('status', '=', 'pending')
    ).execute()
  }
}

/** Removes some of the old deliveries. Returns whether there may be more. */
export async function pruneDeliveries({ db, now }: AppContext): Promise<boolean> {
  const deliveries = db.reader.selectFrom('webhook_deliveries').select('id').limit(PRUNED_AT_A_TIME)
  const isOld = sql<boolean>`(status <> 'pending' and last_attempt_at < ${later(now, -DELIVERY_KEPT_DAYS * 86_400)})`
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
