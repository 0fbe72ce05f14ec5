// The only writers of `codes`, so that groups always stay in step with it.
import { sql } from 'kysely'
import { MESSAGES } from '@/domain/messages'
import { breathe, chunksOf, insertRows, isAmong, locking, type Database, type Sql } from '../db/database'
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

/** The ids of those of these codes, in capitals, that exist. */
export async function idsOfCodes(db: Database, from: Sql, codes: readonly string[]): Promise<Map<string, number>> {
  const ids = new Map<string, number>()
  for (const chunk of chunksOf(codes, 5000)) {
    const rows = await from
      .selectFrom('codes')
      .select(['code', 'id'])
      .where(isAmong(db, 'code', chunk))
      .execute()
    for (const { code, id } of rows) ids.set(code, id)
    await breathe()
  }
  return ids
}

export const takenCodes = async (db: Database, from: Sql, codes: readonly string[]): Promise<Set<string>> =>
  new Set((await idsOfCodes(db, from, codes)).keys())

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

/** The same edit to many locked rows. */
export async function changeCodes(
  db: Database,
  tx: Sql,
  rows: readonly Row<'codes'>[],
  patch: Partial<Pick<CodeColumns, 'status' | 'expiration_date' | 'updated_at' | 'updated_by'>>,
): Promise<void> {
  const changed = rows.map((row) => ({ ...row, ...patch }))
  const groupOf = await regroup(tx, { leaving: rows, joining: changed })
  const idsByGroup = new Map<number, number[]>()
  for (const row of changed) {
    const ids = idsByGroup.get(groupOf(row)) ?? []
    ids.push(row.id)
    idsByGroup.set(groupOf(row), ids)
  }
  for (const [group_id, ids] of idsByGroup)
    await tx
      .updateTable('codes')
      .set({ ...patch, group_id, version: sql`version + 1` })
      .where(isAmong(db, 'id', ids))
      .execute()
}

/** Takes locked rows. */
export async function removeCodes(db: Database, tx: Sql, rows: readonly Row<'codes'>[]): Promise<void> {
  await regroup(tx, { leaving: rows })
  await tx
    .deleteFrom('codes')
    .where(
      isAmong(
        db,
        'id',
        rows.map(({ id }) => id),
      ),
    )
    .execute()
}
