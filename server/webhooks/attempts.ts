// Stores how tries ended: on each delivery, and on its endpoint, which they may slow or pause.
import { sql } from 'kysely'
import { instantAfter, isOverload, retryAfterFailure } from '@/domain/webhooks/retries'
import { throttleAfter, type Throttle } from '@/domain/webhooks/throttle'
import type { Outcome } from '@/domain/webhooks/webhook'
import type { AppContext } from '../context'
import { isAmong, forUpdate, type Sql } from '../db/database'
import { elementsOf } from '../db/statements'
import type { Row } from '../db/tables'
import { recordChange } from './endpoints'
import { THROTTLE_COLUMNS, type Lease } from './queue'

/** The specification has a receiver answer this when it wants no more. */
const GONE = 410

export interface Attempt {
  lease: Lease
  /** Missing if the try was cut short, because this instance is stopping. */
  outcome?: Outcome
}

type Answered = Required<Attempt>

/** Notes the outcomes of one endpoint's tries at one URL. They are ignored if its URL has been changed since. */
async function noteOnWebhook(ctx: AppContext, tx: Sql, { webhook_id, url }: Lease, outcomes: Outcome[]): Promise<void> {
  const gone = outcomes.find(({ response_status }) => response_status === GONE)
  const lastError = (gone ?? outcomes.at(-1))?.error ?? null
  let endpoint = tx.selectFrom('webhooks').select(THROTTLE_COLUMNS).where('id', '=', webhook_id).where('url', '=', url)
  // While all goes well, the endpoint's row is neither locked nor written.
  if (!gone && !outcomes.some(isOverload))
    endpoint = endpoint.where(
      sql<boolean>`(throttled_until is not null or coalesce(last_error, '') <> ${lastError ?? ''})`,
    )
  let throttle: Throttle | undefined = await forUpdate(ctx.db, endpoint).executeTakeFirst()
  if (!throttle) return
  for (const outcome of outcomes) throttle = throttleAfter(throttle, outcome, ctx.now, Math.random())

  const update = tx.updateTable('webhooks').where('id', '=', webhook_id)
  await update.set({ ...throttle, last_error: lastError }).execute()
  if (!gone) return
  const pause = update.set({ paused: 1, pause_reason: 'gone' }).where('paused', '=', 0)
  if (await pause.returning('id').executeTakeFirst()) await recordChange(ctx, tx, 'webhook_paused', { url })
}

async function noteOnWebhooks(ctx: AppContext, tx: Sql, attempts: readonly Answered[]): Promise<void> {
  const byEndpoint = new Map<string, { lease: Lease; outcomes: Outcome[] }>()
  for (const { lease, outcome } of attempts) {
    const key = `${lease.webhook_id} ${lease.url}`
    byEndpoint.set(key, { lease, outcomes: [...(byEndpoint.get(key)?.outcomes ?? []), outcome] })
  }
  for (const { lease, outcomes } of [...byEndpoint.values()].sort((a, b) => a.lease.webhook_id - b.lease.webhook_id))
    await noteOnWebhook(ctx, tx, lease, outcomes)
}

function progressAfter(
  { lease, outcome }: Answered,
  now: Date,
): Pick<Row<'webhook_deliveries'>, 'status' | 'next_attempt_at' | 'deferrals'> {
  const retry = outcome.error && retryAfterFailure(lease, outcome, Math.random())
  return retry
    ? { status: 'pending', next_attempt_at: instantAfter(now, retry.waitSeconds), deferrals: retry.deferrals }
    : { status: outcome.error ? 'failed' : 'delivered', next_attempt_at: null, deferrals: lease.deferrals }
}

/** One statement for all of them. A failure counts only while no later try has begun or succeeded. */
async function noteOnDeliveries({ db, now }: AppContext, tx: Sql, attempts: readonly Answered[]): Promise<void> {
  if (attempts.length === 0) return
  const ids = attempts.map(({ lease }) => lease.id)
  const rows = attempts.map(({ lease, outcome }) => {
    const { status, next_attempt_at, deferrals } = progressAfter({ lease, outcome }, now)
    return [lease.id, lease.attempts, status, next_attempt_at, deferrals, outcome.response_status, outcome.error]
  })
  await sql`update webhook_deliveries set status = tried.status, next_attempt_at = tried.next_attempt_at,
      deferrals = tried.deferrals, response_status = tried.response_status, error = tried.error, leased_until = null
    from (select cast(value ->> 0 as bigint) as delivery_id, cast(value ->> 1 as integer) as attempts,
      value ->> 2 as status, value ->> 3 as next_attempt_at, cast(value ->> 4 as integer) as deferrals,
      cast(value ->> 5 as integer) as response_status, value ->> 6 as error from ${elementsOf(db, rows)}) as tried
    where ${isAmong(db, 'id', ids)} and id = tried.delivery_id and (tried.status = 'delivered'
      or (webhook_deliveries.status = 'pending' and webhook_deliveries.attempts = tried.attempts))`.execute(tx)
}

/** Makes a try that was cut short due again, as if it had not been made. */
async function handBack({ now }: AppContext, tx: Sql, { id, attempts }: Lease): Promise<void> {
  await tx
    .updateTable('webhook_deliveries')
    .set({ attempts: attempts - 1, next_attempt_at: now.toISOString(), leased_until: null })
    .where('id', '=', id)
    .where('attempts', '=', attempts)
    .where('status', '=', 'pending')
    .execute()
}

export async function recordAttempts(ctx: AppContext, tx: Sql, attempts: readonly Attempt[]): Promise<void> {
  const answered = attempts.flatMap(({ lease, outcome }) => (outcome ? { lease, outcome } : []))
  // Every writer locks endpoints by id, and then deliveries, so that none can deadlock.
  await noteOnWebhooks(ctx, tx, answered)
  await noteOnDeliveries(ctx, tx, answered)
  for (const { lease, outcome } of attempts) if (!outcome) await handBack(ctx, tx, lease)
}
