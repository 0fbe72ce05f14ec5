import { sql, type RawBuilder } from 'kysely'
import { changesBetween, type AuditAction, type Changes } from '@/domain/reports/audit'
import type { EventType } from '@/domain/webhooks/events'
import { SECRET_OVERLAP_HOURS } from '@/domain/webhooks/retries'
import type { NewWebhook, WebhookChange } from '@/domain/webhooks/schemas'
import { FULL_SPEED, isWaiting } from '@/domain/webhooks/throttle'
import { shownUrl, type Webhook } from '@/domain/webhooks/webhook'
import { messagesOf } from '@/i18n/message'
import webhookRules from '@/locales/en/webhookRules'
import { recordAudit } from '../audit/audit'
import type { AppContext } from '../context'
import { advisoryLock, countOf, forUpdate, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { invalid, notFound } from '../HttpError'
import { reviewAlerts } from '../outbox/alertReview'
import { IS_FAILED, IS_PENDING } from './backlog'

/** Every order writes a row for each endpoint. */
const MOST_WEBHOOKS = 50

const COLUMNS = [
  'id',
  'url',
  'description',
  'events',
  'paused',
  'pause_reason',
  'throttled_until',
  'last_error',
  'previous_secret_until',
  'created_at',
  'created_by',
] as const

type Stored = Pick<Row<'webhooks'>, (typeof COLUMNS)[number]>
type WithSecret = Webhook & { secret: string }

export const webhookMessage = messagesOf(webhookRules)

const newSecret = (): string => `whsec_${btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(32))))}`

const settingsOf = ({ description, events }: Stored): Pick<Webhook, 'description' | 'events'> => ({
  description,
  events: JSON.parse(events) as EventType[],
})

async function readWebhooks({ now }: AppContext, from: Sql, id?: number): Promise<Webhook[]> {
  const count = (hasStatus: RawBuilder<boolean>): RawBuilder<number> =>
    sql`(select count(*) from webhook_deliveries where webhook_id = webhooks.id and ${hasStatus})`
  const all = from
    .selectFrom('webhooks')
    .select(COLUMNS)
    .select([count(IS_PENDING).as('pending'), count(IS_FAILED).as('failed')])
    .orderBy('id')
  return (await (id === undefined ? all : all.where('id', '=', id)).execute()).map((row) => ({
    ...row,
    ...settingsOf(row),
    url: shownUrl(row.url),
    paused: row.paused === 1,
    pause_reason: row.paused ? row.pause_reason : null,
    throttled_until: isWaiting(row, now) ? row.throttled_until : null,
    previous_secret_until: (row.previous_secret_until ?? '') > now.toISOString() ? row.previous_secret_until : null,
  }))
}

export const listWebhooks = (ctx: AppContext): Promise<Webhook[]> => readWebhooks(ctx, ctx.db.reader)

export async function readWebhook(ctx: AppContext, from: Sql, id: number): Promise<Webhook> {
  const [webhook] = await readWebhooks(ctx, from, id)
  if (!webhook) throw notFound(webhookMessage('webhookRule.noWebhook'))
  return webhook
}

export async function lockWebhook({ db }: AppContext, tx: Sql, id: number): Promise<Stored> {
  const row = await forUpdate(db, tx.selectFrom('webhooks').select(COLUMNS).where('id', '=', id)).executeTakeFirst()
  if (!row) throw notFound(webhookMessage('webhookRule.noWebhook'))
  return row
}

export const recordChange = (
  ctx: AppContext,
  tx: Sql,
  action: AuditAction,
  { url }: Pick<Stored, 'url'>,
  changes?: Changes,
): Promise<void> => recordAudit(ctx, tx, { action, audience: 'access', subject: shownUrl(url), changes })

/** The only time that its secret is seen. So a repeat, sent because the reply was lost, gives the same endpoint a new one. */
export const createWebhook = (
  ctx: AppContext,
  { url, events, description }: NewWebhook,
  idempotencyKey?: string,
): Promise<WithSecret> =>
  ctx.db.write(async (tx) => {
    await advisoryLock(ctx.db, tx, 'webhooks')
    const key = idempotencyKey ? `create ${idempotencyKey}` : null
    const others = tx.selectFrom('webhooks').where(sql<boolean>`coalesce(idempotency_key <> ${key}, true)`)
    if ((await countOf(others)) >= MOST_WEBHOOKS)
      throw invalid({ '': webhookMessage('webhookRule.tooMany', { most: MOST_WEBHOOKS }) })
    // Mark the alerts that already hold as announced, so that the new endpoint gets only those that start from now on.
    await reviewAlerts(ctx, tx, 'all')

    const settings = { url, description, events: JSON.stringify(events), secret: newSecret() }
    const { id } = await tx
      .insertInto('webhooks')
      .values({
        ...settings,
        paused: 0,
        idempotency_key: key,
        created_at: ctx.now.toISOString(),
        created_by: ctx.actor.label,
      })
      .onConflict((conflict) => conflict.column('idempotency_key').doUpdateSet(settings))
      .returning('id')
      .executeTakeFirstOrThrow()
    await recordChange(ctx, tx, 'webhook_added', { url }, changesBetween(undefined, { description, events }))
    return { ...(await readWebhook(ctx, tx, id)), secret: settings.secret }
  })

export const updateWebhook = (ctx: AppContext, id: number, change: WebhookChange): Promise<Webhook> =>
  ctx.db.write(async (tx) => {
    // It may be about to subscribe to alerts, of which it too should get only those that start from now on.
    if (change.events) await reviewAlerts(ctx, tx, 'all')
    const before = await lockWebhook(ctx, tx, id)
    const patch = {
      url: change.url ?? before.url,
      description: change.description === undefined ? before.description : change.description,
      events: change.events ? JSON.stringify(change.events) : before.events,
      paused: (change.paused ?? before.paused) ? 1 : 0,
    } as const
    const [isPausing, isResuming] = [patch.paused > before.paused, patch.paused < before.paused]
    await tx
      .updateTable('webhooks')
      .set({
        ...patch,
        ...(isPausing && { pause_reason: 'admin' }),
        ...(isResuming && { pause_reason: null }),
        // This lets an admin end a wait that the receiver asked for by mistake, such as a Retry-After of a day.
        ...((isResuming || patch.url !== before.url) && FULL_SPEED),
      })
      .where('id', '=', id)
      .execute()

    const changes = changesBetween(settingsOf(before), settingsOf({ ...before, ...patch }))
    if (patch.url !== before.url) changes.url = { old: shownUrl(before.url), new: shownUrl(patch.url) }
    if (Object.keys(changes).length > 0) await recordChange(ctx, tx, 'webhook_updated', patch, changes)
    if (patch.paused !== before.paused)
      await recordChange(ctx, tx, patch.paused ? 'webhook_paused' : 'webhook_resumed', patch)
    return readWebhook(ctx, tx, id)
  })

/** A repeat replaces only the secret that was lost, so that the one the receiver has goes on signing. */
export const rotateSecret = (ctx: AppContext, id: number, idempotencyKey?: string): Promise<WithSecret> =>
  ctx.db.write(async (tx) => {
    const webhook = await lockWebhook(ctx, tx, id)
    const [secret, key] = [newSecret(), idempotencyKey ? `rotate ${id} ${idempotencyKey}` : null]
    await tx
      .updateTable('webhooks')
      .set({
        secret,
        previous_secret: sql`case when idempotency_key = ${key} then previous_secret else secret end`,
        previous_secret_until: new Date(ctx.now.getTime() + SECRET_OVERLAP_HOURS * 3_600_000).toISOString(),
        idempotency_key: key,
      })
      .where('id', '=', id)
      .execute()
    await recordChange(ctx, tx, 'webhook_secret_rotated', webhook)
    return { ...(await readWebhook(ctx, tx, id)), secret }
  })

export const removeWebhook = (ctx: AppContext, id: number): Promise<void> =>
  ctx.db.write(async (tx) => {
    const webhook = await lockWebhook(ctx, tx, id)
    await tx.deleteFrom('webhooks').where('id', '=', id).execute()
    await tx.deleteFrom('webhook_deliveries').where('webhook_id', '=', id).execute()
    await recordChange(ctx, tx, 'webhook_removed', webhook, changesBetween(settingsOf(webhook), undefined))
  })
