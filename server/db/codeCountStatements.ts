import { sql } from 'kysely'
import { isAmong, type Database } from './database'
import type { Statement } from './statements'

/** Null leaves a column as it is. SQLite rewrites the indexes of every column that is set, even to its old value. */
export interface CodeCounts {
  id: number
  given_poisha: number
  usage_count: number | null
  group_id: number | null
}

/** The updates that store these counts and mark the codes as used: one a code on SQLite, one in all on PostgreSQL. */
export function codeCountStatements(db: Database, rows: readonly CodeCounts[]): Statement[] {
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
