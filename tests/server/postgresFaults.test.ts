import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { tally, times, totalOf } from '../support/client'
import { terms } from '../support/codes'
import { createKey, runCommand } from '../support/command'
import { administer, ENGINES } from '../support/storage'
import { pgBouncerFor, testsPgBouncer } from './support/pgbouncer'
import { site } from './support/processes'
import { relayTo } from './support/relay'

const QUICK = ['--database-timeout', '2']
const SLOWLY = { timeout: 40_000, interval: 100 }

const redeem = (client, id, discount_code = 'INTRO50') =>
  client.post('/redemptions', { discount_code, company_id: id, amount: 1000, order_id: `o${id}` })
const health = async (client) => (await client.get('/health')).status
const nameOf = ({ databaseUrl }) => new URL(databaseUrl).pathname.slice(1)

/** Takes a lock from outside, and gives a way to let go of it. */
async function hold({ databaseUrl }, statement) {
  const client = new pg.Client(databaseUrl).on('error', () => {})
  await client.connect()
  onTestFinished(() => client.end())
  await client.query(`begin; ${statement}`)
  return () => client.query('commit')
}

const untilWaiting = (storage, count) =>
  vi.waitFor(async () => {
    const waiting = `select 1 from pg_stat_activity where datname = '${nameOf(storage)}' and wait_event_type = 'Lock'`
    expect((await administer(waiting)).length).toBeGreaterThanOrEqual(count)
  }, SLOWLY)

