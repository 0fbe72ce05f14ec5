import { setTimeout as sleep } from 'node:timers/promises'
import { DatabaseSync } from '@photostructure/sqlite'
import type { SqliteConnection } from '../../db/sqliteDialect'
import { queryOn } from './sqliteQuery.js'

const LOCK_WAIT_MS = 60_000

/** The result codes that are no fault of the request. */
export const RESULT = { busy: 5, locked: 6, readOnly: 8, ioError: 10, full: 13, cannotOpen: 14, protocol: 15 }

// The low byte of an extended result code is its kind.
export const resultOf = (error: unknown): number =>
  error instanceof Error && 'errcode' in error ? Number(error.errcode) & 0xff : 0

const isBusy = (error: unknown): boolean => resultOf(error) === RESULT.busy

/** Waits on a timer. SQLite's own busy timeout would stop the event loop for as long as another process writes. */
export async function whenUnlocked(action: () => void): Promise<void> {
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

type FileConnection = SqliteConnection & { allowSchemaEdits: (isAllowed: boolean) => void }

export async function connect(file: string, pragmas: string): Promise<FileConnection> {
  const sqlite = new DatabaseSync(file)
  await whenUnlocked(() => sqlite.exec(pragmas))
  return {
    query: queryOn(sqlite),
    begin: () => whenUnlocked(() => sqlite.exec('begin immediate')),
    // Some errors, such as a full disk, roll back by themselves.
    rollback: () => void (sqlite.isTransaction && sqlite.exec('rollback')),
    close: () => void (sqlite.isOpen && sqlite.close()),
    allowSchemaEdits: (isAllowed) => sqlite.enableDefensive(!isAllowed),
  }
}
