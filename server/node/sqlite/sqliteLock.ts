// The lock is a transaction on an empty file, which the operating system frees if the process is killed.
import { closeSync, existsSync, fchmodSync, fchownSync, openSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite'
import type { Database } from '../../db/database'
import { CannotWriteError } from '../../db/outages'
import { RESULT, resultOf, whenUnlocked } from './sqliteConnection'

/** As SQLite does for its -wal file, so that one command run as root does not shut the server out. */
function createWithOwnerOf(databaseFile: string, file: string): void {
  const { mode, uid, gid } = statSync(databaseFile)
  let handle: number | undefined
  try {
    handle = openSync(file, 'wx')
    fchmodSync(handle, mode & 0o777)
    if (process.geteuid?.() === 0) fchownSync(handle, uid, gid)
  } catch {
    // Another process made it first, or this file system has no owners. Taking the lock shows whether it can be used.
  } finally {
    if (handle !== undefined) closeSync(handle)
  }
}

/** Prepares no statement: one that awaits garbage collection would keep the file locked after it is closed. */
async function takeLock(file: string): Promise<DatabaseSyncInstance> {
  let lock: DatabaseSyncInstance | undefined
  try {
    const opened = (lock = new DatabaseSync(file))
    await whenUnlocked(() => opened.exec('pragma journal_mode = memory; begin immediate'))
    // SQLite opens a file that it may not write as read-only, and then `begin` succeeds without locking anything.
    // Only a write fails. This one is never committed.
    lock.exec('pragma user_version = 1')
    return lock
  } catch (cause) {
    lock?.close()
    const reason =
      resultOf(cause) === RESULT.busy
        ? 'Another process holds it. Try again shortly.'
        : 'Check that this user may write to it, and that its disk has room.'
    throw new CannotWriteError(`Codes cannot be changed, because ${basename(file)} cannot be locked. ${reason}`, {
      cause,
    })
  }
}

export function exclusiveLock(databaseFile: string): NonNullable<Database['file']>['withLock'] {
  const file = `${databaseFile}-lock`
  let last: Promise<unknown> = Promise.resolve()

  async function withLock<T>(work: () => Promise<T>): Promise<T> {
    if (!existsSync(file)) createWithOwnerOf(databaseFile, file)
    const lock = await takeLock(file)
    try {
      return await work()
    } finally {
      lock.close()
    }
  }

  // This process's own work waits in order, and for as long as it takes.
  return (work) => {
    const turn = last.then(() => withLock(work))
    last = turn.catch(() => {})
    return turn
  }
}
