import { once } from 'node:events'
import { request } from 'node:http'
import { DatabaseSync } from '@photostructure/sqlite'
import pg from 'pg'
import { describe, expect, test, vi } from 'vitest'
import { sqliteFile } from '../../server/node/services'
import { bearer } from '../support/client'
import { terms } from '../support/codes'
import { ENGINES } from './support/api'
import { storeAdminKey } from './support/keys'
import { site } from './support/processes'

const SLOWLY = { timeout: 20_000 }

/** Keeps orders waiting, and gives a way to let them go on. */
async function blockOrders(storage) {
  if (!storage.databaseUrl) {
    const sqlite = new DatabaseSync(sqliteFile(storage))
    sqlite.exec('pragma busy_timeout = 10000; begin immediate')
    return () => sqlite.close()
  }
  const client = new pg.Client(storage.databaseUrl)
  await client.connect()
  await client.query('begin; lock table orders in share mode')
  return () => client.end()
}

const logged = (server, path) =>
  server.log
    .split('\n')
    .filter((line) => line.includes(`"path":"${path}"`))
    .map((line) => JSON.parse(line))

/** Sends an order, or only its start, and hangs up without an answer. */
async function abandonOrder(server, key, { isWhole }) {
  const sending = request(`${server.url}/api/orders`, {
    method: 'POST',
    headers: { ...bearer(key), expect: '100-continue' },
  }).on('error', () => {})
  await once(sending, 'continue')
  const body = JSON.stringify({ company_id: 'A', order_id: 'left', amount: 1000 })
  await new Promise((sent) => (isWhole ? sending.end(body, sent) : sending.write(body.slice(0, 10), sent)))
  // By the end of another request that looks up the key, the server has read this one.
  await server.client(key).get('/orders/1')
  sending.destroy()
}

describe.each(ENGINES)('on %s', { timeout: 60_000 }, (engine) => {
  async function start() {
    const { storage, serve } = await site(engine)
    const key = await storeAdminKey(storage)
    const server = await serve()
    return { storage, key, server, client: server.client(key) }
  }

  test('an order whose client hangs up is logged and counted once, with its outcome', async () => {
    const { storage, key, server, client } = await start()
    const letGo = await blockOrders(storage)
    await abandonOrder(server, key, { isWhole: true })
    await client.get('/meta')
    await letGo()

    await expect.poll(() => logged(server, '/api/orders'), SLOWLY).toMatchObject([{ status: 201, abandoned: true }])
    expect((await client.get('/orders/1')).body.order_id).toBe('left')
    expect((await client.get('/metrics')).body).toContain('{method="POST",route="/api/orders",status="201"} 1\n')
    expect(logged(server, '/api/meta').map(({ abandoned }) => abandoned)).toEqual([undefined])
  })

  test('a request that never arrives whole is 499', async () => {
    const { key, server, client } = await start()
    await abandonOrder(server, key, { isWhole: false })
    await expect.poll(() => logged(server, '/api/orders'), SLOWLY).toMatchObject([{ status: 499, abandoned: true }])
    expect((await client.get('/metrics')).body).toContain('{method="POST",route="/api/orders",status="499"} 1\n')
  })

  test('a download that is given up is logged', async () => {
    const { key, server, client } = await start()
    await client.post('/batches', { template: terms({ expiration_date: null }), prefix: 'A', length: 9, count: 9000 })
    const asking = request(`${server.url}/api/discount-codes/export.csv`, { headers: bearer(key) }).end()
    await once(asking, 'response')
    asking.destroy()
    await expect.poll(() => logged(server, '/api/discount-codes/export.csv'), SLOWLY).toMatchObject([{ status: 200 }])
  })

  test('SIGTERM waits for an abandoned order', async () => {
    const { storage, key, server } = await start()
    const letGo = await blockOrders(storage)
    await abandonOrder(server, key, { isWhole: true })
    const stopped = server.stop()
    await vi.waitFor(() => expect(server.log).toContain('stopping'), SLOWLY)
    await letGo()
    expect([await stopped, logged(server, '/api/orders')]).toMatchObject([0, [{ status: 201, abandoned: true }]])
  })
})
