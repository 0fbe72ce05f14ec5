import {
  Kysely,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
} from 'kysely'
import type { Sql } from './database'

/** The little that Kysely needs from the native driver in Node, or from sql.js in the browser. */
export interface SqliteConnection {
  query: (sql: string, parameters: readonly unknown[]) => Promise<QueryResult<unknown>> | QueryResult<unknown>
  /** Takes the write lock at once, waiting for another process if need be. */
  begin: () => Promise<void> | void
  rollback: () => void
  close: () => Promise<void> | void
}

class Connection implements DatabaseConnection {
  constructor(readonly sqlite: SqliteConnection) {}

  async executeQuery<R>({ sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
    return this.sqlite.query(sql, parameters) as QueryResult<R>
  }

  streamQuery(): never {
    throw new Error('Read in chunks, not with a stream: it would hold a connection.')
  }
}

/** Kysely's own SQLite driver begins deferred transactions, which fail rather than wait when two processes write. */
function driverOf(pool: readonly SqliteConnection[]): Driver {
  // The one used last is taken first, since its cache is warm.
  const idle = pool.map((sqlite) => new Connection(sqlite))
  const waiting: ((connection: Connection) => void)[] = []

  return {
    async init() {},
    acquireConnection: async () => idle.pop() ?? new Promise<Connection>((resolve) => waiting.push(resolve)),
    async releaseConnection(connection: Connection) {
      const next = waiting.shift()
      if (next) next(connection)
      else idle.push(connection)
    },
    beginTransaction: async ({ sqlite }: Connection) => sqlite.begin(),
    commitTransaction: async ({ sqlite }: Connection) => void (await sqlite.query('commit', [])),
    rollbackTransaction: async ({ sqlite }: Connection) => sqlite.rollback(),
    destroy: async () => void (await Promise.all(pool.map((sqlite) => sqlite.close()))),
  }
}

export const kyselyOver = (...pool: SqliteConnection[]): Sql =>
  new Kysely({
    dialect: {
      createDriver: () => driverOf(pool),
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  })
