// The only writers of `codes`, so that groups always stay in step with it.
import { sql, type Compilable, type SelectQueryBuilder } from 'kysely'
import { yieldToEventLoop, chunksOf, isAmong, lastIdOf, locking, type Database, type Sql } from '../db/database'
import { insertRows } from '../db/insertRows'
import { precompiled } from '../db/precompiled'
import { CODE_COLUMNS, type NewRow, type Row, type Tables } from '../db/tables'
import { notFound, serverMessage } from '../HttpError'
import type { CodeColumns } from './codeRows'
import { groupKeyOf, regroup } from './groups'
import { indexForSearch, withOneMerge } from './search'

export async function findCode(from: Sql, id: number): Promise<Row<'codes'>> {
  const row = await from.selectFrom('codes').select(CODE_COLUMNS).where('id', '=', id).executeTakeFirst()
  if (!row) throw notFound(serverMessage('error.codeNotFound'))
  return row
}

/** Whatever depends on a code's terms or usage takes this lock first: an edit, a delete, a redemption, a void. */
export async function lockCode(db: Database, tx: Sql, id: number): Promise<Row<'codes'>> {
  const row = await locking(db, tx.selectFrom('codes').select(CODE_COLUMNS).where('id', '=', id)).executeTakeFirst()
  if (!row) throw notFound(serverMessage('error.codeNotFound'))
  return row
}

/** A discount made by API cannot be redeemed by typing its code. */
export const typedCode = (from: Sql, code: string): SelectQueryBuilder<Tables, 'codes', Row<'codes'>> =>
  from.selectFrom('codes').select(CODE_COLUMNS).where('code', '=', code).where('source', '<>', sql.lit('api'))

export const selectTypedCode = precompiled((from, { code }: { code: string }) => typedCode(from, code))

/** Those of these codes, in capitals, that exist. */
export async function takenCodes(db: Database, from: Sql, codes: readonly string[]): Promise<Set<string>> {
  const taken = new Set<string>()
  // In order, so that the database walks its index once instead of jumping about in it.
  for (const chunk of chunksOf(codes.toSorted(), 5000)) {
    for (const { code } of await from
      .selectFrom('codes')
      .select('code')
      .where(isAmong(db, 'code', chunk))
      .execute())
      taken.add(code)
    await yieldToEventLoop()
  }
  return taken
}

export async function insertCode(db: Database, tx: Sql, code: CodeColumns): Promise<Row<'codes'>> {
  const groupOf = await regroup(tx, { joining: [code] })
  const row = await tx
    .insertInto('codes')
    .values({ ...code, group_id: groupOf(code) })
    .returning(CODE_COLUMNS)
    .executeTakeFirstOrThrow()
  await indexForSearch(db, tx, row.id - 1)
  return row
}

/** Fills in each row's group as it goes. Returns an id that all the new ones are above. */
export async function insertCodes(db: Database, tx: Sql, rows: readonly NewRow<'codes'>[]): Promise<number> {
  const groupOf = await regroup(tx, { joining: rows })
  for (const row of rows) row.group_id = groupOf(row)
  const lastId = await lastIdOf(tx, 'codes')
  await withOneMerge(db, tx, () => insertRows(db, tx, 'codes', rows))
  await indexForSearch(db, tx, lastId)
  return lastId
}

/** Only for a count that leaves the code in its group. */
export const setUsage = (tx: Sql, id: number, count: number): Compilable =>
  tx.updateTable('codes').set({ usage_count: count, is_used: 1 }).where('id', '=', id)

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
