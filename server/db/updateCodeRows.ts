import { sql } from 'kysely'
import type { Database, Sql } from './database'
import type { Row } from './tables'

/** Gives each of these codes its own values for the same columns, in one statement. */
export async function updateCodeRows(
  db: Database,
  tx: Sql,
  rows: readonly Row<'codes'>[],
  columns: readonly (keyof Row<'codes'>)[],
): Promise<void> {
  const json = JSON.stringify(rows, ['id', ...columns])
  const [source, valueOf] =
    db.engine === 'postgres'
      ? [sql`json_populate_recordset(null::codes, ${json})`, (column: string) => `edited.${column}`]
      : [sql`json_each(${json})`, (column: string) => `edited.value ->> '${column}'`]
  const assignments = columns.map((column) => `${column} = ${valueOf(column)}`).join()
  await sql`update codes set ${sql.raw(assignments)} from ${source} as edited
    where codes.id = ${sql.raw(valueOf('id'))}`.execute(tx)
}
