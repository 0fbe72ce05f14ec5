import { exec, spawn } from 'node:child_process'
import { once } from 'node:events'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'
import { spawnServer } from '../../support/command'

/** A second PostgreSQL, for a test whose fault would break the tests that share the first. */
export async function ownPostgres() {
  const postgres = spawn('scripts/with-postgres', ['sh', '-c', 'echo "$TEST_DATABASE_URL $TEST_POSTGRES_CTL"; cat'])
  const [exited, ending] = [once(postgres, 'exit'), new AbortController()]
  onTestFinished(async () => {
    ending.abort()
    postgres.stdin.end()
    await exited
  })
  const [databaseUrl, ...control] = String((await once(postgres.stdout, 'data'))[0])
    .trim()
    .split(' ')
  const storage = { data: 'unused', databaseUrl }
  return {
    storage,
    /** The options may name another database, or another way to this one, as `databaseUrl`. */
    serve: ({ databaseUrl = storage.databaseUrl, ...options } = {}) =>
      spawnServer({ ...storage, databaseUrl }, { ...options, signal: ending.signal }),
    pgCtl: (action) => promisify(exec)(`${control.join(' ')} ${action}`),
  }
}
