import { sql } from 'kysely'
import type { Database, Sql } from './database'

/** Ids for rows that are yet to be inserted, in rising order. On SQLite they have no gaps. */
export async function drawIds(db: Database, tx: Sql, table: 'codes' | 'batches', count: number): Promise<number[]> {
  if (db.engine === 'postgres') {
    const { rows } = await sql<{ ids: number[] }>`
      select json_agg(nextval((select cast(pg_get_serial_sequence(${table}, 'id') as regclass)))) as ids
      from generate_series(1, ${count})`.execute(tx)
    return rows[0]?.ids ?? []
  }
  await sql`insert into sqlite_sequence select ${table}, 0
    where not exists (select 1 from sqlite_sequence where name = ${table})`.execute(tx)
  const { rows } = await sql<{ before: number }>`
    update sqlite_sequence set seq = seq + ${count} where name = ${table} returning seq - ${count} as before`.execute(
    tx,
  )
  return Array.from({ length: count }, (_, index) => (rows[0]?.before ?? 0) + index + 1)
}
