// For the few statements that every order runs. They are `sql` templates, which cost far less to compile than the
// query builder's chains, and PostgreSQL keeps their plans.
import { sql, type RawBuilder } from 'kysely'
import type { Database, Sql } from './database'
import type { Row, Tables } from './tables'

export type Statement<Result = unknown> = RawBuilder<Result>

/** The name under which PostgreSQL keeps each statement's plan. */
export const statementNames = new Map<string, string>()

// An order with unusually many discounts has a text of its own, and each connection keeps every name for good.
const MOST_NAMES = 200

export async function runPrepared<Result>(db: Database, from: Sql, statement: Statement<Result>): Promise<Result[]> {
  const query = statement.compile(from)
  if (db.engine === 'postgres' && statementNames.size < MOST_NAMES && !statementNames.has(query.sql))
    statementNames.set(query.sql, `desk${statementNames.size}`)
  return (await from.executeQuery<Result>(query)).rows
}

/**
 * Runs writes in one round trip to PostgreSQL, since a trip costs more than a small write. None may depend on another's
 * effect, or write the same row. Only the last may return rows.
 */
export async function runTogether(db: Database, tx: Sql, statements: readonly Statement[]): Promise<unknown[]> {
  if (db.engine === 'postgres' && statements.length > 1) {
    const earlier = statements.slice(0, -1).map((statement, index) => sql`${sql.raw(`step${index}`)} as (${statement})`)
    return runPrepared(db, tx, sql`with ${sql.join(earlier)} ${statements.at(-1)}`)
  }
  const rows: unknown[] = []
  for (const statement of statements) rows.push(...(await runPrepared(db, tx, statement)))
  return rows
}

/** A table with a row for each of these lists, whose items are `value ->> 0` and so on. */
export const elementsOf = (db: Database, lists: readonly (readonly unknown[])[]): Statement =>
  sql`${sql.raw(db.engine === 'postgres' ? 'json_array_elements' : 'json_each')}(${JSON.stringify(lists)})`

/**
 * An insert for `runTogether`, or none if there are no rows. They go as one JSON value, so one plan serves any number.
 */
export function insertStatements<T extends keyof Tables>(
  db: Database,
  table: T,
  rows: readonly Partial<Row<T>>[],
  ending = '',
): Statement[] {
  if (!rows[0]) return []
  const columns = Object.keys(rows[0]) as (keyof Row<T>)[]
  const [start, end] = [`insert into ${table} (${columns.join()})`, sql.raw(ending)]
  if (db.engine === 'sqlite') {
    const select = `${start} select ${columns.map((_, place) => `value ->> ${place}`).join()}`
    const values = rows.map((row) => columns.map((column) => row[column]))
    return [sql`${sql.raw(select)} from ${elementsOf(db, values)} where true ${end}`]
  }
  const select = `${start} select ${columns.join()} from json_populate_recordset(null::${table},`
  return [sql`${sql.raw(select)} ${JSON.stringify(rows)}) ${end}`]
}

/** An ending for `insertStatements`: if a row with this key exists, these columns are updated. */
export const updateOnConflict = <T extends keyof Tables>(key: (keyof Row<T>)[], columns: (keyof Row<T>)[]): string =>
  `on conflict (${key.join()}) do update set ${columns.map((column) => `${String(column)} = excluded.${String(column)}`).join()}`
