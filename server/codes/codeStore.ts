// The only writers of `codes`, so that groups always stay in step with it.
import { MESSAGES } from '@/domain/messages'
import { insertRows, locking, type Database, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { notFound } from '../HttpError'
import type { CodeColumns } from './codeRows'
import { groupKeyOf, regroup } from './groups'

export async function findCode(from: Sql, id: number): Promise<Row<'codes'>> {
  const row = await from.selectFrom('codes').selectAll().where('id', '=', id).executeTakeFirst()
  if (!row) throw notFound(MESSAGES.codeNotFound)
  return row
}

/** Whatever depends on a code's terms or usage takes this lock first: an edit, a delete, a redemption, a void. */
export async function lockCode(db: Database, tx: Sql, id: number): Promise<Row<'codes'>> {
  const row = await locking(db, tx.selectFrom('codes').selectAll().where('id', '=', id)).executeTakeFirst()
  if (!row) throw notFound(MESSAGES.codeNotFound)
  return row
}

export async function insertCode(tx: Sql, code: CodeColumns): Promise<Row<'codes'>> {
  const groupOf = await regroup(tx, { joining: [code] })
  return tx
    .insertInto('codes')
    .values({ ...code, group_id: groupOf(code) })
    .returningAll()
    .executeTakeFirstOrThrow()
}

export async function insertCodes(db: Database, tx: Sql, codes: readonly CodeColumns[]): Promise<void> {
  const groupOf = await regroup(tx, { joining: codes })
  await insertRows(
    db,
    tx,
    'codes',
    codes.map((code) => ({ ...code, group_id: groupOf(code) })),
  )
}

/** Takes a locked row. */
export async function changeCode(tx: Sql, row: Row<'codes'>, patch: Partial<CodeColumns>): Promise<Row<'codes'>> {
  const changed = { ...row, ...patch }
  const moves = groupKeyOf(changed) !== groupKeyOf(row)
  if (moves) changed.group_id = (await regroup(tx, { leaving: [row], joining: [changed] }))(changed)
  await tx
    .updateTable('codes')
    .set(moves ? { ...patch, group_id: changed.group_id } : patch)
    .where('id', '=', row.id)
    .execute()
  return changed
}

/** Takes a locked row. */
export async function removeCode(tx: Sql, row: Row<'codes'>): Promise<void> {
  await regroup(tx, { leaving: [row] })
  await tx.deleteFrom('codes').where('id', '=', row.id).execute()
}
