import {
  Kysely,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
} from 'kysely'
import type { Sql } from './database'

/** The little that Kysely needs from the native driver in Node, or from sql.js in the browser. */
export interface SqliteConnection {
  query: (sql: string, parameters: readonly unknown[]) => QueryResult<unknown>
  /** Takes the write lock at once, waiting for another process if need be. */
  begin: () => Promise<void> | void
  rollback: () => void
  close: () => void
}

/** Kysely's own SQLite driver begins deferred transactions, which fail rather than wait when two processes write. */
function driverOf(sqlite: SqliteConnection): Driver {
  const connection: DatabaseConnection = {
    executeQuery: async <R>({ sql, parameters }: { sql: string; parameters: readonly unknown[] }) =>
      sqlite.query(sql, parameters) as QueryResult<R>,
    streamQuery() {
      throw new Error('Read in chunks, not with a stream: it would hold the only connection.')
    },
  }
  const waiting: (() => void)[] = []
  let isTaken = false

  return {
    async init() {},
    async acquireConnection() {
      if (isTaken) await new Promise<void>((resolve) => waiting.push(resolve))
      isTaken = true
      return connection
    },
    async releaseConnection() {
      const next = waiting.shift()
      if (next) next()
      else isTaken = false
    },
    beginTransaction: async () => sqlite.begin(),
    commitTransaction: async () => void sqlite.query('commit', []),
    rollbackTransaction: async () => sqlite.rollback(),
    destroy: async () => sqlite.close(),
  }
}

export const kyselyOver = (sqlite: SqliteConnection): Sql =>
  new Kysely({
    dialect: {
      createDriver: () => driverOf(sqlite),
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  })
