// The only writers of `codes`, so that groups and the index of companies always stay in step with it.
import { sql } from 'kysely'
import { CODE_COLUMNS } from '../db/columns'
import { yieldToEventLoop, chunksOf, isAmong, forUpdate, type Database, type Sql } from '../db/database'
import { drawIds } from '../db/drawIds'
import { insertRows } from '../db/insertRows'
import type { Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { notFound, serverMessage } from '../HttpError'
import type { CodeColumns } from './codeRows'
import { fullness, groupKeyOf, groupsJoinedBy, regroup, resizeGroups } from './groups'
import { indexCompanies, unindexCompanies } from './namedCompanies'
import { indexForSearch, withOneMerge } from './search'
import { assertStillStaged, CODES_IN_A_STEP, revealCodes, stageCodes, type Steps } from './staging'

export async function findCode(from: Sql, id: number): Promise<Row<'codes'>> {
  const row = await from.selectFrom('codes').select(CODE_COLUMNS).where('id', '=', id).executeTakeFirst()
  if (!row) throw notFound(serverMessage('error.codeNotFound'))
  return row
}

/** Whatever depends on a code's terms or usage takes this lock first: an edit, a delete, a redemption, a void. */
export async function lockCode(db: Database, tx: Sql, id: number): Promise<Row<'codes'>> {
  const row = await forUpdate(db, tx.selectFrom('codes').select(CODE_COLUMNS).where('id', '=', id)).executeTakeFirst()
  if (!row) throw notFound(serverMessage('error.codeNotFound'))
  return row
}

/** Those of these codes, in capitals, that exist. */
export async function takenCodes(db: Database, from: Sql, codes: readonly string[]): Promise<Set<string>> {
  const taken = new Set<string>()
  for (const chunk of chunksOf(codes, 5000)) {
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
  await indexForSearch(db, tx, row.id, row.id)
  await indexCompanies(db, tx, [row])
  return row
}

interface InsertOptions {
  /** How many SQLite writes between two turns of checkout. */
  codesInAStep?: number
  /** Writes the history of some of the new codes. */
  recordEach?: (tx: Sql, rows: readonly Row<'codes'>[]) => Promise<void>
  /** Writes whatever must appear at the same moment as the codes. */
  finish?: (tx: Sql) => Promise<void>
}

/** Inserts many codes, which appear together at the last step. Fills in each row's id and group. */
export async function insertCodes(
  db: Database,
  { write }: Steps,
  rows: readonly Row<'codes'>[],
  { codesInAStep = CODES_IN_A_STEP, recordEach, finish }: InsertOptions = {},
): Promise<void> {
  const groups = await groupsJoinedBy(rows)
  const staged = await write(async (tx) => {
    const ids = await drawIds(db, tx, 'codes', rows.length)
    const groupIds = await resizeGroups(
      tx,
      groups.sizes.map((group) => ({ ...group, size: 0 })),
    )
    rows.forEach((row, index) => {
      row.id = ids[index] ?? 0
      row.group_id = groupIds.get(groups.keys[index] ?? '') ?? 0
    })
    if (db.engine !== 'sqlite' || rows.length === 0) return undefined
    const range = { first_id: ids[0] ?? 0, last_id: ids.at(-1) ?? 0 }
    await stageCodes(tx, range)
    return range
  })

  const lists = new Map<string, string>()
  for (const part of chunksOf(rows, staged ? codesInAStep : Infinity))
    await write(async (tx) => {
      if (staged) await assertStillStaged(tx, staged)
      // An insert of one step needs no room to be undone.
      if (part.length < rows.length) db.file?.assertRoom()
      await withOneMerge(db, tx, () => insertRows(db, tx, 'codes', part))
      await indexForSearch(db, tx, part[0]?.id ?? 0, part.at(-1)?.id ?? 0)
      await indexCompanies(db, tx, part, lists)
      await recordEach?.(tx, part)
    })

  await write(async (tx) => {
    await resizeGroups(tx, groups.sizes)
    if (staged) await revealCodes(tx, staged)
    await finish?.(tx)
  })
}

/** The statements that give locked codes new counts. Those that change group are moved together, and at once. */
export async function regroupAndBuildRecount(
  db: Database,
  tx: Sql,
  changes: readonly { before: Row<'codes'>; after: Row<'codes'> }[],
): Promise<Statement[]> {
  if (changes.length === 0) return []
  const moving = changes.filter(({ before, after }) => fullness(after) !== fullness(before))
  const groupOf = await regroup(tx, {
    leaving: moving.map(({ before }) => before),
    joining: moving.map(({ after }) => after),
  })
  const rows = changes.map((change) => {
    const { before, after } = change
    return {
      id: after.id,
      given_poisha: after.given_poisha,
      // Null where it stays, since SQLite rewrites the indexes of every column that is set.
      usage_count: after.usage_count === before.usage_count ? null : after.usage_count,
      group_id: moving.includes(change) ? groupOf(after) : null,
    }
  })
  if (db.engine === 'sqlite')
    return rows.map(
      ({ id, given_poisha, usage_count, group_id }) => sql`update codes set given_poisha = ${given_poisha}, is_used = 1
      ${usage_count === null ? sql`` : sql`, usage_count = ${usage_count}`}
      ${group_id === null ? sql`` : sql`, group_id = ${group_id}`} where id = ${id}`,
    )
  return [
    sql`update codes set given_poisha = next.given_poisha, is_used = 1,
      usage_count = coalesce(next.usage_count, codes.usage_count), group_id = coalesce(next.group_id, codes.group_id)
      from json_to_recordset(${JSON.stringify(rows)}) as next (id bigint, given_poisha bigint, usage_count integer, group_id bigint)
      where codes.id = next.id and ${isAmong(
        db,
        'codes.id',
        rows.map(({ id }) => id),
      )}`,
  ]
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
  // The codes of one group all move to the same one.
  const changed = new Map(
    [...new Map(rows.map((row) => [row.group_id, row]))].map(([id, row]) => [id, { ...row, ...patch }]),
  )
  const groupOf = await regroup(tx, { leaving: rows, joining: rows.map((row) => changed.get(row.group_id) ?? row) })
  const nextGroups = new Map([...changed].map(([id, row]) => [id, groupOf(row)]))
  const idsByGroup = new Map<number, number[]>()
  for (const { id, group_id } of rows) {
    const next = nextGroups.get(group_id) ?? group_id
    const ids = idsByGroup.get(next) ?? []
    ids.push(id)
    idsByGroup.set(next, ids)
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
