// Creates, edits and deletes codes. Each write also updates what is derived from `codes`: the groups (groups.ts), the
// index of companies (namedCompanies.ts) and the search index. So write `codes` only through this folder. The one
// exception is `held_until`, from which nothing is derived: orderStore/holds.ts sets it.
import { sql } from 'kysely'
import { addToSearchIndex } from '../db/codeSearch'
import { CODE_COLUMNS } from '../db/columns'
import { isAmong, type Database, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import type { CodeColumns } from './codeRows'
import { groupKeyOf, regroup } from './groups'
import { indexCompanies, unindexCompanies } from './namedCompanies'

export async function insertCode(db: Database, tx: Sql, code: CodeColumns): Promise<Row<'codes'>> {
  const groupOf = await regroup(tx, { joining: [code] })
  const row = await tx
    .insertInto('codes')
    .values({ ...code, group_id: groupOf(code) })
    .returning(CODE_COLUMNS)
    .executeTakeFirstOrThrow()
  await addToSearchIndex(db, tx, row.id, row.id)
  await indexCompanies(db, tx, [row])
  return row
}

/** Edits a code that the caller has locked, and returns its new row. */
export async function changeCode(
  db: Database,
  tx: Sql,
  row: Row<'codes'>,
  patch: Partial<CodeColumns>,
): Promise<Row<'codes'>> {
  const changed = { ...row, ...patch }
  const changesGroup = groupKeyOf(changed) !== groupKeyOf(row)
  if (changesGroup) changed.group_id = (await regroup(tx, { leaving: [row], joining: [changed] }))(changed)
  await tx
    .updateTable('codes')
    .set(changesGroup ? { ...patch, group_id: changed.group_id } : patch)
    .where('id', '=', row.id)
    .execute()
  if (changed.companies !== row.companies) {
    await unindexCompanies(db, tx, [row])
    await indexCompanies(db, tx, [changed])
  }
  return changed
}

/** Makes one edit to many codes that the caller has locked, and raises their versions. */
export async function changeCodes(
  db: Database,
  tx: Sql,
  rows: readonly Row<'codes'>[],
  patch: Partial<Pick<CodeColumns, 'status' | 'expiration_date' | 'updated_at' | 'updated_by'>>,
): Promise<void> {
  // The codes of one group all move to the same new group, so one edited code can stand for each old group.
  const oneOfEachGroup = new Map(rows.map((row) => [row.group_id, row]))
  const editedByOldGroup = new Map([...oneOfEachGroup].map(([groupId, row]) => [groupId, { ...row, ...patch }]))
  const joining = rows.map((row) => editedByOldGroup.get(row.group_id) ?? row)
  const groupOf = await regroup(tx, { leaving: rows, joining })
  const newGroupIds = new Map([...editedByOldGroup].map(([groupId, edited]) => [groupId, groupOf(edited)]))

  const idsByNewGroup = new Map<number, number[]>()
  for (const { id, group_id } of rows) {
    const newGroupId = newGroupIds.get(group_id) ?? group_id
    const ids = idsByNewGroup.get(newGroupId) ?? []
    ids.push(id)
    idsByNewGroup.set(newGroupId, ids)
  }
  for (const [group_id, ids] of idsByNewGroup)
    await tx
      .updateTable('codes')
      .set({ ...patch, group_id, version: sql`version + 1` })
      .where(isAmong(db, 'id', ids))
      .execute()
}

/** Deletes codes that the caller has locked. */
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
