import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { Webhook } from 'standardwebhooks'
import { expect, onTestFinished, test } from 'vitest'
import { connect, replyOf, retrying } from '../../examples/billing/client'
import { main } from '../../examples/billing/main'
import { startReceiver } from '../../examples/billing/receiver'
import { totalOf } from '../support/client'
import { createKey } from '../support/command'
import { site } from './support/processes'

const PRINTED = `Trial     INV-1  applied     0.00 -    0.00 =    0.00
Checkout  INV-2  held     4999.00 - 1499.70 = 3499.30
Payment   INV-2  applied  4999.00 - 1499.70 = 3499.30
Renewal   INV-3  applied  4999.00 - 1499.70 = 3499.30
Refund    INV-3  CN-1     2499.50 -  749.85 = 1749.65
Upgrade   INV-4  applied  4999.50 - 1250.15 = 3749.35
Renewal   INV-5  applied  4999.00 - 1499.70 = 3499.30
Reissue   INV-6  applied  9999.00 - 2000.00 = 7999.00
Void      INV-6  voided   9999.00 - 2000.00 = 7999.00
New code  INV-7  applied  9999.00 - 4999.50 = 4999.50
Renewal   INV-8  applied  9999.00 -    0.00 = 9999.00
Webhook   INV-1  order.applied
Webhook   INV-2  order.applied
Webhook   INV-3  order.applied
Webhook   INV-3  order.refunded
Webhook   INV-4  order.applied
Webhook   INV-5  order.applied
Webhook   INV-5  order.voided
Webhook   INV-6  order.applied
Webhook   INV-6  order.voided
Webhook   INV-7  order.applied
Webhook   INV-8  order.applied`

/** A gateway that answers the first order with 503, and then loses the first reply to each request about orders. */
async function unreliableGateway(url) {
  const gateway = { delivered: [] }
  const seen = new Set()
  let isDown = true
  const server = createServer(async (request, response) => {
    const { method, url: path, headers } = request
    const body = await text(request)
    const isOrder = path.startsWith('/api/orders')
    if (isOrder && isDown) {
      isDown = false
      return response.writeHead(503, { 'Retry-After': '1' }).end()
    }
    const reply = await fetch(url + path, { method, body, headers: { authorization: headers.authorization } })
    const answer = await reply.text()
    if (isOrder && !seen.has(path + body)) {
      seen.add(path + body)
      // Every other one breaks off part way.
      if (seen.size % 2) return response.destroy()
      return response.writeHead(reply.status).write(answer.slice(0, 10), () => response.destroy())
    }
    if (path === '/api/orders') gateway.delivered.push(reply.status)
    response.writeHead(reply.status, { 'Content-Type': 'application/json' }).end(answer)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  return Object.assign(gateway, { url: `http://127.0.0.1:${server.address().port}` })
}

test('the example’s command bills a subscription, and receives its webhooks', { timeout: 90_000 }, async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['scripts/billingExample.js'])
  expect(stdout.trimEnd()).toBe(PRINTED)
})

test('it bills the same when every first reply is lost, and reports a refusal', { timeout: 90_000 }, async () => {
  const { storage, serve } = await site('sqlite')
  const server = await serve({ args: ['--allow-private-webhooks'] })
  const keys = { admin: await createKey(storage, 'admin'), billing: await createKey(storage, 'billing') }
  const gateway = await unreliableGateway(server.url)

  const lines = []
  await main(gateway.url, keys, (line) => lines.push(line))
  expect(lines.join('\n')).toBe(PRINTED)
  expect(gateway.delivered).toEqual(Array(8).fill(200))
  expect(totalOf(await server.client(keys.billing).get('/orders'))).toBe(8)

  const body = { order_id: 'INV-9', company_id: 'ACME', amount: 100, codes: ['TYPO'] }
  await expect(
    replyOf(connect(server.url, keys.billing, retrying).POST('/api/orders', { body })),
  ).rejects.toMatchObject({
    message: expect.stringMatching(/^422 /),
    cause: { code: 'not_found' },
  })
})

test('its receiver refuses a wrong signature, counts a repeat once, and keeps an order’s latest event', async () => {
  const receiver = await startReceiver()
  onTestFinished(receiver.close)
  const [secret, other] = ['a', 'b'].map((letter) => `whsec_${btoa(letter.repeat(24))}`)
  async function deliver(id, signedWith, event = { type: 'order.applied', sequence: 1, data: { order_id: 'INV-1' } }) {
    const [body, now] = [JSON.stringify(event), new Date()]
    const headers = {
      'webhook-id': id,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      'webhook-signature': new Webhook(signedWith).sign(id, now, body),
    }
    return (await fetch(receiver.url, { method: 'POST', headers, body })).status
  }
  expect(await deliver('early', secret)).toBe(400)
  receiver.secret = secret
  expect([await deliver('one', secret), await deliver('one', secret), await deliver('two', other)]).toEqual([
    204, 204, 400,
  ])
  expect([...receiver.events.keys()]).toEqual(['one'])

  await deliver('void', secret, { type: 'order.voided', sequence: 2, data: { order_id: 'INV-1' } })
  await deliver('one', secret)
  await deliver('test', secret, { type: 'webhook.test', data: { webhook_id: 1 } })
  expect([...receiver.latest].map(([id, { type }]) => `${id} ${type}`)).toEqual(['INV-1 order.voided'])
})
