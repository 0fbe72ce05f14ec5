import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Command } from 'commander'
import { assertExists, sqliteFile } from '../node/services'
import { addCommand, storageOf, type CommonOptions } from './options'

export function addBackupCommand(program: Command): void {
  addCommand(
    program,
    'backup <file>',
    'write a consistent copy of the SQLite database, also while it is served',
  ).action(async (file: string, options: CommonOptions) => {
    const storage = storageOf(options)
    if (storage.databaseUrl) throw new Error('This command copies SQLite. With DATABASE_URL set, use pg_dump.')
    assertExists(storage)
    if (existsSync(file)) throw new Error(`${file} already exists. Choose another name.`)

    // Under another name until it is whole, so that an interrupted copy is never taken for a backup.
    const partial = `${file}.partial`
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(partial, '', { mode: 0o600 })
    try {
      const { backUpSqlite } = await import('../node/sqlite')
      backUpSqlite(sqliteFile(storage), partial)
      renameSync(partial, file)
    } finally {
      rmSync(partial, { force: true })
    }
    console.log(`Wrote ${file}`)
  })
}
