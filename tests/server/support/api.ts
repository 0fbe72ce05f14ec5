import { expect, onTestFinished } from 'vitest'
import { ROLES } from '@/domain/access/roles'
import { createKey } from '../../../server/access/keys'
import { createApp } from '../../../server/app'
import { createContext } from '../../../server/context'
import { openServices } from '../../../server/node/services'
import { keysAndCookies } from '../../../server/node/signIn/authentication'
import { flushRefusals } from '../../../server/refusals/refusalLog'
import { bearer, clientOf } from '../../support/client'
import { NOW, terms } from '../../support/codes'
import { newStorage } from '../../support/storage'
import { holdingToDocument } from './description'

export { ENGINES } from '../../support/storage'

/** What came off an order, or why it was refused. */
export async function offOf(reply) {
  const { body } = await reply
  return body.code ?? body.discount_amount
}

/** The app in this process, on an empty database, with a client for each role and a clock that the test sets. */
export async function startApi(engine) {
  const storage = await newStorage(engine)
  const api = { now: NOW, faults: [] }
  const services = { ...(await openServices(storage, 'Asia/Dhaka')), clock: () => api.now }
  const reportFault = (error) => api.faults.push(error)
  onTestFinished(async () => {
    // As the server does when it stops. Otherwise the timer that stores them could find the database closed.
    await flushRefusals({ ...services, reportFault })
    await services.db.close()
    await storage.remove()
    expect(api.faults).toEqual([])
  })

  const authentication = keysAndCookies(services, { trustProxy: true })
  const app = createApp({ ...services, authentication, reportFault })
  const send = holdingToDocument()(app.request)

  const ctx = () => createContext(services, { label: 'test', role: 'admin' })
  for (const role of ROLES) api[role] = clientOf(send, bearer((await createKey(ctx(), { name: role, role })).key))

  let orders = 0
  return Object.assign(api, {
    app,
    ctx,
    db: services.db,
    client: (headers) => clientOf(send, headers),
    async create(change) {
      const { status, body } = await api.editor.post('/discount-codes', terms(change))
      expect(status, JSON.stringify(body)).toBe(201)
      return body
    },
    read: async ({ id }) => (await api.viewer.get(`/discount-codes/${id}`)).body,
    /** Saves a change on top of the code as it is now. */
    edit: async (code, change) =>
      api.editor.put(`/discount-codes/${code.id}`, { ...(await api.read(code)), ...change }),
    redeem: (change) =>
      api.billing.post('/redemptions', {
        discount_code: 'INTRO50',
        company_id: 'A',
        amount: 1000,
        order_id: `order-${++orders}`,
        ...change,
      }),
    invoice: ({ id }, change) =>
      api.billing.post(`/redemptions/${id}/invoices`, { amount: 1000, order_id: `order-${++orders}`, ...change }),
    /** A renewal, unless it is given codes. */
    order: (change) =>
      api.billing.post('/orders', {
        company_id: 'A',
        order_id: `order-${++orders}`,
        ...(!change?.lines && { amount: 1000 }),
        ...change,
      }),
    preview: (change) =>
      api.viewer.post('/orders/preview', { company_id: 'A', ...(!change?.lines && { amount: 1000 }), ...change }),
    confirm: ({ id }) => api.billing.post(`/orders/${id}/confirm`),
    voidOrder: ({ id }) => api.billing.post(`/orders/${id}/void`),
    usage: async ({ id }) => (await api.viewer.get(`/discount-codes/${id}/usage`)).body,
    wait: (seconds) => (api.now = new Date(api.now.getTime() + seconds * 1000)),
    void: ({ id }) => api.billing.post(`/redemptions/${id}/void`),
  })
}
