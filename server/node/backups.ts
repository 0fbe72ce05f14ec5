import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { checkPostgresDump, dumpPostgres, splitPassword } from './postgres/pgDump'
import { sqliteFile, type Storage } from './services'

async function copyDatabase(storage: Storage, target: string): Promise<void> {
  if (storage.databaseUrl) return dumpPostgres(storage.databaseUrl, target)
  ;(await import('./sqlite/sqlite')).backUpSqlite(sqliteFile(storage), target)
}

const checkCopy = async ({ databaseUrl }: Storage, file: string): Promise<void> =>
  databaseUrl ? checkPostgresDump(file) : (await import('./sqlite/sqliteCheck')).checkSqliteCopy(file)

/** Throws, and leaves nothing behind, unless the copy is whole and has passed its check. */
export async function writeBackup(storage: Storage, file: string): Promise<void> {
  if (fs.existsSync(file)) throw new Error(`${file} already exists. Choose another name.`)
  // Under another name until then, so that an interrupted copy is never taken for a backup.
  const partial = resolve(`${file}.partial`)
  fs.mkdirSync(dirname(file), { recursive: true })
  fs.writeFileSync(partial, '', { mode: 0o600 })
  try {
    await copyDatabase(storage, partial)
    await checkCopy(storage, partial).catch((cause: Error) => {
      throw new Error(`The copy failed its check, so it was not kept. ${cause.message}`, { cause })
    })
    fs.renameSync(partial, file)
  } finally {
    fs.rmSync(partial, { force: true })
  }
}

/** The tag stands for where the database is, so that two databases can share a folder and keep their own backups. */
function nameParts(storage: Storage): { tag: string; extension: string } {
  const { databaseUrl } = storage
  const place = databaseUrl ? splitPassword(databaseUrl).url : fs.realpathSync(sqliteFile(storage))
  return { tag: createHash('sha256').update(place).digest('hex').slice(0, 8), extension: databaseUrl ? 'dump' : 'db' }
}

/** In UTC, so that names sort by age wherever the clocks change. */
export function datedFile(storage: Storage, folder: string, now: Date): string {
  const { tag, extension } = nameParts(storage)
  return join(folder, `discount-desk-${now.toISOString().replace(/[:.]/g, '-')}-${tag}.${extension}`)
}

/** Puts a rename on disk. Windows cannot do that for a folder. */
function syncFolder(folder: string): void {
  if (process.platform === 'win32') return
  const handle = fs.openSync(folder, 'r')
  try {
    fs.fsyncSync(handle)
  } finally {
    fs.closeSync(handle)
  }
}

/** Keeps the backup that was just written, whatever the clock says, and the newest of the rest. Gives what it removed. */
export function removeOldBackups(storage: Storage, written: string, keep: number): string[] {
  const folder = dirname(written)
  const { tag, extension } = nameParts(storage)
  const ownName = new RegExp(String.raw`^discount-desk-\d{4}-\d\d-\d\dT(\d\d-){3}\d{3}Z-${tag}\.${extension}$`)
  const old = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && ownName.test(entry.name) && entry.name !== basename(written))
    .map(({ name }) => join(folder, name))
    .sort()
    .reverse()
    .slice(keep - 1)
  // Otherwise a power cut could undo the new backup, but not the removals.
  syncFolder(folder)
  for (const file of old) fs.rmSync(file, { force: true })
  return old
}
