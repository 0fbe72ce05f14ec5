import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createSender } from '../../server/node/delivery/webhookSender'
import { prometheusMetrics } from '../../server/node/monitoring/prometheus'
import { raise } from '../../server/outbox/outbox'
import { recordAttempts } from '../../server/webhooks/attempts'
import { times } from '../support/client'
import { withStatus } from '../support/receiver'
import { ENGINES, startApi } from './support/api'
import { addEndpoint, lease, deliver, record } from './support/webhooks'

const DAY = 86_400
const until = (check) => vi.waitFor(check, { timeout: 20_000 })
const secondsUntil = (api, instant) => (new Date(instant) - api.now) / 1000

function queueEvents(api, count) {
  const events = Array.from({ length: count }, (_, number) => ({ type: 'order.applied', data: { number } }))
  return api.db.write((tx) => raise(api.ctx(), tx, events))
}

/** Accepts so many requests in each minute of the test's clock. `refuse` gets the time when the next minute starts. */
function rateLimited(api, perMinute, refuse) {
  const [accepted, counts] = [[], new Map()]
  function answer(response, { body }) {
    const minute = Math.floor(api.now / 60_000)
    counts.set(minute, (counts.get(minute) ?? 0) + 1)
    if (counts.get(minute) > perMinute) return response.writeHead(...refuse(new Date((minute + 1) * 60_000))).end()
    accepted.push(JSON.parse(body).data.number)
    response.writeHead(204).end()
  }
  return { accepted, answer }
}

/** Two instances send over HTTP until nothing is waiting. Whenever neither may send, the clock skips ahead. */
async function sendAll(api, { id, read }) {
  const sender = createSender({ allowPrivate: true })
  onTestFinished(sender.close)
  for (;;) {
    const leases = (await times(2, () => lease(api, id, 20))).flat()
    const attempts = await Promise.all(leases.map(async (lease) => ({ lease, outcome: await sender.send(lease) })))
    await api.db.write((tx) => recordAttempts(api.ctx(), tx, attempts))
    if (leases.length > 0) continue
    const { pending, throttled_until } = await read()
    if (pending === 0) return
    const { due } = await api.db.reader
      .selectFrom('webhook_deliveries')
      .select(({ fn }) => fn.min('next_attempt_at').as('due'))
      .executeTakeFirst()
    api.now = new Date(throttled_until ?? due)
  }
}

