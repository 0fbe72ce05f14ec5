import { existsSync, mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Services } from '../context'
import type { Database } from '../db/database'
import { migrate } from '../db/migrate'
import { secrets } from './secrets'

export interface Storage {
  /** The folder of the SQLite database. */
  data: string
  /** When set, PostgreSQL is used instead. */
  databaseUrl?: string
  /** What PostgreSQL's time limits are derived from. */
  timeoutSeconds?: number
}

export const sqliteFile = ({ data }: Storage): string => resolve(join(data, 'discount-desk.db'))

/** For commands that only read: a mistyped --data should not make an empty database and report on that. */
export function assertExists(storage: Storage): void {
  if (!storage.databaseUrl && !existsSync(sqliteFile(storage)))
    throw new Error(`There is no database at ${sqliteFile(storage)}. Check --data.`)
}

/** libpq takes a list, as in postgres://one:5432,two:5432/desk or ?host=one,two. Our driver does not. */
function namesSeveralHosts(url: string): boolean {
  const [, address = '', query = ''] = /^\w+:\/\/([^?]*)\??(.*)$/s.exec(url) ?? []
  // After the last @, since a password may hold commas.
  const [hosts = ''] = address.slice(address.lastIndexOf('@') + 1).split('/')
  return /,|%2C/i.test(hosts) || (new URLSearchParams(query).get('host') ?? '').includes(',')
}

/** No message repeats the URL, as the programs that it is handed to would, password and all. */
export function checkedDatabaseUrl(url: string): string {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new Error('DATABASE_URL must start with postgres://. Unset it to use SQLite.')
  if (namesSeveralHosts(url))
    throw new Error(
      'DATABASE_URL names several hosts, and only one is supported. Use a name or a proxy that leads to the primary.',
    )
  // One that names a socket has no host.
  if (!URL.canParse(url) && !URL.canParse(url.replace('@/', '@host/')))
    throw new Error('DATABASE_URL is not a valid URL. Percent-encode the password’s punctuation, such as %2F for /.')
  return url
}

async function openDatabase(storage: Storage): Promise<Database> {
  if (storage.databaseUrl)
    return (await import('./postgres/postgres')).openPostgres(storage.databaseUrl, storage.timeoutSeconds)
  const { openSqlite } = await import('./sqlite/sqlite')
  try {
    mkdirSync(storage.data, { recursive: true, mode: 0o700 })
    return await openSqlite(sqliteFile(storage))
  } catch (cause) {
    throw new Error(`The database at ${sqliteFile(storage)} cannot be opened: ${(cause as Error).message}`, { cause })
  }
}

/** A failure to close is left out here, since it would hide the error that came first. */
export const closeAfterFailure = (db: Database): Promise<void> => db.close().catch(() => {})

/** Opens the database and brings it up to date. */
export async function openServices(storage: Storage, timeZone: string, onCreated?: () => void): Promise<Services> {
  const db = await openDatabase(storage)
  try {
    if (await migrate(db, timeZone)) onCreated?.()
  } catch (error) {
    await closeAfterFailure(db)
    if (!db.isOutage(error)) throw error
    throw new Error(`The database cannot be reached: ${(error as Error).message}`, { cause: error })
  }
  return { db, secrets, timeZone, clock: () => new Date() }
}