describe.runIf(ENGINES.includes('postgres'))('on PostgreSQL', { timeout: 90_000 }, () => {
  test('connections that fail at their first statement are not lost to the pool', async () => {
    const { storage, serve } = await site('postgres')
    const relay = await relayTo(storage.databaseUrl)
    const client = (await serve({ databaseUrl: relay.databaseUrl })).client()
    relay.cutsAtFirstQuery = true
    relay.dropAll()
    for (let attempt = 0; attempt < 8; attempt++) expect(await health(client)).toBe(503)
    relay.cutsAtFirstQuery = false
    expect(await health(client)).toBe(200)
  })

  test.each(testsPgBouncer ? ['directly', 'through PgBouncer'] : ['directly'])(
    'an instance connected %s that goes silent mid-redemption gives up its locks, and later recovers',
    async (way) => {
      const { storage, serve } = await site('postgres')
      const key = await createKey(storage)
      const relay = await relayTo(
        way === 'directly' ? storage.databaseUrl : await pgBouncerFor(storage.databaseUrl, 'transaction', 20),
      )
      // The healthy one tries for 10 s: too short, if each of ten silent connections held the lock for its 2 s.
      const servers = await Promise.all([
        serve({ databaseUrl: relay.databaseUrl, args: QUICK }),
        serve({ args: ['--database-timeout', '5'] }),
      ])
      const [cutOff, healthy] = servers.map((server) => server.client(key))
      await healthy.post('/discount-codes', terms({ discount_number_cap: 100 }))

      // One redemption has the code's row and waits to write its order. The others queue for the row.
      const letGo = await hold(storage, 'lock table orders in share mode')
      const lost = times(10, (index) => redeem(cutOff, `lost${index}`))
      await untilWaiting(storage, 2)
      relay.isSilent = true
      await letGo()

      const during = times(12, (index) => redeem(healthy, index))
      expect([await health(healthy), await health(cutOff)]).toEqual([200, 503])
      expect([tally(await during), tally(await lost)]).toEqual([{ 201: 12 }, { 503: 10 }])

      relay.isSilent = false
      await vi.waitFor(async () => expect(await health(cutOff)).toBe(200), SLOWLY)
      expect(tally(await times(10, (index) => redeem(cutOff, `lost${index}`)))).toEqual({ 201: 10 })
      expect((await healthy.get('/discount-codes/1')).body.usage_count).toBe(22)
      relay.isSilent = true
      expect(await servers[0].stop()).toBe(0)
    },
  )

  test('health does not wait for the other time limits, even with a key to look up', async () => {
    const { storage, serve } = await site('postgres')
    const relay = await relayTo(storage.databaseUrl)
    const server = await serve({ databaseUrl: relay.databaseUrl, args: ['--database-timeout', '3600'] })
    const client = server.client(await createKey(storage))
    relay.isSilent = true
    expect(await times(2, (index) => health(index ? client : server.client()))).toEqual([503, 503])
  })

  test('a lock that never comes free gives 503, and other codes are redeemed meanwhile', async () => {
    const { storage, serve } = await site('postgres')
    const client = (await serve({ args: QUICK })).client(await createKey(storage))
    for (const discount_code of ['INTRO50', 'OTHER']) await client.post('/discount-codes', terms({ discount_code }))
    const letGo = await hold(storage, "select 1 from codes where code = 'INTRO50' for update")
    const stuck = times(15, (index) => redeem(client, index))
    await untilWaiting(storage, 1)
    expect((await Promise.race([redeem(client, 'other', 'OTHER'), stuck])).status).toBe(201)
    expect(tally(await stuck)).toEqual({ 503: 15 })
    await letGo()
    expect((await redeem(client, 0)).status).toBe(201)
  })

  test('a migration waits for its turn past every time limit', async () => {
    const { storage, serve } = await site('postgres')
    const letGo = await hold(storage, "select pg_advisory_xact_lock(hashtext('migrations'))")
    const starting = serve({ args: ['--database-timeout', '1'] })
    await untilWaiting(storage, 1)
    await administer('select pg_sleep(1.5)')
    await letGo()
    expect(await health((await starting).client())).toBe(200)
  })

  test('a read-only database gives 503 to writes and to health, is still read, and recovers at once', async () => {
    const { storage, serve } = await site('postgres')
    const client = (await serve()).client(await createKey(storage))
    await client.post('/discount-codes', terms({ discount_number_cap: 100 }))
    await administer(`alter database ${nameOf(storage)} set default_transaction_read_only = on`)
    await administer(
      `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${nameOf(storage)}'`,
    )

    await vi.waitFor(async () => expect((await client.get('/health')).body.message).toContain('read-only'), SLOWLY)
    expect(tally(await times(12, (index) => redeem(client, index)))).toEqual({ 503: 12 })
    expect((await client.delete('/discount-codes/1')).body).toMatchObject({
      code: 'unavailable',
      message: 'The database is read-only just now, so nothing can be saved.',
    })
    expect([await health(client), (await client.get('/discount-codes/1')).status]).toEqual([503, 200])

    // The sessions that are open stay read-only, as they would on the old primary.
    await administer(`alter database ${nameOf(storage)} reset default_transaction_read_only`)
    expect(await health(client)).toBe(200)
    expect(tally(await times(12, (index) => redeem(client, index)))).toEqual({ 201: 12 })
  })

  test.each(['LATIN1', 'WIN1252'])('a %s database is refused at the start, untouched', async (encoding) => {
    const { storage, serve } = await site('postgres', `encoding '${encoding}' locale 'C' template template0`)
    await expect(serve()).rejects.toThrow(`encoding is ${encoding}`)
    expect(await administer("select 1 from pg_tables where schemaname = 'public'", storage.databaseUrl)).toEqual([])
  })

  test.each([
    ['an SQL_ASCII database', "encoding 'SQL_ASCII' locale 'C' template template0", 'select 1'],
    ['pg_trgm in another schema', '', 'create schema "Add Ons"; create extension pg_trgm schema "Add Ons"'],
  ])('with %s, Bengali is stored and found', async (_name, createOptions, preparation) => {
    const { storage, serve } = await site('postgres', createOptions)
    await administer(preparation, storage.databaseUrl)
    const client = (await serve()).client(await createKey(storage))
    const codes = [terms({ name: 'ঈদের ছাড় Été' }), terms({ discount_code: 'OTHER' })]
    await client.post('/discount-codes/import', { codes, allow_expired: true })
    for (const q of ['ঈদের', 'ঈ', 'ÉTÉ'])
      expect((await client.get(`/discount-codes?q=${encodeURIComponent(q)}`)).body).toMatchObject([
        { name: 'ঈদের ছাড় Été' },
      ])
  })

  test('pg_trgm in a schema that the user may not use is refused with the cause', async () => {
    const { storage, serve } = await site('postgres')
    await administer('create schema closed; create extension pg_trgm schema closed', storage.databaseUrl)
    await administer('grant create on schema public to pg_monitor', storage.databaseUrl)
    const databaseUrl = `${storage.databaseUrl}?options=${encodeURIComponent('-c role=pg_monitor')}`
    await expect(serve({ databaseUrl })).rejects.toThrow('pg_trgm is in the schema closed')
  })

  describe.runIf(testsPgBouncer)('behind PgBouncer', () => {
    test.each([
      ['transaction', 3],
      ['session', 40],
    ])('in %s mode, two instances migrate together and hold a cap', async (mode, poolSize) => {
      const { storage, serve } = await site('postgres')
      const databaseUrl = await pgBouncerFor(storage.databaseUrl, mode, poolSize)
      const servers = await times(2, () => serve({ databaseUrl }))
      const key = await createKey({ ...storage, databaseUrl })
      const clients = servers.map((server) => server.client(key))
      await clients[0].post('/discount-codes', terms({ discount_number_cap: 50 }))
      expect(tally(await times(64, (index) => redeem(clients[index % 2], index)))).toEqual({ 201: 50, 422: 14 })
      expect(totalOf(await clients[1].get('/redemptions'))).toBe(50)
      // Nothing is left behind for the pooler's other clients.
      expect(
        await administer("select name from pg_settings where name like '%timeout' and source = 'session'", databaseUrl),
      ).toEqual([])
    })

    test('in statement mode, the start is refused with the cause', async () => {
      const { storage } = await site('postgres')
      const databaseUrl = await pgBouncerFor(storage.databaseUrl, 'statement', 3)
      expect(await runCommand({ ...storage, databaseUrl }, ['serve', '--port', '0'])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('statement pooling mode'),
      })
    })
  })
})
