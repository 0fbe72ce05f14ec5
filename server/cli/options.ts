import { InvalidArgumentError, Option, type Command } from 'commander'
import { DEFAULT_TIME_ZONE } from '@/domain/shared/calendar'
import { createContext, type Actor, type AppContext } from '../context'
import { DEFAULT_TIMEOUT_SECONDS } from '../node/postgres/postgresLimits'
import { checkedDatabaseUrl, closeAfterFailure, openServices, sqliteFile, type Storage } from '../node/services'

export interface CommonOptions {
  data: string
  timeZone: string
  databaseTimeout?: number
}

/** Whoever can run a command can read the database, so they need no credential. */
const COMMAND_LINE: Actor = { label: 'command line', role: 'admin' }

function parseTimeZone(timeZone: string): string {
  try {
    new Intl.DateTimeFormat('en', { timeZone }).format()
    return timeZone
  } catch {
    throw new InvalidArgumentError('Use an IANA name, such as Asia/Dhaka.')
  }
}

function parseSeconds(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) < 1 || Number(text) > 3600)
    throw new InvalidArgumentError('Use a number of seconds from 1 to 3600.')
  return Number(text)
}

/** Adds a command with the options that all of them take. */
export const addCommand = (parent: Command, usage: string, description: string): Command =>
  parent
    .command(usage)
    .description(description)
    .addOption(
      new Option('--data <dir>', 'folder of the SQLite database; unused when DATABASE_URL is set').default('./data'),
    )
    .addOption(
      new Option('--time-zone <zone>', 'the business time zone')
        .env('TIME_ZONE')
        .default(DEFAULT_TIME_ZONE)
        .argParser(parseTimeZone),
    )
    .addOption(
      new Option('--database-timeout <seconds>', 'how long PostgreSQL may take over a query, or hold an idle lock')
        .env('DATABASE_TIMEOUT')
        .default(DEFAULT_TIMEOUT_SECONDS)
        .argParser(parseSeconds),
    )

export const storageOf = ({ data, databaseTimeout }: CommonOptions): Storage => ({
  data,
  databaseUrl: process.env.DATABASE_URL ? checkedDatabaseUrl(process.env.DATABASE_URL) : undefined,
  timeoutSeconds: databaseTimeout,
})

/** A forgotten --data would otherwise make, say, a key that no server knows. */
function sayCreated(storage: Storage): void {
  const [place, setting] = storage.databaseUrl
    ? ['in PostgreSQL', 'DATABASE_URL']
    : [`at ${sqliteFile(storage)}`, '--data and DATABASE_URL']
  console.error(`Created a new database ${place}. If a server already has one, check ${setting}.`)
}

export async function withDatabase(
  options: CommonOptions,
  work: (ctx: AppContext) => Promise<void>,
  { expectsNew = false } = {},
): Promise<void> {
  const storage = storageOf(options)
  const services = await openServices(storage, options.timeZone, expectsNew ? undefined : () => sayCreated(storage))
  try {
    await work(createContext(services, COMMAND_LINE))
  } catch (error) {
    await closeAfterFailure(services.db)
    throw error
  }
  await services.db.close()
}
