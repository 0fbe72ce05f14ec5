import { isAmong, type Database, type Sql } from './database'

/** Takes these codes' row locks in order of id, without reading them. SQLite has one writer, and no row locks. */
export async function lockCodeRows(db: Database, tx: Sql, ids: readonly number[]): Promise<void> {
  if (db.engine === 'postgres')
    await tx
      .selectFrom('codes')
      .select('id')
      .where(isAmong(db, 'id', ids))
      .orderBy('id')
      .forUpdate()
      .execute()
}
