import { sql, type Kysely, type RawBuilder, type SelectQueryBuilder } from 'kysely'
import type { Tables } from './tables'

export type Engine = 'sqlite' | 'postgres'
export type Sql = Kysely<Tables>

/**
 * How long a write may take, and wait for its locks. Only PostgreSQL tells these apart: see `postgresLimits.ts`.
 * - `long`, the default, is for admin work, which may be large.
 * - `short` is for a few rows that a program is waiting for, such as an order.
 * - `noRetry` is `short`, but fails after one brief wait for a lock. That failure is not an outage.
 */
export type WriteLimits = 'long' | 'short' | 'noRetry'

export interface Database {
  engine: Engine
  /** The SQLite that runs in the browser has no trigram index, and searches by scanning. */
  hasTrigrams: boolean
  /** For any read outside a transaction, however long. It never waits for a write. */
  reader: Sql
  /**
   * A second pool, for the few rows that checkout and sign-in find by index, so that they never queue behind a report.
   */
  lookups: Sql
  /**
   * The one way to change data: runs the work in a durable transaction.
   * After a deadlock or a lock timeout the work is run again, so it must have no effect outside the transaction.
   */
  write: <T>(work: (tx: Sql) => Promise<T>, limits?: WriteLimits) => Promise<T>
  /** The connection that migrations use. It has no time limit and no retry. */
  maintenance: Sql
  /** Only for SQLite in a file, which takes a large insert in steps: see `codeStore/staging.ts`. */
  file?: {
    /**
     * Runs the work while holding the lock file, which processes take in turn. It locks no data, so checkout goes on.
     */
    withLock: <T>(work: () => Promise<T>) => Promise<T>
    /** Fails while there is still room to undo a large insert, since deleting rows takes room too. */
    assertRoom: () => void
    /** Gives back the room that the write-ahead log takes, if it can just now. */
    emptyLog: () => Promise<void>
    /** For migrations alone: whether `pragma writable_schema` may be used, which the driver otherwise ignores. */
    allowSchemaEdits: (isAllowed: boolean) => void
  }
  /** Fails unless the database answers and takes writes. It commits a write that changes no data, to see. */
  checkHealth: () => Promise<void>
  /** Whether an error means that the database cannot do the work just now, through no fault of the request. */
  isOutage: (error: unknown) => boolean
  close: () => Promise<void>
}

/** Holds the selected rows until the transaction ends. SQLite has one writer at a time, so it needs nothing. */
export const forUpdate = <T extends keyof Tables, O>(
  db: Database,
  query: SelectQueryBuilder<Tables, T, O>,
): SelectQueryBuilder<Tables, T, O> => (db.engine === 'postgres' ? query.forUpdate() : query)

/** Locks the selected rows, and leaves out those that another transaction has locked. */
export const forUpdateSkipLocked = <T extends keyof Tables, O>(
  db: Database,
  query: SelectQueryBuilder<Tables, T, O>,
): SelectQueryBuilder<Tables, T, O> => (db.engine === 'postgres' ? query.forUpdate().skipLocked() : query)

/** Makes transactions that use the same name take turns, for a rule that no one row holds. */
export async function advisoryLock(db: Database, tx: Sql, name: string): Promise<void> {
  if (db.engine === 'postgres') await sql`select pg_advisory_xact_lock(hashtext(${name}))`.execute(tx)
}

/** `column in (…)` with the list as one parameter, so that the statement is the same for any length. */
export function isAmong(db: Database, column: string, values: readonly (string | number)[]): RawBuilder<boolean> {
  // For one value, PostgreSQL can keep a prepared statement's plan. For a list it plans each run anew.
  if (values.length === 1) return sql`${sql.ref(column)} = ${values[0]}`
  return db.engine === 'postgres'
    ? sql`${sql.ref(column)} = any(${values})`
    : sql`${sql.ref(column)} in (select value from json_each(${JSON.stringify(values)}))`
}

/** PostgreSQL sums bigints into a numeric, which its driver would give as text. */
export const sumOf = (column: string): RawBuilder<number> => sql`cast(coalesce(sum(${sql.ref(column)}), 0) as bigint)`

/** SQLite writes on the event loop's own thread. Long work calls this, so that other requests are served meanwhile. */
export const yieldToEventLoop = (): Promise<void> =>
  new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve))

export function* chunksOf<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size)
}

/** `map` for a long list, which lets other requests be served meanwhile. */
export async function mapYielding<T, R>(items: readonly T[], convert: (item: T) => R): Promise<R[]> {
  const converted: R[] = []
  for (const chunk of chunksOf(items, 2000)) {
    converted.push(...chunk.map(convert))
    await yieldToEventLoop()
  }
  return converted
}

export const lastIdOf = async (from: Sql, table: 'codes' | 'orders' | 'redemptions'): Promise<number> =>
  (await from.selectFrom(table).select('id').orderBy('id', 'desc').limit(1).executeTakeFirst())?.id ?? 0

export interface Paging {
  page: number
  page_size: number
}

export interface Page<T> {
  items: T[]
  total: number
}

export async function countOf<DB, T extends keyof DB, O>(query: SelectQueryBuilder<DB, T, O>): Promise<number> {
  const countQuery = query
    .clearSelect()
    .clearOrderBy()
    .select(sql<number>`count(*)`.as('total'))
  const { total } = (await countQuery.executeTakeFirstOrThrow()) as { total: number }
  return total
}

export async function pageOf<DB, T extends keyof DB, O>(
  query: SelectQueryBuilder<DB, T, O>,
  { page, page_size }: Paging,
): Promise<Page<O>> {
  const total = await countOf(query)
  return {
    items: await query
      .limit(page_size)
      .offset((page - 1) * page_size)
      .execute(),
    total,
  }
}
