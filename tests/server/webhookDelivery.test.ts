import { pino } from 'pino'
import { Webhook } from 'standardwebhooks'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startDeliverer } from '../../server/node/webhookDeliverer'
import { reviewAlertsIfDue } from '../../server/webhooks/alertReview'
import { webhookBacklog } from '../../server/webhooks/backlog'
import { claimDue, pruneDeliveries, recordAttempts, webhooksWithDue } from '../../server/webhooks/queue'
import { times } from '../support/client'
import { never, startReceiver, withStatus } from '../support/receiver'
import { ENGINES, startApi } from './support/api'

const DAY = 86_400
const events = ['order.applied', 'code.expiring']
const until = (check) => vi.waitFor(check, { timeout: 20_000 })

async function addEndpoint(api, answer) {
  const receiver = await startReceiver(answer)
  onTestFinished(receiver.close)
  const { id, secret } = (await api.admin.post('/webhooks', { url: receiver.url, events })).body
  const path = `/webhooks/${id}`
  const deliveries = async (query = '') => (await api.admin.get(`${path}/deliveries${query}`)).body
  return { id, path, secret, receiver, deliveries, read: async () => (await api.admin.get(path)).body }
}

function deliver(api) {
  const { db, secrets, timeZone, clock } = api.ctx()
  const log = pino({ level: 'error' }, { write: (line) => api.faults.push(line) })
  const deliverer = startDeliverer({ db, secrets, timeZone, clock }, { allowPrivate: true, log })
  onTestFinished(deliverer.stop)
  return deliverer
}

const claim = (api, id) => api.db.write((tx) => claimDue(api.ctx(), tx, id, 10))
const record = (api, claims, response_status) => {
  const outcome = { response_status, error: response_status === 200 ? null : 'bad_status' }
  return api.db.write((tx) =>
    recordAttempts(
      api.ctx(),
      tx,
      claims.map((claim) => ({ claim, outcome })),
    ),
  )
}

