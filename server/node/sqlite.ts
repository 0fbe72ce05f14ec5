import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import Libsql from 'libsql'
import type { Database } from '../db/database'
import { groupCommit } from '../db/groupCommit'
import { kyselyOver, type SqliteConnection } from '../db/sqliteDialect'

const LOCK_WAIT_MS = 60_000
const CACHED_STATEMENTS = 300

const isBusy = (error: unknown): boolean => error instanceof Error && /database is locked/.test(error.message)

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

// libsql binds every number as a float.
const bindable = (value: unknown): unknown => (Number.isInteger(value) ? BigInt(value as number) : value)

async function connect(file: string, pragmas: string): Promise<SqliteConnection> {
  const sqlite = new Libsql(file)
  await whenUnlocked(() => sqlite.exec(pragmas))
  const statements = new Map<string, { statement: Libsql.Statement; returnsRows: boolean }>()

  function prepare(text: string): { statement: Libsql.Statement; returnsRows: boolean } {
    if (statements.size >= CACHED_STATEMENTS) statements.clear()
    const statement = sqlite.prepare(text)
    const prepared = { statement, returnsRows: statement.columns().length > 0 }
    statements.set(text, prepared)
    return prepared
  }

  return {
    query(text, parameters) {
      const { statement, returnsRows } = statements.get(text) ?? prepare(text)
      // Always as one array: libsql takes a lone null for an object of named parameters.
      const values = parameters.map(bindable)
      if (returnsRows) return { rows: statement.all(values) }
      return { rows: [], numAffectedRows: BigInt(statement.run(values).changes) }
    },
    begin: () => whenUnlocked(() => sqlite.exec('begin immediate')),
    // Some errors, such as a full disk, roll back by themselves.
    rollback: () => void (sqlite.inTransaction && sqlite.exec('rollback')),
    close: () => void sqlite.close(),
  }
}

/** Two connections, so that reads go on while a long write holds the other. */
export async function openSqlite(file: string): Promise<Database> {
  const writer = kyselyOver(
    await connect(
      file,
      'pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on; pragma cache_size = -65536; pragma wal_autocheckpoint = 4000; pragma journal_size_limit = 67108864',
    ),
  )
  const reader = kyselyOver(
    await connect(file, 'pragma busy_timeout = 5000; pragma query_only = on; pragma cache_size = -32768'),
  )
  const write: Database['write'] = (work) => writer.transaction().execute(work)
  return {
    engine: 'sqlite',
    hasTrigrams: true,
    reader,
    writer,
    write,
    writeSmall: groupCommit(write),
    isOutage: isBusy,
    async close() {
      await reader.destroy()
      // libsql keeps the file open until its statements are collected, so closing does not fold the log back in.
      await sql`pragma wal_checkpoint(truncate)`.execute(writer)
      await writer.destroy()
    },
  }
}

/** A consistent copy, also while a server writes. */
export function backUpSqlite(file: string, target: string): void {
  const sqlite = new Libsql(file)
  try {
    sqlite.exec('pragma busy_timeout = 5000; pragma synchronous = full')
    sqlite.prepare('vacuum into ?').run([target])
  } finally {
    sqlite.close()
  }
}
