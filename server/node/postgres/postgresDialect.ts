import {
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
} from 'kysely'
import type { Sql } from '../../db/database'
import type { Limits } from './postgresLimits'
import type { Link, LinkPool } from './postgresPool'

class Connection implements DatabaseConnection {
  private isInTransaction = false

  constructor(
    readonly link: Link,
    private readonly limits: Limits,
  ) {}

  async begin(): Promise<void> {
    this.isInTransaction = true
    await this.link.begin(this.limits)
  }

  async commit(): Promise<void> {
    const { command } = await this.link.query('commit', [], this.limits)
    this.isInTransaction = false
    if (command !== 'COMMIT') throw new Error('The transaction was rolled back, after an error inside it.')
  }

  /** Never fails, which would hide the error that led here. Closing the connection rolls back too. */
  async rollback(): Promise<void> {
    if (this.isInTransaction) await this.link.query('rollback', [], this.limits).catch(this.link.discard)
    this.isInTransaction = false
  }

  async executeQuery<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    if (this.link.isPooled && !this.isInTransaction) {
      // Only a transaction can carry our settings through a pooler.
      await this.begin()
      const result = await this.executeQuery<R>(query)
      await this.commit()
      return result
    }
    const { rows, rowCount } = await this.link.query(query.sql, query.parameters, this.limits)
    return { rows: rows ?? [], numAffectedRows: BigInt(rowCount ?? 0) }
  }

  streamQuery(): never {
    throw new Error('Read in chunks, not with a stream: a slow reader would hold a transaction open.')
  }
}

/** Kysely's own driver loses a connection whose first statement fails, and has no place for time limits. */
const driverOf = (pool: LinkPool, limits: Limits): Driver => ({
  async init() {},
  acquireConnection: async () => new Connection(await pool.take(), limits),
  async releaseConnection(connection: Connection) {
    await connection.rollback()
    connection.link.release()
  },
  beginTransaction: (connection: Connection) => connection.begin(),
  commitTransaction: (connection: Connection) => connection.commit(),
  rollbackTransaction: (connection: Connection) => connection.rollback(),
  destroy: pool.end,
})

export const kyselyOverPool = (pool: LinkPool, limits: Limits): Sql =>
  new Kysely({
    dialect: {
      createDriver: () => driverOf(pool, limits),
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (db) => new PostgresIntrospector(db),
    },
  })
