import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Webhook } from 'standardwebhooks'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { times } from '../support/client'
import { terms } from '../support/codes'
import { runCommand } from '../support/command'
import { never, startReceiver } from '../support/receiver'
import { ENGINES } from './support/api'
import { storeAdminKey } from './support/keys'
import { pgBouncerFor, testsPgBouncer } from './support/pgbouncer'
import { site } from './support/processes'

const args = ['--allow-private-webhooks']
const until = (check) => vi.waitFor(check, { timeout: 70_000, interval: 100 })

async function setUp(engine, answer) {
  const { storage, serve } = await site(engine)
  const receiver = await startReceiver(answer)
  onTestFinished(receiver.close)
  return { storage, serve, receiver, key: await storeAdminKey(storage) }
}

describe.each(ENGINES)('webhooks on %s', { timeout: 120_000 }, (engine) => {
  test('every acknowledged order arrives, and no refused one, past a receiver that is down and slow, and kill -9', async () => {
    const { storage, serve, receiver, key } = await setUp(engine, (response) => response.destroy())
    const servers = [await serve({ args })]
    if (engine === 'postgres')
      servers.push(
        await serve({
          args,
          databaseUrl: testsPgBouncer ? await pgBouncerFor(storage.databaseUrl, 'transaction', 4) : undefined,
        }),
      )
    const client = (index) => servers[index % servers.length].client(key)
    const { secret } = (
      await client(0).post('/webhooks', { url: receiver.url, events: ['order.applied', 'code.used_up'] })
    ).body
    await client(0).post('/discount-codes', terms({ discount_number_cap: 25 }))

    const [acknowledged, refused] = [[], []]
    let sent = 0
    const placeOrders = (count, afterEach) => {
      const end = sent + count
      return times(6, async () => {
        while (sent < end) {
          const number = sent++
          const order = {
            order_id: `o${number}`,
            company_id: number,
            amount: 100,
            codes: [['INTRO50'], [], ['NONE']][number % 3],
          }
          const reply = await client(number)
            .post('/orders', order)
            .catch(() => undefined)
          if (reply?.status === 201) acknowledged.push(order.order_id)
          if (reply?.status === 422) refused.push(order.order_id)
          afterEach?.(number)
        }
      })
    }

    await placeOrders(30)
    await until(() => expect(receiver.requests.length).toBeGreaterThanOrEqual(20))

    // Until every instance has all its tries under way, so that the one that is killed takes some with it.
    const waiting = []
    receiver.answer = (response) => waiting.push(response)
    await placeOrders(60)
    await until(() => expect(waiting.length).toBeGreaterThanOrEqual(20 * servers.length))
    let killed
    await placeOrders(40, (number) => number > 105 && (killed ??= servers[0].stop('SIGKILL')))
    await killed

    const arrived = new Map()
    receiver.answer = (response, { body, headers }) => {
      arrived.set(headers['webhook-id'], new Webhook(secret).verify(body, headers))
      response.end()
    }
    for (const response of waiting) response.writeHead(503).end()
    servers[0] = await serve({ args })
    await placeOrders(30)
    await until(async () => expect((await client(0).get('/webhooks/1')).body.pending).toBe(0))

    const dataOf = (wanted) => [...arrived.values()].filter(({ type }) => type === wanted).map(({ data }) => data)
    const announced = dataOf('order.applied').map(({ order_id }) => order_id)
    const stored = (await client(0).get('/orders?page_size=200')).body.map(({ order_id }) => order_id)
    expect([acknowledged.length > 60, refused.length > 40]).toEqual([true, true])
    expect(announced).toEqual(expect.arrayContaining(acknowledged))
    expect(announced.sort()).toEqual(stored.sort())
    expect(receiver.requests.filter(({ body }) => refused.includes(JSON.parse(body).data.order_id))).toEqual([])
    expect(new Set(receiver.requests.map(({ headers }) => headers['webhook-id'])).size).toBe(arrived.size)
    expect(dataOf('code.used_up')).toMatchObject([{ usage_count: 25 }])
  })

  test('no secret reaches the log, the history or a later reply, and loopback needs the flag', async () => {
    const echo = (response, request) => response.writeHead(500).end(JSON.stringify(request))
    const { storage, serve, receiver, key } = await setUp(engine, echo)
    const strict = await serve()
    let client = strict.client(key)
    const url = `http://hush-user:hush-password@127.0.0.1:${receiver.port}/hush-path?token=hush-query`
    const { secret, ...created } = (await client.post('/webhooks', { url, events: ['codes.bulk_changed'] })).body
    const latest = async () => (await client.get('/webhooks/1/deliveries')).body[0]

    const file = join(storage.data, 'codes.csv')
    writeFileSync(file, 'Name,Code,Type,Discount,Number Cap\nEid,EID,Onboarding,10%,5\n')
    expect((await runCommand(storage, ['import', file])).lastLine).toBe('Imported 1 code.')
    await until(async () =>
      expect(await latest()).toMatchObject({ type: 'codes.bulk_changed', error: 'private_address' }),
    )
    expect([await strict.stop(), receiver.connections]).toEqual([0, 0])

    const server = await serve({ args })
    client = server.client(key)
    const { secret: rotated, ...rest } = (await client.post('/webhooks/1/rotate-secret')).body
    const replies = [
      created,
      rest,
      await client.put('/webhooks/1', { url: `${url}-2` }),
      await client.post('/webhook-deliveries/1/resend'),
    ]
    await until(async () => expect(await latest()).toMatchObject({ response_status: 500 }))
    for (const path of ['/webhooks', '/webhooks/1', '/webhooks/1/deliveries']) replies.push(await client.get(path))
    receiver.answer = never
    replies.push(await client.post('/webhooks/1/test'))
    await until(() => expect(receiver.requests.some(({ body }) => body.includes('webhook.test'))).toBe(true))
    replies.push(await client.delete('/webhooks/1'), await client.get('/audit'))
    expect(await server.stop()).toBe(0)

    const shown = JSON.stringify([replies, strict.log, strict.output, server.log, server.output])
    for (const expected of ['webhook not delivered', 'webhook_secret_rotated', `${receiver.url}/…`])
      expect(shown).toContain(expected)
    for (const hidden of ['hush', btoa('hush-user:hush-password'), secret.slice(6), rotated.slice(6)])
      expect(shown).not.toContain(hidden)
  })
})
