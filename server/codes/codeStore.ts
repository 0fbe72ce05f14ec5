// The only writers of `codes`, so that groups and the index of companies always stay in step with it.
import { sql } from 'kysely'
import { indexCompanies, namesCompanies, unindexCompanies } from '../companies/namedCompanies'
import { CODE_COLUMNS } from '../db/codesTable'
import { yieldToEventLoop, chunksOf, isAmong, lastIdOf, locking, type Database, type Sql } from '../db/database'
import { insertRows } from '../db/insertRows'
import type { Statement } from '../db/statements'
import type { NewRow, Row } from '../db/tables'
import { notFound, serverMessage } from '../HttpError'
import type { CodeColumns } from './codeRows'
import { fullness, groupKeyOf, regroup } from './groups'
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
  await indexCompanies(db, tx, [row])
  return row
}

/** Finds the ids that these new codes were given. Others' codes may lie among them. */
async function withIds(
  tx: Sql,
  rows: readonly NewRow<'codes'>[],
  afterId: number,
): Promise<Pick<Row<'codes'>, 'id' | 'version' | 'companies' | 'source'>[]> {
  if (rows.length === 0) return []
  const stored = await tx.selectFrom('codes').select(['id', 'code']).where('id', '>', afterId).execute()
  const ids = new Map(stored.map(({ id, code }) => [code, id]))
  return rows.map(({ code, version, companies, source }) => ({ id: ids.get(code) ?? 0, version, companies, source }))
}

/** Fills in each row's group as it goes. Returns an id that all the new ones are above. */
export async function insertCodes(db: Database, tx: Sql, rows: readonly NewRow<'codes'>[]): Promise<number> {
  const groupOf = await regroup(tx, { joining: rows })
  for (const row of rows) row.group_id = groupOf(row)
  const lastId = await lastIdOf(tx, 'codes')
  await withOneMerge(db, tx, () => insertRows(db, tx, 'codes', rows))
  await indexForSearch(db, tx, lastId)
  await indexCompanies(db, tx, await withIds(tx, rows.filter(namesCompanies), lastId))
  return lastId
}

type Counted = Pick<CodeColumns, 'usage_count' | 'given_poisha'> & { row: Row<'codes'> }

/** The statements that give locked codes new counts. Those that change group are moved together, and at once. */
export async function recounting(tx: Sql, counts: readonly Counted[]): Promise<Statement[]> {
  const changes = counts.map(({ row, usage_count, given_poisha }) => {
    const next = { ...row, usage_count, given_poisha }
    return { row, next, moves: fullness(next) !== fullness(row) }
  })
  const moving = changes.filter(({ moves }) => moves)
  const groupOf = await regroup(tx, { leaving: moving.map(({ row }) => row), joining: moving.map(({ next }) => next) })
  return changes.map(({ next, moves }) => {
    const group = moves ? sql`, group_id = ${groupOf(next)}` : sql``
    return sql`update codes set usage_count = ${next.usage_count}, given_poisha = ${next.given_poisha}, is_used = 1 ${group}
      where id = ${next.id}`
  })
}

/** Takes a locked row. */
export async function changeCode(
  db: Database,
  tx: Sql,
  row: Row<'codes'>,
  patch: Partial<CodeColumns>,
): Promise<Row<'codes'>> {
  const changed = { ...row, ...patch }
  const moves = groupKeyOf(changed) !== groupKeyOf(row)
  if (moves) changed.group_id = (await regroup(tx, { leaving: [row], joining: [changed] }))(changed)
  await tx
    .updateTable('codes')
    .set(moves ? { ...patch, group_id: changed.group_id } : patch)
    .where('id', '=', row.id)
    .execute()
  if (changed.companies !== row.companies) {
    await unindexCompanies(db, tx, [row])
    await indexCompanies(db, tx, [changed])
  }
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
  await unindexCompanies(db, tx, rows)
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
