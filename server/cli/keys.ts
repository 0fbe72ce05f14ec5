import { InvalidArgumentError, Option, type Command } from 'commander'
import { ROLES, type ApiKey } from '@/domain/access/roles'
import { newKeySchema } from '@/domain/access/schemas'
import { createKey, listKeys, revokeKey } from '../access/keys'
import { validated } from '../HttpError'
import { assertExists } from '../node/services'
import { addCommand, storageOf, withDatabase, type CommonOptions } from './options'

const toSeconds = (instant: string): string => instant.replace(/\.\d+Z$/, 'Z')

/** The name comes last, because it alone may hold spaces or letters of any width. */
export function tableOfKeys(keys: readonly ApiKey[]): string {
  const widths = [5, 11, 8, 21, 21]
  const rows = keys.map(({ id, prefix, role, created_at, last_used_at, name }) => [
    ...[String(id), prefix, role, toSeconds(created_at)],
    last_used_at ? toSeconds(last_used_at) : '-',
    name.replace(/\p{Cc}/gu, ' '),
  ])
  return [['ID', 'KEY', 'ROLE', 'CREATED', 'LAST USED', 'NAME'], ...rows]
    .map((cells) => cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' '))
    .join('\n')
}

function parseId(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Use a number from "keys list".')
  return Number(text)
}

export function addKeyCommands(program: Command): void {
  const keys = program.command('keys').description('manage API keys')

  addCommand(keys, 'create', 'print a new API key')
    .addOption(new Option('--role <role>', 'what the key may do').choices(ROLES).makeOptionMandatory())
    .requiredOption('--name <name>', 'what the key is for')
    .action((options: CommonOptions) => {
      const wanted = validated(newKeySchema, options)
      return withDatabase(options, async (ctx) => {
        const { key } = await createKey(ctx, wanted)
        console.error('Store this key now. It is not shown again.')
        console.log(key)
      })
    })

  addCommand(keys, 'list', 'list the keys, with when each was last used').action((options: CommonOptions) => {
    assertExists(storageOf(options))
    return withDatabase(options, async (ctx) => console.log(tableOfKeys(await listKeys(ctx))))
  })

  addCommand(keys, 'revoke', 'revoke a key')
    .requiredOption('--id <id>', 'its ID in "keys list"', parseId)
    .action((options: CommonOptions & { id: number }) => {
      assertExists(storageOf(options))
      return withDatabase(options, async (ctx) => console.log(`Revoked ${await revokeKey(ctx, options.id)}.`))
    })
}