describe.each(ENGINES)('webhook delivery on %s', (engine) => {
  test('an endpoint is refused with the reason', async () => {
    const api = await startApi(engine)
    const errorsOf = async (body) => (await api.admin.post('/webhooks', body)).body.errors
    for (const url of ['127.0.0.1/hook', 'ftp://127.0.0.1', 'http://', 'http://[', 'http://127.0.0.1/a b'])
      expect(await errorsOf({ url, events }), url).toEqual({
        url: ['Enter a full address that starts with https:// or http://.'],
      })
    const url = 'http://127.0.0.1'
    expect(await errorsOf({ url, events: [] })).toEqual({ events: ['Choose at least one event.'] })
    expect((await errorsOf({ url, events: ['order.paid'] })).events[0]).toContain('order.applied')
    expect(Object.keys(await errorsOf({ url, events, secret: 'mine' }))).toEqual(['secret'])
    expect((await api.admin.get('/webhooks')).body).toEqual([])
  })

  test('a retry and a resend keep the id and the body, and pass the library’s check', async () => {
    const api = await startApi(engine)
    const { receiver, secret, deliveries, read } = await addEndpoint(api, withStatus(500))
    await api.order({ order_id: 'অর্ডার-১' })
    deliver(api)
    await until(async () =>
      expect(await deliveries()).toMatchObject([
        { status: 'pending', response_status: 500, next_attempt_at: '2030-06-15T06:00:05.000Z' },
      ]),
    )
    expect(await read()).toMatchObject({ pending: 1, last_error: 'bad_status' })

    receiver.answer = withStatus(200)
    api.wait(5)
    await until(async () =>
      expect(await deliveries()).toMatchObject([{ status: 'delivered', attempts: 2, error: null }]),
    )
    expect(await read()).toMatchObject({ pending: 0, last_error: null })
    const { message_id, body } = (await api.admin.post('/webhook-deliveries/1/resend')).body
    await until(() => expect(receiver.requests).toHaveLength(3))
    expect(body.data.order_id).toBe('অর্ডার-১')
    for (const request of receiver.requests)
      expect([request.headers['webhook-id'], new Webhook(secret).verify(request.body, request.headers)]).toEqual([
        message_id,
        body,
      ])
  })

  test('retries back off over three days, and what is finished is pruned after 30', async () => {
    const api = await startApi(engine)
    const { id, path, deliveries } = await addEndpoint(api)
    await api.admin.post(`${path}/test`)
    const waits = []
    for (;;) {
      await record(api, await claim(api, id), 503)
      const [{ next_attempt_at }] = await deliveries()
      if (!next_attempt_at) break
      waits.push((new Date(next_attempt_at) - api.now) / 1000)
      expect(await webhooksWithDue(api.ctx())).toEqual([])
      api.wait(waits.at(-1))
    }
    expect(waits).toEqual([5, 15, 60, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 72_000])

    await api.admin.post(`${path}/test`)
    api.wait(29 * DAY)
    expect(await pruneDeliveries(api.ctx())).toBe(false)
    expect(await deliveries('?status=failed')).toMatchObject([{ id: 1, attempts: 12 }])
    api.wait(2 * DAY)
    await pruneDeliveries(api.ctx())
    expect(await deliveries()).toMatchObject([{ id: 2, status: 'pending' }])
  })

  test('instances share the work, take over a lapsed lease, and a late failure undoes no success', async () => {
    const api = await startApi(engine)
    const { id, deliveries } = await addEndpoint(api)
    await times(15, () => api.order())
    const first = (await times(3, () => claim(api, id))).flat()
    expect([first.length, new Set(first.map(({ id }) => id)).size]).toEqual([15, 15])
    api.wait(20)
    await record(api, await claim(api, id), 200)
    await record(api, first, 500)
    expect(await deliveries('?status=delivered')).toHaveLength(10)
    expect(await webhookBacklog(api.db)).toBe(5)
  })

  test('a receiver that never answers holds up no other, nor a stop', async () => {
    const api = await startApi(engine)
    const [slow, well] = [await addEndpoint(api, never), await addEndpoint(api)]
    const deliverer = deliver(api)
    await times(45, () => api.order())
    await until(() => expect([slow, well].map(({ receiver }) => receiver.requests.length)).toEqual([20, 45]))
    await deliverer.stop()
    const left = await slow.deliveries('?page_size=50')
    expect(left.map(({ attempts, next_attempt_at }) => `${attempts} ${next_attempt_at}`)).toEqual(
      Array(45).fill('0 2030-06-15T06:00:00.000Z'),
    )
  })

  test('a paused endpoint keeps its events, 410 pauses one, and removing one leaves the others', async () => {
    const api = await startApi(engine)
    const [paused, gone] = [await addEndpoint(api), await addEndpoint(api, withStatus(410))]
    await api.admin.put(paused.path, { paused: true })
    await api.order()
    deliver(api)
    await until(async () => expect(await gone.read()).toMatchObject({ paused: true }))
    expect(await paused.deliveries()).toMatchObject([{ status: 'pending', attempts: 0 }])
    await api.admin.delete(gone.path)
    expect(await webhookBacklog(api.db)).toBe(1)
    await api.admin.put(paused.path, { paused: false, description: 'Billing' })
    await until(() => expect(paused.receiver.requests).toHaveLength(1))

    const history = async (client) =>
      (await client.get('/audit')).body
        .filter(({ action }) => action.startsWith('webhook'))
        .map(({ actor, action }) => `${actor} ${action}`)
    expect((await history(api.admin)).slice(0, 5)).toEqual([
      'admin (API key) webhook_resumed',
      'admin (API key) webhook_updated',
      'admin (API key) webhook_removed',
      'webhook receiver webhook_paused',
      'admin (API key) webhook_paused',
    ])
    expect(await history(api.editor)).toEqual([])
  })

  test('after a rotation both secrets sign for a day, also when the reply was lost and it was repeated', async () => {
    const api = await startApi(engine)
    const { path, secret, receiver } = await addEndpoint(api)
    const rotate = async () =>
      (await api.admin.post(`${path}/rotate-secret`, undefined, { 'idempotency-key': 'k' })).body.secret
    const secrets = [secret, await rotate(), await rotate()]
    deliver(api)
    async function signers() {
      receiver.requests.length = 0
      await api.admin.post(`${path}/test`)
      await until(async () => expect(await webhookBacklog(api.db)).toBe(0))
      const [{ body, headers }] = receiver.requests
      const checks = await Promise.allSettled(secrets.map(async (each) => new Webhook(each).verify(body, headers)))
      return checks.map(({ status }) => status === 'fulfilled')
    }
    expect(await signers()).toEqual([true, false, true])
    api.wait(DAY)
    expect(await signers()).toEqual([false, false, true])
  })

  test('a repeated request adds one endpoint, and with nothing to do nothing is written', async () => {
    const api = await startApi(engine)
    await times(2, () => api.admin.post('/webhooks', { url: 'http://127.0.0.1', events }, { 'idempotency-key': 'k' }))
    expect((await api.admin.get('/webhooks')).body).toHaveLength(1)

    const readOnly = { ...api.ctx(), db: { ...api.db, write: () => expect.unreachable('a write') } }
    await reviewAlertsIfDue(readOnly)
    expect([await webhooksWithDue(readOnly), await pruneDeliveries(readOnly)]).toEqual([[], false])
  })
})
