import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import pg from 'pg'
import type { Database } from '../db/database'
import { ReadOnlyError, UnreachableError } from '../db/outages'
import { kyselyOverPool } from './postgresDialect'
import { DEFAULT_TIMEOUT_SECONDS, timeLimits, type Limits } from './postgresLimits'
import { openPool, type LinkPool } from './postgresPool'

const ATTEMPTS = 5
// A deadlock, or a unique value that a rival stored first. Run again, the work sees the rival's row and answers properly.
const LOST_RACE = new Set(['40P01', '23505'])
const READ_ONLY = '25006'
// Connection exceptions, a lack of disk or memory, a statement or session cut short, a lock that never came free,
// and a read that a standby cancelled.
const OUTAGE_STATE = /^(08|53|57|25P03|55P03|40001)/

const sqlStateOf = (error: unknown): string => (error instanceof pg.DatabaseError && error.code) || ''

// One that strikes just as the lock is granted can be reported as a cancellation.
const isLockTimeout = (error: unknown): boolean =>
  sqlStateOf(error) === '55P03' || (sqlStateOf(error) === '57014' && String(error).includes('user request'))

const isOutage = (error: unknown): boolean => error instanceof UnreachableError || OUTAGE_STATE.test(sqlStateOf(error))

/** Three pools, so that reads go on while writers queue for a lock, and checkout while reports run. */
export function openPostgres(connectionString: string, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS): Database {
  const time = timeLimits(timeoutSeconds)
  const poolOf = (size: number): LinkPool => openPool(connectionString, size, time)
  const [readers, lookers, writers] = [poolOf(4), poolOf(3), poolOf(8)]
  const pools = [readers, lookers, writers]
  const lookups = kyselyOverPool(lookers, time.read)

  /** After a failover, open connections still lead to the old primary, while a new one may find the new. */
  async function onPrimary<T>(work: () => Promise<T>): Promise<T> {
    for (let isFresh = false; ; isFresh = true) {
      try {
        return await work()
      } catch (error) {
        if (!(error instanceof ReadOnlyError)) throw error
        for (const pool of pools) pool.renew()
        if (isFresh) throw error
      }
    }
  }

  function writeWithin(limits: Limits): Database['write'] {
    const writer = kyselyOverPool(writers, limits)
    return (work) =>
      onPrimary(async () => {
        const deadline = performance.now() + limits.patience
        for (let races = 1; ;) {
          try {
            return await writer.transaction().execute(work)
          } catch (error) {
            const state = sqlStateOf(error)
            if (state === READ_ONLY) throw new ReadOnlyError({ cause: error })
            if (isLockTimeout(error) && performance.now() < deadline)
              await sleep(Math.random() * 4 * time.smallWrite.lock)
            else if (!LOST_RACE.has(state) || races++ === ATTEMPTS) throw error
          }
        }
      })
  }

  const writeOnce = writeWithin({ ...time.smallWrite, patience: 0 })

  async function checkHealth(): Promise<void> {
    const { rows } = await sql<{ read_only: string }>`
      select current_setting('transaction_read_only') as read_only, (select id from users limit 1)`.execute(lookups)
    if (rows[0]?.read_only === 'on') throw new ReadOnlyError()
  }

  return {
    engine: 'postgres',
    hasTrigrams: true,
    reader: kyselyOverPool(readers, time.read),
    lookups,
    writer: kyselyOverPool(writers, time.migration),
    write: writeWithin(time.write),
    // PostgreSQL shares a disk sync between transactions by itself.
    writeSmall: writeWithin(time.smallWrite),
    writeShared: (work) =>
      writeOnce(work).catch((cause: unknown) => {
        throw isLockTimeout(cause) ? new Error('A lock did not come free at once.', { cause }) : cause
      }),
    checkHealth: () => onPrimary(checkHealth),
    isOutage,
    close: async () => void (await Promise.all(pools.map((pool) => pool.end()))),
  }
}
