import { sql } from 'kysely'
import { DEFAULT_TIME_ZONE } from '@/domain/shared/calendar'
import { advisoryLock, type Database, type Sql } from './database'
import { initial } from './migrations/0001-initial'
import { campaigns } from './migrations/0002-campaigns'
import { keyRetries } from './migrations/0003-key-retries'
import { companyMarks } from './migrations/0004-company-marks'
import { orders } from './migrations/0005-orders'
import { reportTotals } from './migrations/0006-report-totals'
import { companies } from './migrations/0007-companies'
import { webhooks } from './migrations/0008-webhooks'
import { signOn } from './migrations/0009-sign-on'
import { usageTotals } from './migrations/0010-usage-totals'
import { stagedCodes } from './migrations/0011-staged-codes'
import { billingPeriods } from './migrations/0012-billing-periods'
import { webhookThrottling } from './migrations/0013-webhook-throttling'
import { keyOwners } from './migrations/0014-key-owners'
import { refundsAndReissues } from './migrations/0015-refunds-and-reissues'
import { companyNames } from './migrations/0016-company-names'
import { batchLimits } from './migrations/0017-batch-limits'
import { importedDiscounts } from './migrations/0018-imported-discounts'
import { refusedAttempts } from './migrations/0019-refused-attempts'

/** Forward only. Add to the end, and never edit one that has been released. */
const MIGRATIONS: Record<string, (db: Database, timeZone: string) => string[]> = {
  '0001-initial': initial,
  '0002-campaigns': campaigns,
  '0003-key-retries': keyRetries,
  '0004-company-marks': companyMarks,
  '0005-orders': orders,
  '0006-report-totals': reportTotals,
  '0007-companies': companies,
  '0008-webhooks': webhooks,
  '0009-sign-on': signOn,
  '0010-usage-totals': usageTotals,
  '0011-staged-codes': stagedCodes,
  '0012-billing-periods': billingPeriods,
  '0013-webhook-throttling': webhookThrottling,
  '0014-key-owners': keyOwners,
  '0015-refunds-and-reissues': refundsAndReissues,
  '0016-company-names': companyNames,
  '0017-batch-limits': batchLimits,
  '0018-imported-discounts': importedDiscounts,
  '0019-refused-attempts': refusedAttempts,
}

async function appliedMigrations({ engine }: Database, from: Sql): Promise<string[]> {
  const table =
    engine === 'postgres'
      ? sql`select 1 where to_regclass('kysely_migration') is not null`
      : sql`select 1 from sqlite_master where name = 'kysely_migration'`
  if ((await table.execute(from)).rows.length === 0) return []
  const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(from)
  return rows.map(({ name }) => name)
}

async function pendingMigrations(db: Database, from: Sql): Promise<[string, (typeof MIGRATIONS)[string]][]> {
  const applied = await appliedMigrations(db, from)
  const unknown = applied.find((name) => !Object.hasOwn(MIGRATIONS, name))
  if (unknown)
    throw new Error(
      `This database was written by a newer release (migration ${unknown}). Upgrade Discount Desk to open it.`,
    )
  return Object.entries(MIGRATIONS).filter(([name]) => !applied.includes(name))
}

/** Some hosts keep extensions in a schema of their own. The search index needs it on the path while it is created. */
async function findTrigrams(tx: Sql): Promise<void> {
  const { rows } = await sql<{ name: string; usable: boolean }>`
    select extnamespace::regnamespace::text as name, has_schema_privilege(extnamespace, 'usage') as usable
    from pg_extension where extname = 'pg_trgm'`.execute(tx)
  const [schema] = rows
  if (!schema) return
  if (!schema.usable)
    throw new Error(`pg_trgm is in the schema ${schema.name}, which this database user may not use. Grant USAGE on it.`)
  await sql`select set_config('search_path', current_setting('search_path') || ', ' || ${schema.name}, true)`.execute(
    tx,
  )
}

/**
 * Brings the database up to date. One that a newer release has migrated is refused before anything is written.
 * Kysely's migrator makes its own tables before it takes a lock, so processes that start together would race in it.
 * Resolves with whether the database was empty.
 */
export async function migrate(db: Database, timeZone = DEFAULT_TIME_ZONE): Promise<boolean> {
  if ((await pendingMigrations(db, db.reader)).length === 0) return false

  db.file?.allowSchemaEdits(true)
  return applyPending(db, timeZone).finally(() => db.file?.allowSchemaEdits(false))
}

function applyPending(db: Database, timeZone: string): Promise<boolean> {
  return db.maintenance.transaction().execute(async (tx) => {
    await advisoryLock(db, tx, 'migrations')
    await sql`create table if not exists kysely_migration (
      name varchar(255) not null primary key, "timestamp" varchar(255) not null)`.execute(tx)
    // Asked again, because another process may have had its turn first.
    const pending = await pendingMigrations(db, tx)
    for (const [name, statements] of pending) {
      if (db.engine === 'postgres' && statements === initial) await findTrigrams(tx)
      for (const statement of statements(db, timeZone)) await sql.raw(statement).execute(tx)
      await sql`insert into kysely_migration values (${name}, ${new Date().toISOString()})`.execute(tx)
    }
    return pending.some(([, statements]) => statements === initial)
  })
}
