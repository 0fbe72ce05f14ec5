// Faults in which the database still answers reads. Health must follow them both ways, with no order to show the way.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from '@photostructure/sqlite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { sqliteFile } from '../../server/node/services'
import { tally, times, totalOf } from '../support/client'
import { terms } from '../support/codes'
import { createKey } from '../support/command'
import { administer } from '../support/storage'
import { ownPostgres } from './support/ownPostgres'
import { pgBouncerFor, testsPgBouncer } from './support/pgbouncer'
import { site } from './support/processes'
import { runAsRoot, smallDisk, testsAsRoot } from './support/root'

const SLOWLY = { timeout: 30_000, interval: 200 }
const DISK_FULL = { status: 503, body: { message: 'The database’s disk is full, so nothing can be saved.' } }
const UNCONFIRMED = 'The database is not confirming writes just now. It may be waiting for a standby, or for its disk.'

const order = (client, id) => client.post('/orders', { company_id: `c${id}`, order_id: `o${id}`, amount: 1000 })
const expectHealth = (client, status) =>
  expect.poll(async () => (await client.get('/health')).status, SLOWLY).toBe(status)

async function firstRefusedOrder(client) {
  for (let id = 0; ; id++) {
    const reply = await order(client, id)
    if (reply.status !== 201) return reply
  }
}

describe.runIf(testsAsRoot)('on a full disk', { timeout: 90_000 }, () => {
  async function sqliteOn(disk) {
    const { storage, serve } = await site('sqlite')
    storage.data = join(disk.folder, 'data')
    return { storage, serve, key: await createKey(storage) }
  }

  async function expectOutageUntilFreed(client, disk) {
    expect(await firstRefusedOrder(client)).toMatchObject(DISK_FULL)
    for (let asked = 0; asked < 3; asked++) expect(await client.get('/health')).toMatchObject(DISK_FULL)
    expect((await client.get('/discount-codes')).status).toBe(200)
    disk.free()
    await expectHealth(client, 200)
    expect((await order(client, 'after')).status).toBe(201)
  }

  test('SQLite’s health is 503 before any order fails', async () => {
    const disk = smallDisk(8)
    const client = (await (await sqliteOn(disk)).serve()).client()
    await expectHealth(client, 200)
    disk.fill()
    await expectHealth(client, 503)
    disk.free()
    await expectHealth(client, 200)
  })

  test('SQLite names the disk, also when it has room for less than an order', async () => {
    const disk = smallDisk(8)
    const { serve, key } = await sqliteOn(disk)
    const client = (await serve()).client(key)
    disk.fill({ leavingBytes: 40_960 })
    await expectOutageUntilFreed(client, disk)
  })

  test.runIf(process.env.TEST_POSTGRES_CTL)('PostgreSQL names the disk', async () => {
    const disk = smallDisk(32)
    const { storage, serve } = await ownPostgres()
    const location = join(disk.folder, 'tables')
    mkdirSync(location)
    if (process.getuid() === 0) runAsRoot('chown', 'postgres', location)
    await administer(`create tablespace small location '${location}'`, storage.databaseUrl)
    await administer('create database desk tablespace small', storage.databaseUrl)
    const databaseUrl = storage.databaseUrl.replace(/postgres$/, 'desk')
    const client = (await serve({ databaseUrl })).client(await createKey({ ...storage, databaseUrl }))
    await order(client, 'before')
    await expectHealth(client, 200)
    disk.fill()
    await expectOutageUntilFreed(client, disk)
  })

  const BATCH = { template: terms({ expiration_date: null }), prefix: 'EID-', length: 10, count: 60_000 }

  function storedRows(storage) {
    const sqlite = new DatabaseSync(sqliteFile(storage))
    onTestFinished(() => sqlite.close())
    const counts = sqlite.prepare('select count(*) as codes, (select count(*) from staged_codes) as staged from codes')
    return () => ({ ...counts.get() })
  }

  test('a batch that does not fit is cleared at once, and orders go on', async () => {
    const { storage, serve, key } = await sqliteOn(smallDisk(24))
    const client = (await serve()).client(key)
    await client.post('/discount-codes', BATCH.template)
    expect(await client.post('/batches', BATCH)).toMatchObject({
      status: 503,
      body: { message: 'The database’s disk is too full for this many codes, so none was stored.' },
    })
    expect(storedRows(storage)()).toEqual({ codes: 1, staged: 0 })
    expect([(await client.get('/health')).status, (await order(client, 1)).status]).toEqual([200, 201])
  })

  test.each(['goes on', 'is restarted'])(
    'a batch that something else leaves no room for is cleared later, if the server %s',
    async (how) => {
      const disk = smallDisk(96)
      const { storage, serve, key } = await sqliteOn(disk)
      let server = await serve()
      await server.client(key).post('/discount-codes', BATCH.template)
      const stored = storedRows(storage)
      const sending = server.client(key).post('/batches', BATCH)
      await expect.poll(() => stored().codes, { ...SLOWLY, interval: 5 }).toBeGreaterThan(1)
      process.kill(server.pid, 'SIGSTOP')
      disk.fill()
      process.kill(server.pid, 'SIGCONT')
      expect((await sending).status).toBe(503)
      expect(stored().staged).toBe(1)

      if (how === 'is restarted') await server.stop('SIGKILL')
      disk.free()
      if (how === 'is restarted') server = await serve()
      await expect.poll(stored, SLOWLY).toEqual({ codes: 1, staged: 0 })
      expect(totalOf(await server.client(key).get('/discount-codes?page=1'))).toBe(1)
    },
  )
})

