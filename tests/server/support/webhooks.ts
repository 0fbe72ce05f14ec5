import { pino } from 'pino'
import { expect, onTestFinished } from 'vitest'
import { EVENT_TYPES } from '@/domain/webhooks/events'
import { startDeliverer } from '../../../server/node/delivery/webhookDeliverer'
import { EVENT_SCHEMAS } from '../../../server/outbox/eventSchemas'
import { recordAttempts } from '../../../server/webhooks/attempts'
import { leaseDue } from '../../../server/webhooks/queue'
import { startReceiver } from '../../support/receiver'

/** An endpoint with a receiver of its own on loopback. */
export async function addEndpoint(api, answer, events = ['order.applied', 'code.expiring']) {
  const receiver = await startReceiver(answer)
  onTestFinished(receiver.close)
  const { id, secret } = (await api.admin.post('/webhooks', { url: receiver.url, events })).body
  const path = `/webhooks/${id}`
  const deliveries = async (query = '') => (await api.admin.get(`${path}/deliveries${query}`)).body
  return { id, path, secret, receiver, deliveries, read: async () => (await api.admin.get(path)).body }
}

/** Adds an endpoint, to which nothing is sent here. Gives a way to read the events queued since the last reading. */
export async function subscribe(api, events = EVENT_TYPES) {
  const { id } = (await api.admin.post('/webhooks', { url: 'http://127.0.0.1/hook', events })).body
  let seen = 0
  return async () => {
    const deliveries = (await api.admin.get(`/webhooks/${id}/deliveries?page_size=200`)).body.reverse()
    const bodies = deliveries.slice(seen).map(({ body }) => body)
    seen = deliveries.length
    for (const body of bodies) expect(EVENT_SCHEMAS[body.type].parse(body)).toEqual(body)
    return bodies
  }
}

/** Starts a real deliverer, on the test's clock. */
export function deliver(api) {
  const { db, secrets, timeZone, clock } = api.ctx()
  const log = pino({ level: 'error' }, { write: (line) => api.faults.push(line) })
  const deliverer = startDeliverer({ db, secrets, timeZone, clock }, { allowPrivate: true, log })
  onTestFinished(deliverer.stop)
  return deliverer
}

export const lease = (api, id, most = 10) => api.db.write((tx) => leaseDue(api.ctx(), tx, id, most))

export function record(api, leases, response_status, retryAfterSeconds) {
  const outcome = { response_status, error: response_status === 200 ? null : 'bad_status', retryAfterSeconds }
  const attempts = leases.map((lease) => ({ lease, outcome }))
  return api.db.write((tx) => recordAttempts(api.ctx(), tx, attempts))
}
