import { sql } from 'kysely'
import { changeOf, reasonToSkip, type BulkAction, type BulkResult } from '@/domain/campaigns/bulk'
import { termsOf } from '@/domain/codes/discountCode'
import { LIMITS } from '@/domain/codes/fields'
import type { CodeFilter } from '@/domain/codes/listQuery'
import { changesBetween } from '@/domain/reports/audit'
import { editStamp, toCode } from '../codes/codeRows'
import { changeCodes, removeCodes } from '../codes/codeStore'
import { actionOf } from '../codes/editCodes'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/codesTable'
import { yieldToEventLoop, chunksOf, isAmong, locking, advisoryLock, type Sql } from '../db/database'
import { HttpError, invalid, serverMessage } from '../HttpError'
import { cancelRunningDiscounts } from '../orders/claims'
import { dropLapsedHolds } from '../orders/holds'
import { audienceAmong, recordAudit, subjectForCodes, type AuditEvent } from '../reports/audit'
import { raiseAlertsOfPatch, raiseForBulkAction } from '../webhooks/codeEvents'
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
  tx: Sql,
  { ids, filter, except_ids, expected_count: expected }: BulkRequest,
): Promise<number[]> {
  if (!filter) return [...new Set(ids)].sort((a, b) => a - b)
  const { rows } = await sql<{
    id: number
  }>`select codes.id ${selectedCodes(ctx, filter, except_ids)} limit ${LIMITS.codesAtOnce + 1}`.execute(tx)
  if (rows.length > LIMITS.codesAtOnce)
    throw invalid({
      '': serverMessage('server.tooManyMatch', { most: LIMITS.codesAtOnce }),
    })
  if (expected && expected !== rows.length)
    throw new HttpError(409, 'count_mismatch', serverMessage('server.countMismatch', { count: rows.length, expected }))
  return rows.map(({ id }) => id).sort((a, b) => a - b)
}

async function applyTo(
  ctx: AppContext,
  tx: Sql,
  ids: number[],
  bulk: BulkAction,
  audience: AuditEvent['audience'],
  result: BulkResult,
): Promise<void> {
  const rows = await tx
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(isAmong(ctx.db, 'id', ids))
    .execute()
  await dropLapsedHolds(ctx, tx, rows)
  const found = new Map(rows.map((row) => [row.id, { row, code: toCode(row, ctx.now) }]))
  const chosen = ids.flatMap((id) => {
    const target = found.get(id)
    const reason = target ? reasonToSkip(target.code, bulk, ctx.today) : serverMessage('error.codeNotFound')
    if (!reason) return target ?? []
    if (result.skipped_count++ < MOST_SKIPPED_LISTED)
      result.skipped.push({ id, discount_code: target?.code.discount_code ?? '', reason })
    return []
  })
  if (chosen.length === 0) return
  result.done += chosen.length

  const change = changeOf(bulk)
  const mode = bulk.action === 'deactivate' && bulk.deactivation_mode
  const chosenRows = chosen.map(({ row }) => row)
  if (mode === 'cancel_existing') await cancelRunningDiscounts(ctx, tx, chosenRows)
  await (change
    ? changeCodes(ctx.db, tx, chosenRows, { ...change, ...editStamp(ctx) })
    : removeCodes(ctx.db, tx, chosenRows))
  if (change) await raiseAlertsOfPatch(ctx, tx, chosenRows, { ...change, ...editStamp(ctx) })

  const events = chosen.map(({ code }): AuditEvent => {
    const changes = change
      ? changesBetween(code, { ...change, ...(mode && code.is_used && { deactivation_mode: mode }) })
      : changesBetween(termsOf(code), undefined)
    return {
      action: change ? actionOf(changes) : 'deleted',
      audience,
      codeId: code.id,
      subject: code.discount_code,
      changes,
    }
  })
  await recordAudit(ctx, tx, events)
}

/** One transaction, which skips the codes that the action does not apply to. */
export const applyBulkAction = (ctx: AppContext, request: BulkRequest): Promise<BulkResult> =>
  ctx.db.write(async (tx) => {
    const { db } = ctx
    await advisoryLock(db, tx, 'many codes')
    const ids = await targetIds(ctx, tx, request)
    // By id, and every code before any group, as an order takes them. In any other order, the two could wait for each other.
    if (db.engine === 'postgres')
      await locking(
        db,
        tx
          .selectFrom('codes')
          .select('id')
          .where(isAmong(db, 'id', ids))
          .orderBy('id'),
      ).execute()

    const result: BulkResult = { done: 0, skipped_count: 0, skipped: [] }
    for (const chunk of chunksOf(ids, CODES_AT_A_TIME)) {
      await applyTo(ctx, tx, chunk, request, audienceAmong(ids.length), result)
      await yieldToEventLoop()
    }
    const { action, deactivation_mode, expiration_date } = request
    const changes = changesBetween(undefined, {
      action,
      deactivation_mode,
      expiration_date,
      skipped: result.skipped_count || null,
    })
    if (result.done > 0)
      await recordAudit(ctx, tx, { action: 'bulk_action', subject: subjectForCodes(result.done), changes })
    await raiseForBulkAction(ctx, tx, request, result)
    return result
  })
