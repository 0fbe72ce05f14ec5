import { sql, type SelectQueryBuilder } from 'kysely'
import { may } from '@/domain/access/roles'
import type { AuditAction, AuditEntry, AuditFilter, Changes } from '@/domain/reports/audit'
import { instantsOfDay } from '@/domain/reports/dayInstants'
import { toEnglish } from '@/i18n/format'
import { messagesOf } from '@/i18n/message'
import activity from '@/locales/en/activity'
import common from '@/locales/en/common'
import type { AppContext } from '../context'
import { pageOf, type Page, type Paging, type Sql } from '../db/database'
import { insertRows } from '../db/insertRows'
import { insertStatements, type Statement } from '../db/statements'
import type { NewRow, Row, Tables } from '../db/tables'

export interface AuditEvent {
  action: AuditAction
  subject: string
  codeId?: number
  batchId?: number
  changes?: Changes
  audience?: Row<'audit'>['audience']
}

const MOST_LISTED_SINGLY = 25

/** Where many codes change at once, the feed shows one entry for them all, and each code's history its own. */
export const audienceAmong = (codes: number): AuditEvent['audience'] => (codes > MOST_LISTED_SINGLY ? 'code' : 'feed')

export const subjectForCodes = (count: number): string => toEnglish(messagesOf(common)('common.codes', { count }))

export const subjectForDiscounts = (count: number): string =>
  toEnglish(messagesOf(activity)('activity.discounts', { count }))

export const auditRow = (
  ctx: AppContext,
  { action, subject, codeId, batchId, changes, audience }: AuditEvent,
): NewRow<'audit'> => ({
  at: ctx.now.toISOString(),
  actor: ctx.actor.label,
  action,
  audience: audience ?? 'feed',
  code_id: codeId ?? null,
  batch_id: batchId ?? null,
  subject,
  changes: JSON.stringify(changes ?? {}),
})

const rowsOf = (ctx: AppContext, events: readonly AuditEvent[]): NewRow<'audit'>[] =>
  events.map((event) => auditRow(ctx, event))

/** Takes the transaction of the change itself, so that neither is ever stored without the other. */
export const recordAudit = (ctx: AppContext, tx: Sql, events: AuditEvent | readonly AuditEvent[]): Promise<void> =>
  insertRows(ctx.db, tx, 'audit', rowsOf(ctx, [events].flat()))

/** The same for a few entries, as statements to run together with the change. */
export const auditStatements = (ctx: AppContext, events: readonly AuditEvent[]): Statement[] =>
  insertStatements(ctx.db, 'audit', rowsOf(ctx, events))

/** A bare "created" entry in the history of each of these codes, written by the database itself. */
export async function recordCreated(tx: Sql, codes: SelectQueryBuilder<Tables, 'codes', object>): Promise<void> {
  const entries = codes.select([
    'created_at',
    'created_by',
    sql.lit('created').as('action'),
    sql.lit('code').as('audience'),
    'id',
    'code',
    sql.lit('{}').as('changes'),
  ])
  await tx
    .insertInto('audit')
    .columns(['at', 'actor', 'action', 'audience', 'code_id', 'subject', 'changes'])
    .expression(entries)
    .execute()
}

type Entries = SelectQueryBuilder<Tables, 'audit', object>

function readableEntries({ db, actor }: AppContext): Entries {
  const entries = db.reader.selectFrom('audit')
  return may(actor.role, 'manage_access') ? entries : entries.where('audience', '<>', 'access')
}

// A literal, so that the partial index applies.
const feedOf = (ctx: AppContext): Entries => readableEntries(ctx).where('audience', '<>', sql.lit('code'))

async function historyOf(ctx: AppContext, codeId: number): Promise<{ entries: Entries }> {
  const code = await ctx.db.reader.selectFrom('codes').select('batch_id').where('id', '=', codeId).executeTakeFirst()
  return {
    entries: readableEntries(ctx).where((where) =>
      where('code_id', '=', codeId).or('batch_id', '=', code?.batch_id ?? 0),
    ),
  }
}

/** One code's history, or everything of general interest. Newest first. */
export async function listAudit(
  ctx: AppContext,
  query: Paging & AuditFilter & { code_id?: number },
): Promise<Page<AuditEntry>> {
  let entries = query.code_id ? (await historyOf(ctx, query.code_id)).entries : feedOf(ctx)
  if (query.actor) entries = entries.where('actor', '=', query.actor)
  // The void of an order that made a redemption is recorded as the void of that redemption.
  if (query.action === 'order_voided')
    entries = entries.where(
      sql<boolean>`(action = 'order_voided' or (action = 'redemption_voided' and changes like '{"order_id":%'))`,
    )
  else if (query.action) entries = entries.where('action', '=', query.action)
  if (query.from) entries = entries.where('at', '>=', instantsOfDay(query.from, ctx.timeZone).first)
  if (query.to) entries = entries.where('at', '<=', instantsOfDay(query.to, ctx.timeZone).last)

  const newestFirst = entries
    .select(['id', 'at', 'actor', 'action', 'code_id', 'subject', 'changes'])
    .orderBy('id', 'desc')
  const { items, total } = await pageOf(newestFirst, query)
  return { items: items.map((row) => ({ ...row, changes: JSON.parse(row.changes) as Changes })), total }
}

/** Everyone in the feed, also those who have since been removed. */
export const listActors = async (ctx: AppContext): Promise<string[]> =>
  (await feedOf(ctx).select('actor').distinct().execute()).map(({ actor }) => actor).sort()
