import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import type { Database, Sql } from '../db/database'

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
  return new Kysely({ dialect: new PostgresDialect({ pool }) })
}

/** Two pools, so that reads go on while writers queue for a lock. */
export function openPostgres(connectionString: string): Database {
  const reader = connect(connectionString, 5)
  const writer = connect(connectionString, 10)
  return {
    engine: 'postgres',
    hasTrigrams: true,
    reader,
    writer,
    async write(work) {
      for (let attempt = 1; ; attempt++) {
        try {
          // Named, because the locking relies on each statement seeing what was committed before it.
          return await writer.transaction().setIsolationLevel('read committed').execute(work)
        } catch (error) {
          if (attempt === ATTEMPTS || !LOST_RACE.has(sqlStateOf(error))) throw error
        }
      }
    },
    isOutage,
    close: async () => void (await Promise.all([reader.destroy(), writer.destroy()])),
  }
}
