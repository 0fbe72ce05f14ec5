import { CompiledQuery, Kysely, PostgresDialect, type DatabaseConnection, type PostgresPoolClient } from 'kysely'
import pg from 'pg'
import type { Database, Sql } from '../db/database'
import { statementNames } from '../db/precompiled'

const ATTEMPTS = 5
// A deadlock, or a unique value that a rival stored first. Run again, the work sees the rival's row and answers properly.
const LOST_RACE = new Set(['40P01', '23505'])
// Connection exceptions, too many connections, and a server that is stopping or starting.
const OUTAGE_STATE = /^(08|53300|57P0)/
const OUTAGE_MESSAGE =
  /connection terminated|not queryable|timeout exceeded when trying to connect|connection has been discarded/i

const sqlStateOf = (error: unknown): string => (error instanceof pg.DatabaseError && error.code) || ''

const isOutage = (error: unknown): boolean =>
  error instanceof AggregateError
    ? error.errors.some(isOutage)
    : error instanceof Error &&
      ('syscall' in error || OUTAGE_STATE.test(sqlStateOf(error)) || OUTAGE_MESSAGE.test(error.message))

// Every query here is written for an index. Statistics from before a large batch would otherwise lead to table scans,
// and compiling a query takes longer than any of ours runs.
const SETTINGS = CompiledQuery.raw("select set_config('enable_seqscan', 'off', false), set_config('jit', 'off', false)")

function withNamedStatements(client: pg.PoolClient): PostgresPoolClient {
  const query = (text: string, values: unknown[]): Promise<pg.QueryResult> =>
    client.query({ text, values, name: statementNames.get(text) })
  return { query, release: (isBroken?: boolean) => client.release(isBroken) } as unknown as PostgresPoolClient
}

function connect(connectionString: string, max: number): Sql {
  // pg gives a bigint as text. Ours are ids, counts and poisha, all far below 2^53.
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)

  const pool = new pg.Pool({
    connectionString,
    types,
    max,
    keepAlive: true,
    connectionTimeoutMillis: 30_000,
    application_name: 'discount-desk',
  })
  // Without a listener, a dropped connection would end the process. The next query reports it, and the pool replaces it.
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', () => {}))

  const clients = new WeakMap<pg.PoolClient, PostgresPoolClient>()
  async function take(): Promise<PostgresPoolClient> {
    const client = await pool.connect()
    const wrapped = clients.get(client) ?? withNamedStatements(client)
    clients.set(client, wrapped)
    return wrapped
  }
  const onCreateConnection = async (connection: DatabaseConnection): Promise<void> =>
    void (await connection.executeQuery(SETTINGS))
  return new Kysely({
    dialect: new PostgresDialect({ pool: { connect: take, end: () => pool.end() }, onCreateConnection }),
  })
}

/** Two pools, so that reads go on while writers queue for a lock. */
export function openPostgres(connectionString: string): Database {
  const reader = connect(connectionString, 5)
  const writer = connect(connectionString, 10)

  async function write<T>(work: (tx: Sql) => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        // Named, because the locking relies on each statement seeing what was committed before it.
        return await writer.transaction().setIsolationLevel('read committed').execute(work)
      } catch (error) {
        if (attempt === ATTEMPTS || !LOST_RACE.has(sqlStateOf(error))) throw error
      }
    }
  }

  return {
    engine: 'postgres',
    hasTrigrams: true,
    reader,
    writer,
    write,
    // PostgreSQL shares a disk sync between transactions by itself.
    writeSmall: write,
    isOutage,
    close: async () => void (await Promise.all([reader.destroy(), writer.destroy()])),
  }
}
