import { sql } from 'kysely'
import type { Database, Sql } from './database'
import { runPrepared } from './statements'

/** The first of an advisory lock's two keys, so that no company's id is taken for the name of another lock. */
const COMPANY_LOCKS = sql.lit(1)

/**
 * Locks these companies until the transaction ends. A new company has no row to lock, so PostgreSQL takes advisory
 * locks, sorted so that two transactions cannot deadlock. SQLite has one writer at a time, and needs no lock.
 */
export async function lockCompanies(db: Database, tx: Sql, companyIds: readonly string[]): Promise<void> {
  if (db.engine === 'sqlite') return
  const statement = sql`select count(pg_advisory_xact_lock(${COMPANY_LOCKS}, key)) from
    (select hashtext(value) as key from json_array_elements_text(${JSON.stringify(companyIds)}) order by 1) as keys`
  await runPrepared(db, tx, statement)
}
