import { statSync } from 'node:fs'
import { InvalidArgumentError, type Command } from 'commander'
import { assertExists } from '../node/services'
import { addCommand, storageOf, type CommonOptions } from './options'

function parseCount(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError('Use a whole number from 1 to 999999.')
  return Number(text)
}

const isFolder = (path: string): boolean =>
  /[/\\]$/.test(path) || !!statSync(path, { throwIfNoEntry: false })?.isDirectory()

export function addBackupCommand(program: Command): void {
  addCommand(
    program,
    'backup <path>',
    'write a checked copy of the database, also while it is served: to a file, or with a dated name into a folder',
  )
    .option('--keep <count>', 'in a folder, then remove all but this many of the newest backups', parseCount)
    .action(async (path: string, { keep, ...options }: CommonOptions & { keep?: number }) => {
      const storage = storageOf(options)
      const isDated = isFolder(path)
      if (keep && !isDated) throw new Error(`--keep needs a folder. To have one made, write ${path}/`)
      assertExists(storage)

      const { datedFile, removeOldBackups, writeBackup } = await import('../node/backups')
      const file = isDated ? datedFile(storage, path, new Date()) : path
      await writeBackup(storage, file)
      console.log(`Wrote ${file}`)
      if (keep) for (const old of removeOldBackups(storage, file, keep)) console.log(`Removed ${old}`)
    })
}