test('SQLite’s health is 200 while another process takes its turn to write', { timeout: 30_000 }, async () => {
  const { storage, serve } = await site('sqlite')
  const client = (await serve()).client()
  const sqlite = new DatabaseSync(sqliteFile(storage))
  onTestFinished(() => sqlite.close())
  sqlite.exec('pragma busy_timeout = 10000; begin immediate')
  expect((await client.get('/health')).status).toBe(200)
})

describe.runIf(process.env.TEST_POSTGRES_CTL)('while a synchronous standby is away', { timeout: 120_000 }, () => {
  async function start(way) {
    const { storage, serve } = await ownPostgres()
    const key = await createKey(storage)
    const databaseUrl =
      way === 'directly' ? storage.databaseUrl : await pgBouncerFor(storage.databaseUrl, 'transaction', 50)
    const server = await serve({ databaseUrl, args: ['--database-timeout', '1'] })
    const ask = (statement) => administer(statement, storage.databaseUrl)
    async function waitForStandby(name) {
      await ask(`alter system set synchronous_standby_names = '${name}'`)
      await ask('select pg_reload_conf()')
    }
    return { server, client: server.client(key), ask, waitForStandby }
  }

  test.each(testsPgBouncer ? ['directly', 'through PgBouncer'] : ['directly'])(
    'an instance connected %s keeps to its connections, and acknowledges nothing',
    async (way) => {
      const { client, ask, waitForStandby } = await start(way)
      await waitForStandby('away')
      await expect.poll(async () => (await order(client, `probe${Math.random()}`)).status, SLOWLY).toBe(503)

      // Each change locks only its own row, so each can get as far as its commit.
      const addKeys = () => times(10, (index) => client.post('/keys', { name: `Key ${index}`, role: 'viewer' }))
      for (let round = 0; round < 3; round++) expect(tally(await addKeys())).toEqual({ 503: 10 })
      for (let repeat = 0; repeat < 2; repeat++) expect((await order(client, 1)).status).toBe(503)
      const waiting = await ask("select 1 from pg_stat_activity where wait_event = 'SyncRep'")
      expect(waiting.length).toBeLessThanOrEqual(8)
      expect(await client.get('/health')).toMatchObject({ status: 503, body: { message: UNCONFIRMED } })
      expect((await client.get('/discount-codes')).status).toBe(200)

      await waitForStandby('')
      await expectHealth(client, 200)
      await expect.poll(async () => (await order(client, 2)).status, SLOWLY).toBe(201)
    },
  )

  test('health is 503 before any order fails, and the server can still be stopped', async () => {
    const { server, waitForStandby } = await start('directly')
    await expectHealth(server.client(), 200)
    await waitForStandby('away')
    await expectHealth(server.client(), 503)
    expect(await server.stop()).toBe(0)
  })
})
