import { sql } from 'kysely'
import { Webhook } from 'standardwebhooks'
import { describe, expect, test, vi } from 'vitest'
import { webhookThrottling } from '../../server/db/migrations/0013-webhook-throttling'
import { reviewAlertsIfDue } from '../../server/outbox/alertReview'
import { webhookBacklog } from '../../server/webhooks/backlog'
import { pruneDeliveries, webhooksWithDue } from '../../server/webhooks/queue'
import { times } from '../support/client'
import { never, withStatus } from '../support/receiver'
import { ENGINES, startApi } from './support/api'
import { addEndpoint, lease, deliver, record } from './support/webhooks'

const DAY = 86_400
const events = ['order.applied', 'code.expiring']
const until = (check) => vi.waitFor(check, { timeout: 20_000 })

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
        { status: 'pending', response_status: 500, next_attempt_at: expect.stringMatching(/^2030-06-15T06:00:05/) },
      ]),
    )
    expect(await read()).toMatchObject({ pending: 1, last_error: 'bad_status' })

    receiver.answer = withStatus(200)
    api.wait(6)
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
      await record(api, await lease(api, id), 503)
      const [{ next_attempt_at }] = await deliveries()
      if (!next_attempt_at) break
      waits.push((new Date(next_attempt_at) - api.now) / 1000)
      expect(await webhooksWithDue(api.ctx())).toEqual([])
      api.now = new Date(next_attempt_at)
    }
    const shortest = [5, 15, 60, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 72_000]
    expect(waits.map((wait, index) => wait >= shortest[index] && wait <= shortest[index] * 1.1)).toEqual(
      Array(11).fill(true),
    )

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
    const first = (await times(3, () => lease(api, id))).flat()
    expect([first.length, new Set(first.map(({ id }) => id)).size]).toEqual([15, 15])
    api.wait(20)
    await record(api, await lease(api, id), 200)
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
    await until(async () => expect(await gone.read()).toMatchObject({ paused: true, pause_reason: 'gone' }))
    expect((await api.admin.put(gone.path, { paused: true })).body.pause_reason).toBe('gone')
    expect(await paused.read()).toMatchObject({ paused: true, pause_reason: 'admin' })
    expect(await paused.deliveries()).toMatchObject([{ status: 'pending', attempts: 0 }])
    await api.admin.delete(gone.path)
    expect(await webhookBacklog(api.db)).toBe(1)
    await api.admin.put(paused.path, { paused: false, description: 'Billing' })
    await until(() => expect(paused.receiver.requests).toHaveLength(1))
    expect(await paused.read()).toMatchObject({ paused: false, pause_reason: null })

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

  test('an upgrade works out why each endpoint was paused', async () => {
    const api = await startApi(engine)
    const [gone, paused] = [await addEndpoint(api), await addEndpoint(api), await addEndpoint(api)]
    await api.order()
    await record(api, await lease(api, gone.id), 410)
    await record(api, await lease(api, paused.id), 500)
    await api.admin.put(paused.path, { paused: true })
    await api.db.write(async (tx) => {
      await tx.updateTable('webhooks').set({ pause_reason: null }).execute()
      await sql.raw(webhookThrottling().at(-1)).execute(tx)
    })
    const { body } = await api.admin.get('/webhooks')
    expect(body.map(({ pause_reason }) => pause_reason)).toEqual(['gone', 'admin', null])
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
