import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import pg from 'pg'
import type { Database, Sql, WriteLimits } from '../../db/database'
import { CannotWriteError, DiskError, ReadOnlyError, UnreachableError } from '../../db/outages'
import { writeHealth } from '../../db/writeHealth'
import { overdueCommits } from './postgresCommits'
import { kyselyOverPool } from './postgresDialect'
import { DEFAULT_TIMEOUT_SECONDS, probeLimits, timeLimits, type Limits } from './postgresLimits'
import { openPool, type LinkPool } from './postgresPool'

const ATTEMPTS = 5
// A deadlock, or a unique value that a rival stored first. Run again, the work sees the rival's row and answers properly.
const LOST_RACE = new Set(['40P01', '23505'])
const READ_ONLY = '25006'
const DISK_FULL = '53100'
const IO_ERROR = '58030'
// Connection exceptions, a lack of disk or memory, a statement or session cut short, a lock that never came free,
// and a read that a standby cancelled.
const OUTAGE_STATE = /^(08|53|57|25P03|55P03|40001)/

const sqlStateOf = (error: unknown): string => (error instanceof pg.DatabaseError && error.code) || ''

// One that strikes just as the lock is granted can be reported as a cancellation.
const isLockTimeout = (error: unknown): boolean =>
  sqlStateOf(error) === '55P03' || (sqlStateOf(error) === '57014' && String(error).includes('user request'))

const isOutage = (error: unknown): boolean =>
  error instanceof UnreachableError || error instanceof CannotWriteError || OUTAGE_STATE.test(sqlStateOf(error))

async function probe(tx: Sql, extraBytes: number): Promise<void> {
  // A row lock goes into the write-ahead log, so its commit waits for the disk and for standbys as an order's does.
  // Any number of instances can hold this kind at once.
  await sql`select 1 from kysely_migration limit 1 for key share`.execute(tx)
  if (extraBytes === 0) return
  // In short rows, since a long one would be compressed.
  await sql`create temporary table health_probe on commit drop
    as select repeat('x', 1024) from generate_series(1, ${sql.lit(extraBytes / 1024)})`.execute(tx)
}

/**
 * Four pools, of 15 connections in all: reads go on while writers queue for a lock, checkout while reports run, and
 * health's probe waits for neither.
 */
export function openPostgres(connectionString: string, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS): Database {
  const time = timeLimits(timeoutSeconds)
  const probeTime = probeLimits(time)
  const readers = openPool(connectionString, { max: 4, time })
  const lookers = openPool(connectionString, { max: 3, time })
  const lookups = kyselyOverPool(lookers, time.read)
  const writers = openPool(connectionString, { max: 7, time, overdue: overdueCommits(lookups, time.grace) })
  // It stays open, since connecting to a distant database would take much of health's time.
  const prober = openPool(connectionString, {
    max: 1,
    min: 1,
    time: probeTime,
    overdue: overdueCommits(lookups, probeTime.grace),
  })
  const pools = [readers, lookers, writers, prober]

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

  function writeOver(pool: LinkPool, limits: Limits): Database['write'] {
    const writer = kyselyOverPool(pool, limits)
    return (work) =>
      onPrimary(async () => {
        const deadline = performance.now() + limits.patience
        for (let races = 1; ;) {
          try {
            return await writer.transaction().execute(work)
          } catch (error) {
            const state = sqlStateOf(error)
            if (state === READ_ONLY) throw new ReadOnlyError({ cause: error })
            if (state === DISK_FULL) throw new DiskError('full', { cause: error })
            if (state === IO_ERROR) throw new DiskError('full or faulty', { cause: error })
            if (isLockTimeout(error) && performance.now() < deadline)
              await sleep(Math.random() * 4 * time.shortWrite.lock)
            else if (!LOST_RACE.has(state) || races++ === ATTEMPTS) throw error
          }
        }
      })
  }

  const writeProbe = writeOver(prober, probeTime.write)
  const health = writeHealth((extraBytes) => writeProbe((tx) => probe(tx, extraBytes)))
  const writeWithin = (limits: Limits): Database['write'] => health.watch(writeOver(writers, limits))
  const writeOnce = writeWithin({ ...time.shortWrite, patience: 0 })
  const writes: Record<WriteLimits, Database['write']> = {
    long: writeWithin(time.write),
    short: writeWithin(time.shortWrite),
    noRetry: (work) =>
      writeOnce(work).catch((cause: unknown) => {
        throw isLockTimeout(cause) ? new Error('A lock did not come free at once.', { cause }) : cause
      }),
  }

  async function checkReads(): Promise<void> {
    const { rows } = await sql<{ read_only: string }>`
      select current_setting('transaction_read_only') as read_only, (select id from users limit 1)`.execute(lookups)
    if (rows[0]?.read_only === 'on') throw new ReadOnlyError()
  }

  async function checkHealth(): Promise<void> {
    // Both to their end, so that the next check never shares a probe from before this one's answer.
    for (const outcome of await Promise.allSettled([onPrimary(checkReads), health.check()]))
      if (outcome.status === 'rejected') throw outcome.reason
  }

  return {
    engine: 'postgres',
    hasTrigrams: true,
    reader: kyselyOverPool(readers, time.read),
    lookups,
    write: (work, limits = 'long') => writes[limits](work),
    maintenance: kyselyOverPool(writers, time.migration),
    checkHealth,
    isOutage,
    close: async () => void (await Promise.all(pools.map((pool) => pool.end()))),
  }
}
