import { Migrator, sql } from 'kysely'
import type { Database } from './database'
import { initial } from './migrations/0001-initial'
import { campaigns } from './migrations/0002-campaigns'
import { keyRetries } from './migrations/0003-key-retries'

/** Forward only. Add to the end, and never edit one that has been released. */
const MIGRATIONS: Record<string, (db: Database) => string[]> = {
  '0001-initial': initial,
  '0002-campaigns': campaigns,
  '0003-key-retries': keyRetries,
}

async function appliedMigrations({ reader, engine }: Database): Promise<string[]> {
  const table =
    engine === 'postgres'
      ? sql`select 1 where to_regclass('kysely_migration') is not null`
      : sql`select 1 from sqlite_master where name = 'kysely_migration'`
  if ((await table.execute(reader)).rows.length === 0) return []
  const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(reader)
  return rows.map(({ name }) => name)
}

/** Brings the database up to date. One that a newer release has migrated is refused before anything is written. */
export async function migrate(db: Database): Promise<void> {
  const applied = await appliedMigrations(db)
  const unknown = applied.find((name) => !Object.hasOwn(MIGRATIONS, name))
  if (unknown)
    throw new Error(
      `This database was written by a newer release (migration ${unknown}). Upgrade Discount Desk to open it.`,
    )
  if (applied.length === Object.keys(MIGRATIONS).length) return

  const migrations = Object.entries(MIGRATIONS).map(([name, statements]) => [
    name,
    {
      async up(tx: Database['writer']) {
        for (const statement of statements(db)) await sql.raw(statement).execute(tx)
      },
    },
  ])
  const provider = { getMigrations: async () => Object.fromEntries(migrations) }
  const { error } = await new Migrator({ db: db.writer, provider }).migrateToLatest()
  if (error) throw error
}
