import { sql, type Kysely, type RawBuilder, type SelectQueryBuilder } from 'kysely'
import type { Tables } from './tables'

export type Engine = 'sqlite' | 'postgres'
export type Sql = Kysely<Tables>

export interface Database {
  engine: Engine
  /** The SQLite that runs in the browser has no trigram index, and searches by scanning. */
  hasTrigrams: boolean
  /** For reads outside a transaction. They never wait for a writer. */
  reader: Sql
  /** The same, for the few rows that a checkout finds by index. These never queue behind a search or a report. */
  lookups: Sql
  /** Only for migrating, which may take as long as it needs. */
  writer: Sql
  /** Runs the work in one durable transaction. It may be run again after losing a race, so it must do nothing else. */
  write: <T>(work: (tx: Sql) => Promise<T>) => Promise<T>
  /** The same, for work of a few statements that comes many at a time. It may share its commit with others. */
  writeSmall: Database['write']
  /** The same, for many callers' work at once. It fails where the others would try again for a lock, and that is no outage. */
  writeShared: Database['write']
  /** Only on SQLite in a file: runs the work while no process runs other such work. It takes no lock on the data. */
  exclusively?: <T>(work: () => Promise<T>) => Promise<T>
  /** Only on SQLite in a file. */
  disk?: {
    /** Fails while there is still room to undo a large insert, since deleting rows takes room too. */
    assertRoom: () => void
    /** Gives back the room that the write-ahead log takes, if it can just now. */
    emptyLog: () => Promise<void>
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
