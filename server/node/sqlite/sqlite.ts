import { accessSync, constants, statfsSync, statSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { DatabaseSync } from '@photostructure/sqlite'
import { sql } from 'kysely'
import type { Database, Sql } from '../../db/database'
import { CannotWriteError, DiskError, ReadOnlyError } from '../../db/outages'
import { kyselyOver } from '../../db/sqliteDialect'
import { HIDE_STAGED } from '../../db/staged'
import { writeHealth } from '../../db/writeHealth'
import { connect, RESULT, resultOf } from './sqliteConnection'
import { exclusiveLock } from './sqliteLock'
import { connectionOnThread } from './sqliteThreads'

const READING_THREADS = 3

/** How long health waits for its turn to write. */
const PROBE_WAIT_MS = 1000

/** For one more step of a large insert, which is written to the log and then again to the database. */
const SPARE_BYTES = 8 * 1024 * 1024

/** The log can be emptied only if the database has room to grow by as much. */
function assertRoom(file: string): void {
  const { blocks, bavail, bsize } = statfsSync(file)
  // Some network file systems report no size at all.
  if (blocks > 0 && bavail * bsize < statSync(`${file}-wal`).size + SPARE_BYTES)
    throw new CannotWriteError('The database’s disk is too full for this many codes, so none was stored.')
}

function explainFailedWrite(cause: unknown): never {
  if (resultOf(cause) === RESULT.full) throw new DiskError('full', { cause })
  // This is also how SQLite reports a quota, and a disk that turns out to be full only when it is synced.
  if (resultOf(cause) === RESULT.ioError) throw new DiskError('full or faulty', { cause })
  throw resultOf(cause) === RESULT.readOnly ? new ReadOnlyError({ cause }) : cause
}

async function probe(tx: Sql, extraBytes: number): Promise<void> {
  // Setting this to what it is already still writes a page.
  const { rows } = await sql<{ user_version: number }>`pragma user_version`.execute(tx)
  await sql`pragma user_version = ${sql.lit(rows[0]?.user_version ?? 0)}`.execute(tx)
  if (extraBytes === 0) return
  await sql`create table health_probe as select zeroblob(${extraBytes}) as filler`.execute(tx)
  await sql`drop table health_probe`.execute(tx)
}

const FOR_READING = `pragma busy_timeout = 5000; pragma cache_size = -16384; ${HIDE_STAGED}; pragma query_only = on`

/** Reads have connections of their own, so that they go on during a long write. */
export async function openSqlite(file: string): Promise<Database> {
  // `temp_store` keeps each statement's own journal in memory, which would otherwise spill into a temporary file.
  const writing = await connect(
    file,
    'pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on; pragma temp_store = memory; pragma cache_size = -65536; pragma wal_autocheckpoint = 4000; pragma journal_size_limit = 67108864',
  )
  const lookingUp = await connect(file, FOR_READING)
  const reading = Array.from({ length: READING_THREADS }, () => connectionOnThread(file, FOR_READING))
  const [writer, lookups, reader] = [kyselyOver(writing), kyselyOver(lookingUp), kyselyOver(...reading)]
  const transact: Database['write'] = (work) => writer.transaction().execute(work).catch(explainFailedWrite)
  const health = writeHealth((extraBytes) => transact((tx) => probe(tx, extraBytes)))
  const write = health.watch(transact)

  /** Waiting behind another writer is no outage, so until the probe has had its turn the last outcome stands. */
  async function checkWrites(): Promise<void> {
    await Promise.race([health.check(), sleep(PROBE_WAIT_MS, undefined, { ref: false })])
    if (health.lastFailure()) throw health.lastFailure()
  }

  return {
    engine: 'sqlite',
    hasTrigrams: true,
    reader,
    lookups,
    write,
    maintenance: writer,
    file: {
      withLock: exclusiveLock(file),
      assertRoom: () => assertRoom(file),
      allowSchemaEdits: writing.allowSchemaEdits,
      emptyLog: async () => void (await sql`pragma wal_checkpoint(truncate)`.execute(writer).catch(() => {})),
    },
    async checkHealth() {
      await lookups.selectFrom('users').select('id').limit(1).execute()
      try {
        accessSync(file, constants.W_OK)
      } catch (cause) {
        throw new ReadOnlyError({ cause })
      }
      await checkWrites()
    },
    isOutage: (error) => error instanceof CannotWriteError || Object.values(RESULT).includes(resultOf(error)),
    // The last connection to close folds the log back into the file, and only the writer may.
    async close() {
      for (const connection of [...reading, lookingUp, writing]) await connection.close()
    },
  }
}

/** A consistent copy, also while a server writes. */
export function backUpSqlite(file: string, target: string): void {
  const sqlite = new DatabaseSync(file)
  try {
    sqlite.exec('pragma busy_timeout = 5000; pragma synchronous = full')
    sqlite.prepare('vacuum into ?').run(target)
  } finally {
    sqlite.close()
  }
}
