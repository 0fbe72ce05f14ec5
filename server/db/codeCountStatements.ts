import { sql } from 'kysely'
import { isAmong, type Database } from './database'
import { elementsOf, type Statement } from './statements'

/** Null leaves a column as it is. SQLite rewrites the indexes of every column that is set, even to its old value. */
export interface CodeCounts {
  id: number
  given_poisha: number
  usage_count: number | null
  group_id: number | null
}

/** More than checkout changes at once. For an import's many, a statement each would be most of the work. */
const MOST_ONE_BY_ONE = 200

function manyOnSqlite(db: Database, rows: readonly CodeCounts[], setsGroup: boolean): Statement[] {
  const lists = rows
    .filter(({ group_id }) => setsGroup === (group_id !== null))
    .map(({ id, given_poisha, usage_count, group_id }) => [id, given_poisha, usage_count, group_id])
  if (lists.length === 0) return []
  return [
    sql`update codes set given_poisha = value ->> 1, is_used = 1, usage_count = coalesce(value ->> 2, usage_count)
      ${setsGroup ? sql`, group_id = value ->> 3` : sql``} from ${elementsOf(db, lists)} where codes.id = value ->> 0`,
  ]
}

/** The updates that store these counts and mark the codes as used. */
export function codeCountStatements(db: Database, rows: readonly CodeCounts[]): Statement[] {
  if (db.engine === 'sqlite' && rows.length > MOST_ONE_BY_ONE)
    return [...manyOnSqlite(db, rows, true), ...manyOnSqlite(db, rows, false)]
  if (db.engine === 'sqlite')
    return rows.map(
      ({ id, given_poisha, usage_count, group_id }) => sql`update codes set given_poisha = ${given_poisha}, is_used = 1
      ${usage_count === null ? sql`` : sql`, usage_count = ${usage_count}`}
      ${group_id === null ? sql`` : sql`, group_id = ${group_id}`} where id = ${id}`,
    )
  // The list keeps PostgreSQL to the index for a few codes. For many, it would go through the list once for each.
  const ids = rows.map(({ id }) => id)
  const isWanted = ids.length > MOST_ONE_BY_ONE ? sql`true` : isAmong(db, 'codes.id', ids)
  return [
    sql`update codes set given_poisha = next.given_poisha, is_used = 1,
      usage_count = coalesce(next.usage_count, codes.usage_count), group_id = coalesce(next.group_id, codes.group_id)
      from json_to_recordset(${JSON.stringify(rows)}) as next (id bigint, given_poisha bigint, usage_count integer, group_id bigint)
      where codes.id = next.id and ${isWanted}`,
  ]
}
