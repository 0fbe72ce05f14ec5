// The events of changes to codes. `raiseFor…` end with a review of alerts, so each comes last in its transaction.
import type { BulkAction, BulkResult } from '@/domain/campaigns/bulk'
import { fullnessAlertBetween } from '@/domain/webhooks/alerts'
import { ALERT_TYPES, MOST_CODE_IDS } from '@/domain/webhooks/events'
import { toCode } from '../codeStore/codeRows'
import { fullness } from '../codeStore/groups'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import type { Row } from '../db/tables'
import { reviewAlerts } from './alertReview'
import type { BulkChange } from './eventSchemas'
import { hasSubscriber, raise, type WebhookEvent } from './outbox'

export interface CodeChange {
  before: Row<'codes'>
  after: Row<'codes'>
}

/** The caller has locked the codes, so only one transaction sees a code fill up, and its alert is sent once. */
export const fullnessAlerts = ({ now, today }: AppContext, changes: readonly CodeChange[]): WebhookEvent[] =>
  changes.flatMap(({ before, after }) => {
    // A batch has one alert for all its codes, and a discount made by API is used up from the start.
    if (after.batch_id !== null || after.source === 'api' || fullness(after) === 'open') return []
    const data = toCode(after, now)
    const type = fullnessAlertBetween(toCode(before, now), data, today)
    return type ? { type, data } : []
  })

/** Reviews the alerts of codes that had these rows before the change. */
export async function reviewAlertsOf(ctx: AppContext, tx: Sql, before: readonly Row<'codes'>[]): Promise<void> {
  if (before.length === 0 || !(await hasSubscriber(tx, ALERT_TYPES))) return
  const idsOf = (rows: readonly Row<'codes'>[]): number[] => rows.map(({ id }) => id)
  await reviewAlerts(ctx, tx, idsOf(before), idsOf(before.filter((row) => fullness(row) === 'full')))
}

export async function raiseForCode(
  ctx: AppContext,
  tx: Sql,
  type: 'code.created' | 'code.updated' | 'code.deleted',
  after: Row<'codes'>,
  before = after,
): Promise<void> {
  await raise(ctx, tx, [{ type, data: toCode(after, ctx.now) }, ...fullnessAlerts(ctx, [{ before, after }])])
  await reviewAlertsOf(ctx, tx, [before])
}

/** For each part of a bulk action. Activating a code or extending it can start an alert. */
export function raiseAlertsOfPatch(
  ctx: AppContext,
  tx: Sql,
  rows: readonly Row<'codes'>[],
  patch: Partial<Pick<Row<'codes'>, 'status' | 'expiration_date' | 'updated_at' | 'updated_by'>>,
): Promise<void> {
  const changes = rows.map((before) => ({ before, after: { ...before, ...patch, version: before.version + 1 } }))
  return raise(ctx, tx, fullnessAlerts(ctx, changes))
}

/** Takes the codes that were made or changed, lowest id first. */
export async function raiseForManyCodes(
  ctx: AppContext,
  tx: Sql,
  change: BulkChange,
  codes: readonly Row<'codes'>[],
): Promise<void> {
  if (change.count === 0) return
  const data = {
    ...change,
    code_ids: codes.slice(0, MOST_CODE_IDS).map(({ id }) => id),
    code_ids_truncated: codes.length > MOST_CODE_IDS,
  }
  await raise(ctx, tx, [{ type: 'codes.bulk_changed', data }])
  if (await hasSubscriber(tx, ALERT_TYPES)) await reviewAlerts(ctx, tx, data.action === 'create_batch' ? [] : 'all')
}

export const raiseForBulkAction = (
  ctx: AppContext,
  tx: Sql,
  bulk: BulkAction,
  result: BulkResult,
  changed: readonly Row<'codes'>[],
): Promise<void> =>
  raiseForManyCodes(
    ctx,
    tx,
    {
      action: bulk.action,
      count: result.done,
      skipped_count: result.skipped_count,
      expiration_date: bulk.expiration_date ?? null,
      deactivation_mode: bulk.deactivation_mode ?? null,
    },
    changed,
  )
