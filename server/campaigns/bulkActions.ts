import { sql } from 'kysely'
import { changesBetween } from '@/domain/audit'
import { changeOf, reasonToSkip, type BulkAction, type BulkResult } from '@/domain/bulk'
import { termsOf } from '@/domain/discountCode'
import { LIMITS } from '@/domain/fields'
import type { CodeFilter } from '@/domain/listQuery'
import { audienceAmong, record, subjectForCodes, type Happening } from '../audit'
import type { Call } from '../call'
import { editStamp, toCode } from '../codes/codeRows'
import { changeCodes, removeCodes } from '../codes/codeStore'
import { actionOf } from '../codes/editCodes'
import { matchingCodes } from '../codes/matching'
import { breathe, chunksOf, isAmong, locking, takeTurn, type Sql } from '../db/database'
import { CODE_COLUMNS } from '../db/tables'
import { HttpError, invalid, serverMessage } from '../HttpError'
import { cancelRunningDiscounts } from '../orders/renewals'

const MOST_SKIPPED_LISTED = 1000
const CODES_AT_A_TIME = 1000

export interface BulkRequest extends BulkAction {
  ids?: number[]
  filter?: CodeFilter
  expected_count?: number | null
}

async function targetIds(
  call: Call,
  tx: Sql,
  { ids, filter, expected_count: expected }: BulkRequest,
): Promise<number[]> {
  if (!filter) return [...new Set(ids)].sort((a, b) => a - b)
  const { rows } = await sql<{
    id: number
  }>`select codes.id ${matchingCodes(call, filter)} limit ${LIMITS.codesAtOnce + 1}`.execute(tx)
  if (rows.length > LIMITS.codesAtOnce)
    throw invalid({
      '': serverMessage('server.tooManyMatch', { most: LIMITS.codesAtOnce }),
    })
  if (expected && expected !== rows.length)
    throw new HttpError(409, 'count_mismatch', serverMessage('server.countMismatch', { count: rows.length, expected }))
  return rows.map(({ id }) => id).sort((a, b) => a - b)
}

async function applyTo(
  call: Call,
  tx: Sql,
  ids: number[],
  bulk: BulkAction,
  audience: Happening['audience'],
  result: BulkResult,
): Promise<void> {
  const rows = await tx
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(isAmong(call.db, 'id', ids))
    .execute()
  const found = new Map(rows.map((row) => [row.id, { row, code: toCode(row) }]))
  const chosen = ids.flatMap((id) => {
    const target = found.get(id)
    const reason = target ? reasonToSkip(target.code, bulk, call.today) : serverMessage('error.codeNotFound')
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
  if (mode === 'cancel_existing')
    await cancelRunningDiscounts(
      call,
      tx,
      chosen.map(({ code }) => code),
    )
  await (change
    ? changeCodes(call.db, tx, chosenRows, { ...change, ...editStamp(call) })
    : removeCodes(call.db, tx, chosenRows))

  const happenings = chosen.map(({ code }): Happening => {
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
  await record(call, tx, happenings)
}

/** One transaction, which skips the codes that the action does not apply to. */
export const applyBulkAction = (call: Call, request: BulkRequest): Promise<BulkResult> =>
  call.db.write(async (tx) => {
    const { db } = call
    await takeTurn(db, tx, 'many codes')
    const ids = await targetIds(call, tx, request)
    // Every code before any group, as a redemption takes them. The other way round, the two could wait for each other.
    if (db.engine === 'postgres')
      await locking(
        db,
        tx
          .selectFrom('codes')
          .select('id')
          .where(isAmong(db, 'id', ids)),
      ).execute()

    const result: BulkResult = { done: 0, skipped_count: 0, skipped: [] }
    for (const chunk of chunksOf(ids, CODES_AT_A_TIME)) {
      await applyTo(call, tx, chunk, request, audienceAmong(ids.length), result)
      await breathe()
    }
    const { action, deactivation_mode, expiration_date } = request
    const changes = changesBetween(undefined, {
      action,
      deactivation_mode,
      expiration_date,
      skipped: result.skipped_count || null,
    })
    if (result.done > 0)
      await record(call, tx, { action: 'bulk_action', subject: subjectForCodes(result.done), changes })
    return result
  })
