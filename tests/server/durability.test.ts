import { once } from 'node:events'
import { request } from 'node:http'
import { sql } from 'kysely'
import { describe, expect, test, vi } from 'vitest'
import { openServices } from '../../server/node/services'
import { bearer, times } from '../support/client'
import { terms } from '../support/codes'
import { createKey, runCommand } from '../support/command'
import { ENGINES } from './support/api'
import { ownPostgres } from './support/ownPostgres'
import { site } from './support/processes'

async function query(storage, text) {
  const { db } = await openServices(storage, 'UTC')
  return (await sql.raw(text).execute(db.maintenance).finally(db.close)).rows
}

describe.each(ENGINES)('on %s', { timeout: 90_000 }, (engine) => {
  test('after kill -9 under load, every acknowledged order is there and every count equals its rows', async () => {
    const { storage, serve } = await site(engine)
    const key = await createKey(storage)
    const server = await serve()
    const client = server.client(key)
    await times(4, (index) =>
      client.post(
        '/discount-codes',
        terms({ discount_code: `C${index}`, discount_number_cap: 30 + index * 40, single_use_cap: 3 }),
      ),
    )

    const acknowledged = []
    let sent = 0
    await times(16, async () => {
      while (sent < 5000) {
        const number = sent++
        const [code, body] = [`C${number % 4}`, { company_id: number % 307, amount: 100, order_id: `o${number}` }]
        const sending =
          number % 3
            ? client.post('/orders', { ...body, codes: [code] })
            : client.post('/redemptions', { ...body, discount_code: code })
        const reply = await sending.catch(() => undefined)
        if (!reply) return
        if (reply.status === 201 && acknowledged.push(body.order_id) === 300) server.stop('SIGKILL')
      }
    })
    expect(acknowledged.length).toBeGreaterThanOrEqual(300)

    expect((await (await serve()).client(key).get('/health')).status).toBe(200)
    expect((await query(storage, 'select order_id from orders')).map((row) => row.order_id)).toEqual(
      expect.arrayContaining(acknowledged),
    )
    const mismatches = await query(
      storage,
      `select id from codes where usage_count <> (select count(distinct company_id) from redemptions where code_id = codes.id)
       union all select code_id from company_uses u
         where uses <> (select count(*) from redemptions where code_id = u.code_id and company_id = u.company_id)
       union all select id from codes
         where given_poisha <> (select sum(discount_poisha) from order_discounts where code_id = codes.id)
       union all select id from orders
         where discount_poisha <> (select coalesce(sum(discount_poisha), 0) from order_lines where order_pk = orders.id)
       union all select id from code_groups g where size <> (select count(*) from codes where group_id = g.id)`,
    )
    expect(mismatches).toEqual([])
  })

  test('SIGTERM lets a request in flight finish', async () => {
    const { storage, serve } = await site(engine)
    const key = await createKey(storage)
    const server = await serve()
    const sending = request(`${server.url}/api/discount-codes`, {
      method: 'POST',
      headers: { ...bearer(key), expect: '100-continue' },
    })
    await once(sending, 'continue')
    const stopped = server.stop()
    await vi.waitFor(() => expect(server.log).toContain('stopping'), 10_000)
    const [response] = await once(sending.end(JSON.stringify(terms())), 'response')
    response.resume()
    expect([response.statusCode, await stopped]).toEqual([201, 0])
  })

  test('a database from a newer release is refused', async () => {
    const { storage } = await site(engine)
    await query(storage, "insert into kysely_migration values ('9999-future', '2099-01-01')")
    expect(await runCommand(storage, ['serve', '--port', '0'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('newer release'),
    })
  })
})

// Stopping the shared PostgreSQL would break the other tests, so this one starts a second.
test.runIf(process.env.TEST_POSTGRES_CTL)(
  'while PostgreSQL is down the server answers 503, and then recovers by itself',
  { timeout: 90_000 },
  async () => {
    const { storage, serve, pgCtl } = await ownPostgres()
    const server = await serve()
    const client = server.client(await createKey(storage))
    await client.post('/discount-codes', terms({ discount_number_cap: 1000 }))
    const redeem = (number) =>
      client.post('/redemptions', { discount_code: 'INTRO50', company_id: number, amount: 10, order_id: number })

    const [during] = await Promise.all([times(200, redeem), pgCtl('-m immediate stop')])
    expect(during.filter(({ status }) => status !== 201 && status !== 503)).toEqual([])
    expect([(await client.get('/health')).status, (await redeem(200)).status]).toEqual([503, 503])

    await pgCtl('start')
    const after = await times(200, redeem)
    expect(
      after.filter(({ status }, index) => status !== 200 && (status !== 201 || during[index].status === 201)),
    ).toEqual([])
    expect((await client.get('/discount-codes/1')).body.usage_count).toBe(200)
  },
)
