import { accessSync, constants } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { DatabaseSync, type StatementSyncInstance } from '@photostructure/sqlite'
import type { Database } from '../db/database'
import { groupCommit } from '../db/groupCommit'
import { ReadOnlyError } from '../db/outages'
import { kyselyOver, type SqliteConnection } from '../db/sqliteDialect'

const LOCK_WAIT_MS = 60_000
const CACHED_STATEMENTS = 300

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

/** The driver would bind a large whole number as a float, and cut text short at a NUL, which PostgreSQL refuses. */
function bindable(value: unknown): unknown {
  if (typeof value === 'string' && value.includes('\0')) throw new Error('Text with a NUL character cannot be stored.')
  return Number.isInteger(value) ? BigInt(value as number) : value
}

interface Prepared {
  statement: StatementSyncInstance
  returnsRows: boolean
}

async function connect(file: string, pragmas: string): Promise<SqliteConnection> {
  const sqlite = new DatabaseSync(file)
  await whenUnlocked(() => sqlite.exec(pragmas))
  const statements = new Map<string, Prepared>()

  function prepare(text: string): Prepared {
    if (statements.size >= CACHED_STATEMENTS) statements.clear()
    const statement = sqlite.prepare(text)
    const prepared = { statement, returnsRows: statement.columns().length > 0 }
    statements.set(text, prepared)
    return prepared
  }

  return {
    query(text, parameters) {
      const { statement, returnsRows } = statements.get(text) ?? prepare(text)
      const values = parameters.map(bindable)
      if (returnsRows) return { rows: statement.all(...values) }
      return { rows: [], numAffectedRows: BigInt(statement.run(...values).changes) }
    },
    begin: () => whenUnlocked(() => sqlite.exec('begin immediate')),
    // Some errors, such as a full disk, roll back by themselves.
    rollback: () => void (sqlite.isTransaction && sqlite.exec('rollback')),
    close: () => void (sqlite.isOpen && sqlite.close()),
  }
}

/** Two connections, so that reads go on while a long write holds the other. */
export async function openSqlite(file: string): Promise<Database> {
  // Each order has a savepoint, whose journal would otherwise spill into a temporary file.
  const writing = await connect(
    file,
    'pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on; pragma temp_store = memory; pragma cache_size = -65536; pragma wal_autocheckpoint = 4000; pragma journal_size_limit = 67108864',
  )
  const reading = await connect(file, 'pragma busy_timeout = 5000; pragma query_only = on; pragma cache_size = -32768')
  const [writer, reader] = [kyselyOver(writing), kyselyOver(reading)]
  const write: Database['write'] = (work) => writer.transaction().execute(work)
  return {
    engine: 'sqlite',
    hasTrigrams: true,
    reader,
    writer,
    write,
    writeSmall: groupCommit(write),
    async checkHealth() {
      await reader.selectFrom('users').select('id').limit(1).execute()
      try {
        accessSync(file, constants.W_OK)
      } catch (cause) {
        throw new ReadOnlyError({ cause })
      }
    },
    isOutage: (error) => Object.values(RESULT).includes(resultOf(error)),
    // The last connection to close folds the log back into the file, and only the writer may.
    async close() {
      reading.close()
      writing.close()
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