describe.each(ENGINES)('a receiver that asks for less, on %s', { timeout: 120_000 }, (engine) => {
  const inSeconds = (api, next) => ({ 'retry-after': Math.ceil(secondsUntil(api, next)) })
  const asDate = (api, next) => ({ 'retry-after': next.toUTCString(), date: api.now.toUTCString() })

  test.for([
    ['429 with seconds', 1000, 60, 429, inSeconds, 1200],
    ['429 with a date', 200, 60, 429, asDate, 260],
    ['429 alone', 200, 60, 429, () => ({}), 280],
    ['503 with seconds', 200, 60, 503, inSeconds, 260],
    ['504 alone', 200, 60, 504, () => ({}), 280],
    ['429 after each one', 30, 1, 429, inSeconds, 90],
  ])('gets every event once: %s', async ([, count, perMinute, status, headersOf, mostRequests]) => {
    const api = await startApi(engine)
    const { accepted, answer } = rateLimited(api, perMinute, (next) => [status, headersOf(api, next)])
    const endpoint = await addEndpoint(api, answer)
    await queueEvents(api, count)
    await sendAll(api, endpoint)

    expect([accepted.length, new Set(accepted).size]).toEqual([count, count])
    expect(endpoint.receiver.requests.length).toBeLessThanOrEqual(mostRequests)
    expect(await endpoint.read()).toMatchObject({ pending: 0, failed: 0 })
  })

  test('is sent nothing by any instance until its time, while other endpoints go on', async () => {
    const api = await startApi(engine)
    const [busy, well] = [await addEndpoint(api, withStatus(429, { 'retry-after': 100 })), await addEndpoint(api)]
    await api.order()
    deliver(api)
    deliver(api)
    await until(async () => expect((await busy.read()).throttled_until).toEqual(expect.any(String)))
    expect(secondsUntil(api, (await busy.read()).throttled_until)).toSatisfy((wait) => wait >= 100 && wait <= 110)

    api.wait(99)
    await queueEvents(api, 50)
    await until(() => expect(well.receiver.requests).toHaveLength(51))
    expect([busy.receiver.requests.length, (await well.read()).throttled_until]).toEqual([1, null])

    busy.receiver.answer = withStatus(204)
    api.wait(11)
    await until(async () => expect(await busy.read()).toMatchObject({ pending: 0, throttled_until: null }))
    expect(busy.receiver.requests).toHaveLength(52)
  })

  test.for([429, 502, 504])('after %i, instances share one try at a time, and then more', async (status) => {
    const api = await startApi(engine)
    const { id } = await addEndpoint(api)
    const leaseOnThree = async () => (await times(3, () => lease(api, id))).flat()
    await queueEvents(api, 60)
    const [refused, ...underWay] = await lease(api, id)
    await record(api, [refused], status)
    await record(api, underWay, 200)
    expect(await leaseOnThree()).toEqual([])

    api.wait(3)
    expect(await leaseOnThree()).toHaveLength(1)
    // The instance that took it has died.
    api.wait(20)
    const sizes = []
    while (sizes.length < 12) {
      const leases = await leaseOnThree()
      sizes.push(leases.length)
      await record(api, leases, 200)
    }
    expect(sizes).toEqual([1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2])
  })

  test('another failure slows only its own delivery, each by a different time', async () => {
    const api = await startApi(engine)
    const { id, read, deliveries } = await addEndpoint(api)
    await queueEvents(api, 20)
    await record(api, await lease(api, id), 500, 1000)
    const waits = (await deliveries()).slice(10).map(({ next_attempt_at }) => secondsUntil(api, next_attempt_at))
    expect(waits.filter((wait) => wait >= 1000 && wait <= 1100)).toHaveLength(10)
    expect(new Set(waits).size).toBeGreaterThan(5)
    expect([(await read()).throttled_until, (await lease(api, id)).length]).toEqual([null, 10])
  })

  test.for([
    [429, 32],
    [502, 12],
  ])('an event that always gets %i blocks no other, and is given up after %i tries', async ([status, attempts]) => {
    const api = await startApi(engine)
    const endpoint = await addEndpoint(api, (response, { body }) =>
      response.writeHead(JSON.parse(body).data.number === 0 ? status : 204).end(),
    )
    await queueEvents(api, 50)
    await sendAll(api, endpoint)
    expect(await endpoint.deliveries('?status=failed')).toMatchObject([{ attempts, body: { data: { number: 0 } } }])
    const delivered = await endpoint.deliveries('?status=delivered&page_size=50')
    expect(delivered.filter(({ last_attempt_at }) => last_attempt_at < '2030-06-15T06:01')).toHaveLength(49)
  })

  test('a new URL or a resume ends the wait, and another edit does not', async () => {
    const api = await startApi(engine)
    const { id, path, receiver } = await addEndpoint(api)
    await queueEvents(api, 5)
    const change = async (body) => (await api.admin.put(path, body)).body.throttled_until

    await record(api, await lease(api, id, 1), 429, DAY)
    expect(await change({ description: 'Billing', paused: false })).toEqual(expect.any(String))
    await change({ paused: true })
    expect(await change({ paused: false })).toBeNull()

    const [first, late] = await lease(api, id, 2)
    await record(api, [first], 429, DAY)
    expect(await change({ url: `${receiver.url}/new` })).toBeNull()
    await record(api, [late], 429, DAY)
    expect(await change({})).toBeNull()
  })

  test('what was given up shows after a success, and is sent again together, with new tries', async () => {
    const api = await startApi(engine)
    const [mended, other] = [await addEndpoint(api), await addEndpoint(api)]
    await queueEvents(api, 3)
    for (let round = 0; round < 12; round++) {
      for (const { id } of [mended, other]) await record(api, await lease(api, id), 500)
      api.wait(DAY)
    }
    await api.admin.post(`${mended.path}/test`)
    await record(api, await lease(api, mended.id), 200)
    expect(await mended.read()).toMatchObject({ pending: 0, failed: 3, last_error: null })
    const messageIds = (await mended.deliveries('?status=failed')).map(({ message_id }) => message_id)

    const resend = async () => (await api.admin.post(`${mended.path}/resend-failed`)).body
    expect([await resend(), await resend()]).toEqual([{ count: 3 }, { count: 0 }])
    await record(api, await lease(api, mended.id), 500)
    expect(await mended.read()).toMatchObject({ pending: 3, failed: 0 })
    await sendAll(api, mended)
    expect(mended.receiver.requests.map(({ headers }) => headers['webhook-id']).sort()).toEqual(messageIds.sort())
    expect(await other.read()).toMatchObject({ pending: 0, failed: 3 })
    await api.admin.put(other.path, { paused: true })
    expect((await prometheusMetrics(api.db).render()).match(/^discount_desk_webhook.*/gm)).toEqual([
      'discount_desk_webhook_backlog 0',
      'discount_desk_webhook_failed_deliveries 3',
      'discount_desk_webhook_paused_endpoints 1',
    ])
    expect((await api.admin.post('/webhooks/99/resend-failed')).status).toBe(404)
  })
})
