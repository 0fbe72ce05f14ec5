import { closeSync, existsSync, openSync } from 'node:fs'
import { DatabaseSync } from '@photostructure/sqlite'
import { sql } from 'kysely'
import { describe, expect, onTestFinished, test } from 'vitest'
import { withDatabase } from '../../server/cli/options'
import { openServices, sqliteFile } from '../../server/node/services'
import { tally, times } from '../support/client'
import { terms } from '../support/codes'
import { runCommand } from '../support/command'
import { ENGINES, startApi } from './support/api'
import { site } from './support/processes'

test.each(ENGINES)('several starts at once on a new %s database all succeed', async (engine) => {
  const { storage } = await site(engine)
  const starts = await Promise.allSettled(Array.from({ length: 6 }, () => openServices(storage, 'UTC')))
  await Promise.all(starts.map((start) => start.value?.db.close()))
  expect(starts.filter(({ status }) => status === 'rejected')).toEqual([])
})

test('a migration that fails gives its own error, and leaves nothing behind', async () => {
  const { storage } = await site('sqlite')
  const sqlite = new DatabaseSync(sqliteFile(storage))
  onTestFinished(() => sqlite.close())
  sqlite.exec('create table batches (id)')
  expect((await runCommand(storage, ['export'])).stderr).toBe('error: table batches already exists\n')
  expect(sqlite.prepare('select name from sqlite_master').all()).toEqual([{ name: 'batches' }])
})

test('a failure to close does not hide the error before it', async () => {
  const { storage } = await site('sqlite')
  const failing = withDatabase({ data: storage.data, timeZone: 'UTC' }, async ({ db }) => {
    await db.close()
    db.close = () => Promise.reject(new Error('second'))
    throw new Error('first')
  })
  await expect(failing).rejects.toThrow('first')
})

describe('SQLite', () => {
  test('is 3.51.3 or later, where a checkpoint beside a writer is safe, and never cuts text short', async () => {
    const { db } = await startApi('sqlite')
    const { rows } = await sql`select sqlite_version() as version`.execute(db.reader)
    expect(rows[0].version.localeCompare('3.51.3', 'en', { numeric: true })).toBeGreaterThanOrEqual(0)
    await expect(sql`select ${'INTRO50\0X'}`.execute(db.reader)).rejects.toThrow('NUL')
  })

  test.each([
    ['read-only', 'query_only = on', 'query_only = off'],
    ['full', 'max_page_count = 1', 'max_page_count = 1000000'],
  ])('gives 503 while it is %s, and recovers', async (_name, fault, cure) => {
    const api = await startApi('sqlite')
    const codes = Array.from({ length: 200 }, (_, index) => terms({ discount_code: `CODE${index}` }))
    await sql.raw(`pragma ${fault}`).execute(api.db.maintenance)
    const { status, headers } = await api.editor.post('/discount-codes/import', { codes })
    expect([status, headers.get('retry-after')]).toEqual([503, '2'])
    expect(api.faults.splice(0)).toHaveLength(1)
    await sql.raw(`pragma ${cure}`).execute(api.db.maintenance)
    expect((await api.editor.post('/discount-codes/import', { codes })).status).toBe(201)
  })
})

describe('the server goes on, and stops cleanly,', () => {
  async function expectToGoOn(server) {
    // Enough to fill the log's buffer, twice over.
    for (let round = 0; round < 2; round++)
      expect(tally(await times(50, () => server.client().get('/health')))).toEqual({ 200: 50 })
    expect(await server.stop()).toBe(0)
  }

  test.runIf(existsSync('/dev/full'))('when the log’s disk is full', async () => {
    const logTo = openSync('/dev/full', 'w')
    onTestFinished(() => closeSync(logTo))
    await expectToGoOn(await (await site('sqlite')).serve({ logTo }))
  })

  test('when the log’s reader has gone', async () => {
    const server = await (await site('sqlite')).serve()
    server.closeLog()
    await expectToGoOn(server)
  })
})
