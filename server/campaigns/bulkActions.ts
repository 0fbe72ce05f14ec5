import { sql, type SelectQueryBuilder } from 'kysely'
import { changeOf, reasonToSkip, type BulkAction, type BulkResult, type Skipped } from '@/domain/campaigns/bulk'
import { termsOf } from '@/domain/codes/discountCode'
import { LIMITS } from '@/domain/codes/fields'
import type { CodeFilter } from '@/domain/codes/listQuery'
import { changesBetween } from '@/domain/reports/audit'
import { audienceAmong, recordAudit, subjectForCodes, type AuditEvent } from '../audit/audit'
import { cancelRunningDiscounts } from '../checkout/redemptions'
import { actionOf } from '../codes/editCodes'
import { editStamp, toCode } from '../codeStore/codeRows'
import { changeCodes, removeCodes } from '../codeStore/codeStore'
import { writeManyCodes } from '../codeStore/codeTransactions'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import { yieldToEventLoop, chunksOf, isAmong, type Database, type Sql } from '../db/database'
import { lockCodeRows } from '../db/lockCodeRows'
import type { Row, Tables } from '../db/tables'
import { HttpError, invalid, serverMessage } from '../HttpError'
import { dropLapsedHolds } from '../orderStore/holds'
import { raiseAlertsOfPatch, raiseForBulkAction } from '../outbox/codeEvents'
import { selectedCodes } from './selection'

const MOST_SKIPPED_LISTED = 1000
const CODES_AT_A_TIME = 1000

export interface BulkRequest extends BulkAction {
  ids?: number[]
  filter?: CodeFilter
  except_ids?: number[]
  expected_count?: number | null
}

async function targetIds(
  ctx: AppContext,
  from: Sql,
  { ids, filter, except_ids, expected_count: expected }: BulkRequest,
): Promise<number[]> {
  if (!filter) return [...new Set(ids)].sort((a, b) => a - b)
  const { rows } = await sql<{
    id: number
  }>`select codes.id ${selectedCodes(ctx, filter, except_ids)} limit ${LIMITS.codesAtOnce + 1}`.execute(from)
  if (rows.length > LIMITS.codesAtOnce)
    throw invalid({
      '': serverMessage('server.tooManyMatch', { most: LIMITS.codesAtOnce }),
    })
  if (expected && expected !== rows.length)
    throw new HttpError(409, 'count_mismatch', serverMessage('server.countMismatch', { count: rows.length, expected }))
  return rows.map(({ id }) => id).sort((a, b) => a - b)
}

interface Change {
  row: Row<'codes'>
  event: AuditEvent
}

/** What the action does to each code, by id. */
type Plan = Map<number, Change | Skipped>

function outcomeFor(ctx: AppContext, row: Row<'codes'>, bulk: BulkAction, among: number): Change | Skipped {
  const code = toCode(row, ctx.now)
  const reason = reasonToSkip(code, bulk, ctx.today)
  if (reason) return { id: row.id, discount_code: code.discount_code, reason }

  const change = changeOf(bulk)
  const mode = bulk.action === 'deactivate' && bulk.deactivation_mode
  const changes = change
    ? changesBetween(code, { ...change, ...(mode && code.is_used && { deactivation_mode: mode }) })
    : changesBetween(termsOf(code), undefined)
  const action = change ? actionOf(changes) : 'deleted'
  return {
    row,
    event: { action, audience: audienceAmong(among), codeId: row.id, subject: code.discount_code, changes },
  }
}

const codesAmong = (
  db: Database,
  from: Sql,
  ids: readonly number[],
): SelectQueryBuilder<Tables, 'codes', Row<'codes'>> =>
  from
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(isAmong(db, 'id', ids))

async function planFor(ctx: AppContext, from: Sql, ids: readonly number[], bulk: BulkAction): Promise<Plan> {
  const reason = serverMessage('error.codeNotFound')
  const plan: Plan = new Map(ids.map((id) => [id, { id, discount_code: '', reason }]))
  for (const chunk of chunksOf(ids, CODES_AT_A_TIME)) {
    for (const row of await codesAmong(ctx.db, from, chunk).execute())
      plan.set(row.id, outcomeFor(ctx, row, bulk, ids.length))
    await yieldToEventLoop()
  }
  return plan
}

/** On SQLite, checkout went on while the plan was made. It can only have changed codes that are now used or held. */
async function replanUsedOrHeld(ctx: AppContext, tx: Sql, plan: Plan, bulk: BulkAction): Promise<void> {
  for (const chunk of chunksOf([...plan.keys()], CODES_AT_A_TIME)) {
    const rows = await codesAmong(ctx.db, tx, chunk)
      .where(sql<boolean>`(is_used = 1 or held_until is not null)`)
      .execute()
    await dropLapsedHolds(ctx, tx, rows)
    for (const row of rows) plan.set(row.id, outcomeFor(ctx, row, bulk, plan.size))
  }
}

async function carryOut(ctx: AppContext, tx: Sql, plan: Plan, bulk: BulkAction): Promise<BulkResult> {
  const outcomes = [...plan.values()]
  const [changes, skipped] = [
    outcomes.filter((outcome) => 'row' in outcome),
    outcomes.filter((outcome) => 'reason' in outcome),
  ]
  const change = changeOf(bulk)
  for (const chunk of chunksOf(changes, CODES_AT_A_TIME)) {
    const rows = chunk.map(({ row }) => row)
    if (bulk.action === 'deactivate' && bulk.deactivation_mode === 'cancel_existing')
      await cancelRunningDiscounts(ctx, tx, rows)
    await (change ? changeCodes(ctx.db, tx, rows, { ...change, ...editStamp(ctx) }) : removeCodes(ctx.db, tx, rows))
    if (change) await raiseAlertsOfPatch(ctx, tx, rows, { ...change, ...editStamp(ctx) })
    await recordAudit(
      ctx,
      tx,
      chunk.map(({ event }) => event),
    )
    await yieldToEventLoop()
  }
  return { done: changes.length, skipped_count: skipped.length, skipped: skipped.slice(0, MOST_SKIPPED_LISTED) }
}

/** Changes the codes in one transaction, and skips those that the action does not apply to. */
export const applyBulkAction = (ctx: AppContext, request: BulkRequest): Promise<BulkResult> =>
  writeManyCodes(ctx.db, async ({ from, write }) => {
    const ids = await targetIds(ctx, from, request)
    // The same lock order as checkout's: codes by id, and only then their groups. Any other could deadlock with it.
    await lockCodeRows(ctx.db, from, ids)
    const plan = await planFor(ctx, from, ids, request)

    return write(async (tx) => {
      await replanUsedOrHeld(ctx, tx, plan, request)
      const result = await carryOut(ctx, tx, plan, request)
      const { action, deactivation_mode, expiration_date } = request
      const changes = changesBetween(undefined, {
        action,
        deactivation_mode,
        expiration_date,
        skipped: result.skipped_count || null,
      })
      if (result.done > 0)
        await recordAudit(ctx, tx, { action: 'bulk_action', subject: subjectForCodes(result.done), changes })
      const changed = [...plan.values()].flatMap((outcome) => ('row' in outcome ? outcome.row : []))
      await raiseForBulkAction(ctx, tx, request, result, changed)
      return result
    })
  })
