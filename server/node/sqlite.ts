import { accessSync, constants } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { DatabaseSync } from '@photostructure/sqlite'
import type { Database } from '../db/database'
import { groupCommit } from '../db/groupCommit'
import { ReadOnlyError } from '../db/outages'
import { kyselyOver, type SqliteConnection } from '../db/sqliteDialect'
import { HIDE_STAGED } from '../db/staged'
import { queryOn } from './sqliteQuery.js'
import { connectionOnThread } from './sqliteThreads'

const LOCK_WAIT_MS = 60_000
const READING_THREADS = 3

const RESULT = { busy: 5, locked: 6, readOnly: 8, ioError: 10, full: 13, cannotOpen: 14, protocol: 15 }

// The low byte of an extended result code is its kind.
const resultOf = (error: unknown): number =>
  error instanceof Error && 'errcode' in error ? Number(error.errcode) & 0xff : 0

const isBusy = (error: unknown): boolean => resultOf(error) === RESULT.busy

/** Waits on a timer. SQLite's own busy timeout would stop the event loop for as long as another process writes. */
async function whenUnlocked(action: () => void): Promise<void> {
  const deadline = Date.now() + LOCK_WAIT_MS
  for (;;) {
    try {
      return action()
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error
      await sleep(1 + Math.random() * 4)
    }
  }
}

async function connect(file: string, pragmas: string): Promise<SqliteConnection> {
  const sqlite = new DatabaseSync(file)
  await whenUnlocked(() => sqlite.exec(pragmas))
  return {
    query: queryOn(sqlite),
    begin: () => whenUnlocked(() => sqlite.exec('begin immediate')),
    // Some errors, such as a full disk, roll back by themselves.
    rollback: () => void (sqlite.isTransaction && sqlite.exec('rollback')),
    close: () => void (sqlite.isOpen && sqlite.close()),
  }
}

/** The lock is a transaction on an empty file, which the operating system frees if the process is killed. */
function exclusiveLock(file: string): NonNullable<Database['exclusively']> {
  let last: Promise<unknown> = Promise.resolve()
  async function holding<T>(work: () => Promise<T>): Promise<T> {
    const lock = await connect(file, 'pragma journal_mode = memory')
    try {
      await lock.begin()
      return await work()
    } finally {
      lock.close()
    }
  }
  // This process's own work waits in order, and for as long as it takes.
  return (work) => {
    const turn = last.then(() => holding(work))
    last = turn.catch(() => {})
    return turn
  }
}

const FOR_READING = `pragma busy_timeout = 5000; pragma cache_size = -16384; ${HIDE_STAGED}; pragma query_only = on`

/** Reads have connections of their own, so that they go on during a long write. */
export async function openSqlite(file: string): Promise<Database> {
  // Each order has a savepoint, whose journal would otherwise spill into a temporary file.
  const writing = await connect(
    file,
    'pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on; pragma temp_store = memory; pragma cache_size = -65536; pragma wal_autocheckpoint = 4000; pragma journal_size_limit = 67108864',
  )
  const lookingUp = await connect(file, FOR_READING)
  const reading = Array.from({ length: READING_THREADS }, () => connectionOnThread(file, FOR_READING))
  const [writer, lookups, reader] = [kyselyOver(writing), kyselyOver(lookingUp), kyselyOver(...reading)]
  const write: Database['write'] = (work) => writer.transaction().execute(work)
  return {
    engine: 'sqlite',
    hasTrigrams: true,
    reader,
    lookups,
    writer,
    write,
    writeSmall: groupCommit(write),
    writeShared: write,
    exclusively: exclusiveLock(`${file}-lock`),
    async checkHealth() {
      await lookups.selectFrom('users').select('id').limit(1).execute()
      try {
        accessSync(file, constants.W_OK)
      } catch (cause) {
        throw new ReadOnlyError({ cause })
      }
    },
    isOutage: (error) => Object.values(RESULT).includes(resultOf(error)),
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
