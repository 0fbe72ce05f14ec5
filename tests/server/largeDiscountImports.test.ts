// An import of running discounts is all or none, and checkout goes on while it runs.
import { sql } from 'kysely'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { totalOf } from '../support/client'
import { lasting, terms } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'
import { interrupt, killOnceStored } from './support/interrupting'
import { storeAdminKey } from './support/keys'
import { site } from './support/processes'

const IMPORT = '/companies/discounts/import'
const CODE = terms({ ...lasting(6, 'invoices'), discount_number_cap: 50_000, single_use_cap: 2, combinable: true })
const DEAL = { discount_amount_type: 'fixed', discount_value: 7 }

/** Every hundredth, from M1 on, is a deal. */
const many = (count) => ({
  discounts: Array.from({ length: count }, (_, index) => ({
    company_id: `M${index}`,
    company_name: 'Mover',
    given_amount: 1,
    ...(index % 100 === 1 ? { discount: DEAL } : { discount_code: 'INTRO50' }),
  })),
})

async function sightings(client) {
  const total = async (path) => totalOf(await client.get(path))
  const { usage_count, given_amount } = (await client.get('/discount-codes/1')).body
  return {
    redemptions: await total('/redemptions'),
    exported: (await client.get('/redemptions/export.csv?company_id=M0')).body.split('INTRO50').length - 1,
    deals: await total('/discount-codes?source=api&page=1'),
    named: await total('/companies?q=mover&page_size=1'),
    promised: (await client.get('/reports/promised')).body.not_started.discounts,
    off: await offOf(client.post('/orders/preview', { company_id: 'M0', amount: 1000 })),
    code: [usage_count, given_amount],
  }
}
const UNSEEN = { redemptions: 0, exported: 0, deals: 0, named: 0, promised: 0, off: 0, code: [0, 0] }
const ALL = {
  redemptions: 11_000,
  exported: 1,
  deals: 110,
  named: 10_001,
  promised: 11_000,
  off: 500,
  code: [10_890, 10_890],
}

const rowsIn = async ({ db }, table) =>
  (await sql`select count(*) as size from ${sql.table(table)}`.execute(db.maintenance)).rows[0].size

describe('on SQLite', { timeout: 90_000 }, () => {
  const isPartlyStored = (api) => async () => (await rowsIn(api, 'redemptions')) > 1

  test('orders are placed in the middle of it, and get nothing from it until its end', async () => {
    const api = await startApi('sqlite')
    await api.create(CODE)
    let early
    const seen = interrupt(api, isPartlyStored(api), async () => {
      early = {
        ...(await sightings(api.admin)),
        hidden: [(await api.void({ id: 1 })).status, (await api.billing.post('/redemptions/1/cancel')).status],
        orders: [
          await offOf(api.order({ company_id: 'M0' })),
          await offOf(api.order({ company_id: 'M2', codes: ['INTRO50'] })),
        ],
      }
    })
    expect((await api.editor.post(IMPORT, many(11_000))).status).toBe(201)
    expect([seen.times, early]).toEqual([1, { ...UNSEEN, hidden: [404, 404], orders: [0, 500] }])
    expect(await sightings(api.admin)).toEqual({ ...ALL, redemptions: 11_001, code: [10_890, 11_390] })
  })

  test('one that fails part way leaves nothing, and keeps an order that was placed meanwhile', async () => {
    const api = await startApi('sqlite')
    await api.create(CODE)
    interrupt(api, isPartlyStored(api), async () => {
      await api.redeem()
      throw new Error('The disk is gone.')
    })
    expect((await api.editor.post(IMPORT, many(11_000))).status).toBe(500)
    expect(api.faults.splice(0)).toHaveLength(1)
    expect([await rowsIn(api, 'redemptions'), await rowsIn(api, 'codes')]).toEqual([1, 1])
    expect(await sightings(api.admin)).toEqual({ ...UNSEEN, redemptions: 1, code: [1, 500] })
  })
})

/** Makes the import wait for the code's lock, which it asks for when all its rows are written. */
async function holdCode({ databaseUrl }) {
  const client = new pg.Client(databaseUrl)
  await client.connect()
  onTestFinished(() => client.end())
  await client.query('begin; select id from codes where id = 1 for update')
  const waiters = 'select 1 from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))'
  return {
    untilAskedFor: () => expect.poll(async () => (await client.query(waiters)).rowCount, { timeout: 60_000 }).toBe(1),
    release: (change = '') => client.query(`${change}; commit`),
  }
}

describe.each(ENGINES)('a server process on %s', { timeout: 120_000 }, (engine) => {
  async function start() {
    const { storage, serve } = await site(engine)
    const [key, server] = [await storeAdminKey(storage), await serve()]
    await server.client(key).post('/discount-codes', CODE)
    return { storage, serve, key, server, client: server.client(key) }
  }

  test('after kill -9 in the middle there is none of it, and it can be sent again', async () => {
    const { storage, serve, key, server, client } = await start()
    const lock = engine === 'postgres' && (await holdCode(storage))
    const sending = client.post(IMPORT, many(11_000)).catch(() => 'cut off')
    if (lock)
      await lock
        .untilAskedFor()
        .then(() => server.stop('SIGKILL'))
        .then(() => lock.release())
    else await killOnceStored(storage, server, 'redemptions', 2)
    expect(await sending).toBe('cut off')

    const restarted = (await serve()).client(key)
    expect(await sightings(restarted)).toEqual(UNSEEN)
    expect((await restarted.post(IMPORT, many(11_000))).body).toEqual({ count: 11_000, skipped_count: 0 })
    expect(await sightings(restarted)).toEqual(ALL)
  })

  test('its companies redeem its code on another process meanwhile, and each is counted once', async () => {
    const { serve, key, client } = await start()
    const other = (await serve()).client(key)
    let [isRunning, orders] = [true, 0]
    const importing = client.post(IMPORT, many(5000)).finally(() => (isRunning = false))
    async function checkOut() {
      while (isRunning && orders < 2400) {
        const company_id = `M${2 * orders++}`
        const reply = await other.post('/redemptions', {
          order_id: company_id,
          company_id,
          amount: 2,
          discount_code: 'INTRO50',
        })
        expect(reply.status).toBe(201)
      }
    }
    await Promise.all([checkOut(), checkOut(), checkOut()])
    expect((await importing).body).toEqual({ count: 5000, skipped_count: 0 })
    expect(await sightings(client)).toMatchObject({ redemptions: 5000 + orders, code: [4950, 4950 + orders] })
  })

  test.runIf(engine === 'postgres')('a code that is edited meanwhile refuses all of it', async () => {
    const { storage, client } = await start()
    const lock = await holdCode(storage)
    const sending = client.post(IMPORT, many(200))
    await lock.untilAskedFor()
    const deal = { order_id: 'deal', company_id: 'B', amount: 10, discount: DEAL }
    expect(await offOf(client.post('/orders', deal))).toBe(7)
    await lock.release('update codes set duration_value = 1, version = 2 where id = 1')
    expect(await sending).toMatchObject({ status: 409, body: { code: 'edit_conflict' } })
    expect(await sightings(client)).toEqual({ ...UNSEEN, redemptions: 1, deals: 1 })
  })
})
