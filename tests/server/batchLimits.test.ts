import { describe, expect, test } from 'vitest'
import { tally, times } from '../support/client'
import { fixed, terms } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'
import { storeAdminKey } from './support/keys'
import { site } from './support/processes'

const REFUSED = 'batch_limit_reached'

const batchRequest = (company_limit, change) => ({
  template: terms({ ...fixed(100), combinable: true, ...change }),
  length: 10,
  count: 12,
  company_limit,
})

async function makeBatch(client, limit, change) {
  const { id } = (await client.post('/batches', batchRequest(limit, change))).body
  const { body } = await client.get(`/discount-codes?batch_id=${id}&sort=discount_code&page=1`)
  return { id, codes: body.map(({ discount_code }) => discount_code) }
}

describe.each(ENGINES)('a batch’s limit for each company on %s', (engine) => {
  test('holds on every route, and leaves other companies and other batches alone', async () => {
    const api = await startApi(engine)
    const [first, second] = (await makeBatch(api.editor, 1)).codes
    const other = await makeBatch(api.editor, 1)
    expect(await offOf(api.order({ codes: [first] }))).toBe(100)

    const asked = { company_id: 'A', discount_code: second }
    expect([
      await offOf(api.order({ codes: [second] })),
      await offOf(api.redeem(asked)),
      await offOf(api.editor.post('/companies/discounts', asked)),
      await offOf(api.editor.post('/companies/discounts/preview', asked)),
      (await api.billing.post('/quotes', { ...asked, amount: 1000 })).body.reason,
      (await api.preview({ codes: [second] })).body.skipped[0].reason,
    ]).toEqual(Array(6).fill(REFUSED))
    expect(await offOf(api.order({ company_id: 'B', codes: [second] }))).toBe(100)
    expect(await offOf(api.order({ codes: [other.codes[0]] }))).toBe(100)
  })

  test('counts the codes of one order together', async () => {
    const api = await startApi(engine)
    const { codes } = await makeBatch(api.editor, 2)
    expect(await offOf(api.order({ codes: codes.slice(0, 3) }))).toBe(REFUSED)
    const { body } = await api.preview({ codes: codes.slice(0, 5) })
    expect([body.discount_amount, body.skipped.map(({ reason }) => reason)]).toEqual([200, Array(3).fill(REFUSED)])
    expect(await offOf(api.order({ codes: codes.slice(0, 2) }))).toBe(200)
  })

  test('a second use of one code takes no place, a void frees one, and ending a discount does not', async () => {
    const api = await startApi(engine)
    const [first, second, third] = (await makeBatch(api.editor, 1, { single_use_cap: 2 })).codes
    const orders = [(await api.order({ codes: [first] })).body, (await api.order({ codes: [first] })).body]
    await api.voidOrder(orders[0])
    expect(await offOf(api.order({ codes: [second] }))).toBe(REFUSED)
    await api.voidOrder(orders[1])
    const { body } = await api.order({ codes: [second] })
    await api.billing.post(`/redemptions/${body.discounts[0].redemption_id}/cancel`)
    expect([body.discount_amount, await offOf(api.order({ codes: [third] }))]).toEqual([100, REFUSED])
  })

  test('a hold takes a place, and gives it up to the company’s next order', async () => {
    const api = await startApi(engine)
    const [first, second, third] = (await makeBatch(api.editor, 1)).codes
    const { body: held } = await api.order({ codes: [first], hold_seconds: 600 })
    expect(await offOf(api.editor.post('/companies/discounts', { company_id: 'A', discount_code: third }))).toBe(
      REFUSED,
    )

    const { body: retry } = await api.order({ codes: [second], hold_seconds: 600 })
    expect((await api.viewer.get(`/orders/${held.id}`)).body.status).toBe('lapsed')
    expect([await offOf(api.confirm(held)), await offOf(api.confirm(retry))]).toEqual([REFUSED, 100])
  })

  test('a hold whose place was given away is not confirmed by an instance whose clock is behind', async () => {
    const api = await startApi(engine)
    const [first, second] = (await makeBatch(api.editor, 1)).codes
    const { body: held } = await api.order({ codes: [first], hold_seconds: 60 })
    api.wait(61)
    expect(await offOf(api.order({ codes: [second] }))).toBe(100)
    api.wait(-10)
    expect(await offOf(api.confirm(held))).toBe(REFUSED)
  })

  test('there is none by default, and one that is set later counts what the company has', async () => {
    const api = await startApi(engine)
    const { id, codes } = await makeBatch(api.editor)
    const set = (company_limit) => api.editor.put(`/batches/${id}`, { company_limit })
    expect(await offOf(api.order({ codes: codes.slice(0, 2) }))).toBe(200)
    await set(2)
    expect((await set(2)).body).toMatchObject({ id, company_limit: 2 })
    for (const bad of [0, 1.5, '1', undefined])
      expect(Object.keys((await set(bad)).body.errors)).toEqual(['company_limit'])
    expect((await api.editor.put('/batches/99', { company_limit: 1 })).status).toBe(404)
    expect((await api.viewer.get('/batches')).body).toMatchObject([{ company_limit: 2 }])
    expect(await offOf(api.order({ codes: [codes[2]] }))).toBe(REFUSED)

    await set(null)
    expect(await offOf(api.order({ codes: [codes[2]] }))).toBe(100)
    expect((await api.viewer.get('/audit?action=batch_updated')).body.map(({ changes }) => changes)).toEqual([
      { company_limit: { old: 2, new: null } },
      { company_limit: { old: null, new: 2 } },
    ])
  })

  test('is part of what tells a repeat of the request for a batch', async () => {
    const api = await startApi(engine)
    const statuses = []
    for (const limit of [undefined, null, 1])
      statuses.push((await api.editor.post('/batches', batchRequest(limit), { 'idempotency-key': 'key' })).status)
    expect(statuses).toEqual([201, 200, 409])
  })

  test('holds when two processes race with orders, holds and gifts', { timeout: 90_000 }, async () => {
    const { storage, serve } = await site(engine)
    const key = await storeAdminKey(storage)
    const clients = (await times(2, () => serve())).map((server) => server.client(key))
    const { codes } = await makeBatch(clients[0], 2)

    async function take(company_id, index) {
      const [client, code] = [clients[index % 2], codes[index]]
      if (index % 3 === 0) return client.post('/companies/discounts', { company_id, discount_code: code })
      const order = { order_id: `${company_id}-${index}`, company_id, amount: 1000, codes: [code] }
      const placed = await client.post('/orders', { ...order, hold_seconds: index % 3 === 1 ? 600 : undefined })
      return placed.body.status === 'held' ? clients[1 - (index % 2)].post(`/orders/${placed.body.id}/confirm`) : placed
    }
    for (const replies of await times(6, (company) => times(12, (index) => take(`C${company}`, index))))
      expect(tally(replies)[422]).toBe(10)
    const { body } = await clients[0].get('/redemptions?page_size=100')
    expect(
      body
        .map(({ company_id }) => company_id)
        .sort()
        .join(''),
    ).toBe('C0C0C1C1C2C2C3C3C4C4C5C5')
  })
})
