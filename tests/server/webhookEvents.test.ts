import { describe, expect, test } from 'vitest'
import { ALERT_TYPES, EVENT_TYPES } from '@/domain/webhooks/events'
import { createContext } from '../../server/context'
import { reviewAlertsIfDue } from '../../server/outbox/alertReview'
import { times } from '../support/client'
import { fixed, lasting, terms } from '../support/codes'
import { ENGINES, startApi } from './support/api'
import { subscribe } from './support/webhooks'

const DAY = 86_400

/** The same for alerts, each as "used_up CODE", after two instances have looked for those that are due. */
async function watchAlerts(api) {
  const next = await subscribe(api, ALERT_TYPES)
  return async () => {
    await times(2, () => reviewAlertsIfDue(api.ctx()))
    return (await next()).map(({ type, data }) => `${type.slice(5)} ${data.batch ? 'batch' : data.discount_code}`)
  }
}

const typesOf = (events) => events.map(({ type }) => type)
const idsUpTo = (last) => Array.from({ length: last }, (_, index) => index + 1)
const bulk = (api, body) => api.editor.post('/discount-codes/bulk', body)

describe.each(ENGINES)('webhook events on %s', (engine) => {
  test('a code’s events have it as the API gives it, and go only to those that subscribe', async () => {
    const api = await startApi(engine)
    const [next, nextDeleted] = [await subscribe(api), await subscribe(api, ['code.deleted'])]
    const created = await api.create()
    const edited = (await api.edit(created, { name: 'ঈদ "অফার"' })).body
    await api.edit(created, {})
    expect((await api.edit(created, { name: '' })).status).toBe(400)
    await api.editor.delete(`/discount-codes/${created.id}`)

    const timestamp = '2030-06-15T06:00:00.000Z'
    expect(await next()).toEqual([
      { type: 'code.created', timestamp, data: created },
      { type: 'code.updated', timestamp, data: edited },
      { type: 'code.deleted', timestamp, data: edited },
    ])
    expect(typesOf(await nextDeleted())).toEqual(['code.deleted'])
  })

  test('an order has one event when it counts and one when it is voided, on every route', async () => {
    const api = await startApi(engine)
    await api.create(lasting(3, 'invoices'))
    const next = await subscribe(
      api,
      EVENT_TYPES.filter((type) => type !== 'redemption.voided'),
    )

    const order = (await api.order({ order_id: 'one', codes: ['INTRO50'] })).body
    await api.order({ order_id: 'one', codes: ['INTRO50'] })
    expect((await api.order({ order_id: 'one', company_id: 'B' })).status).toBe(409)
    expect((await api.order({ codes: ['NONE'] })).status).toBe(422)
    const hold = (await api.order({ company_id: 'B', codes: ['INTRO50'], hold_seconds: 60 })).body
    expect(await next()).toMatchObject([{ type: 'order.applied', data: order }])

    const [confirmed] = await times(2, () => api.confirm(hold))
    const [voided] = await times(2, () => api.voidOrder(order))
    const released = await api.voidOrder((await api.order({ hold_seconds: 60 })).body)
    expect((await next()).map(({ type, data }) => [type, data])).toEqual([
      ['order.applied', confirmed.body],
      ['order.voided', voided.body],
      ['order.voided', released.body],
    ])

    const redemption = (await api.redeem({ company_id: 'C', order_id: 'first' })).body
    await api.invoice(redemption, { order_id: 'renewal' })
    await api.void(redemption)
    await api.order({ company_id: 'D', order_id: 'own', discount: fixed(5) })
    expect((await next()).map(({ type, data }) => `${type} ${data.order_id} ${data.total}`)).toEqual([
      'order.applied first 500',
      'order.applied renewal 500',
      'order.voided first 500',
      'order.applied own 995',
    ])
  })

  test('each cancelled discount has an event, however it came to be cancelled', async () => {
    const api = await startApi(engine)
    const codes = []
    for (const discount_code of ['ONE', 'EDIT', 'BULK'])
      codes.push(await api.create({ discount_code, ...lasting(2, 'invoices') }))
    const next = await subscribe(api, ['redemption.cancelled'])
    const cancelled = async () => (await next()).map(({ data }) => `${data.company_id} ${data.status}`)
    const cancel = (id) => api.billing.post(`/redemptions/${id}/cancel`)

    const own = (await api.redeem({ discount_code: 'ONE' })).body
    await times(2, () => cancel(own.id))
    expect((await next()).map(({ data }) => data)).toEqual([{ ...own, status: 'cancelled' }])

    await api.redeem({ discount_code: 'EDIT', company_id: 'B' })
    await api.edit(codes[1], { status: 'Inactive', deactivation_mode: 'cancel_existing' })
    expect(await cancelled()).toEqual(['B cancelled'])

    for (const company_id of ['C', 'D', 'spent']) await api.redeem({ discount_code: 'BULK', company_id })
    const last = (await api.order({ company_id: 'spent' })).body
    const hold = (await api.order({ company_id: 'held', codes: ['BULK'], hold_seconds: 60 })).body
    await bulk(api, { action: 'deactivate', deactivation_mode: 'cancel_existing', ids: [codes[2].id] })
    expect(await cancelled()).toEqual(['C cancelled', 'D cancelled'])
    await api.confirm(hold)
    await api.voidOrder(last)
    expect(await cancelled()).toEqual(['held cancelled', 'spent cancelled'])
  })

  test('a batch, an import and a bulk action have one event each, and none if they change nothing', async () => {
    const api = await startApi(engine)
    const next = await subscribe(api)
    const makeBatch = () =>
      api.editor.post(
        '/batches',
        { template: terms({ discount_code: undefined }), length: 10, count: 30 },
        { 'idempotency-key': 'k' },
      )
    const batch = (await makeBatch()).body
    await makeBatch()
    const codes = ['A1', 'A2'].map((discount_code) => terms({ discount_code }))
    await times(2, () => api.editor.post('/discount-codes/import', { codes }))
    await times(2, () => bulk(api, { action: 'delete', ids: [1, 2, 3, 999] }))

    const events = await next()
    expect(typesOf(events)).toEqual(Array(3).fill('codes.bulk_changed'))
    expect(events.map(({ data }) => data)).toEqual([
      { action: 'create_batch', ...batch, code_ids: idsUpTo(30), code_ids_truncated: false },
      { action: 'import', count: 2, code_ids: [31, 32], code_ids_truncated: false },
      {
        action: 'delete',
        count: 3,
        skipped_count: 1,
        expiration_date: null,
        deactivation_mode: null,
        code_ids: [1, 2, 3],
        code_ids_truncated: false,
      },
    ])
  })

  test('a bulk event names the first 1,000 codes that changed, and none that was skipped', async () => {
    const api = await startApi(engine)
    const next = await subscribe(api, ['codes.bulk_changed'])
    await api.editor.post('/batches', { template: terms(), length: 10, count: 1001 })
    await bulk(api, { action: 'deactivate', ids: [1001] })
    await bulk(api, { action: 'deactivate', filter: {} })
    expect((await next()).map(({ data }) => [data.count, data.code_ids, data.code_ids_truncated])).toEqual([
      [1001, idsUpTo(1000), true],
      [1, [1001], false],
      [1000, idsUpTo(1000), false],
    ])
  })

  test('a discount that is given has an event for each step, in sequence', async () => {
    const api = await startApi(engine)
    await api.create(lasting(3, 'invoices'))
    const [next, nextReleased] = [await subscribe(api), await subscribe(api, ['order.voided', 'redemption.cancelled'])]
    const give = (company_id) =>
      api.editor.post(
        '/companies/discounts',
        { company_id, discount_code: 'INTRO50' },
        { 'idempotency-key': company_id },
      )
    const [{ body: given }] = await times(2, () => give('A'))
    await give('B')
    await api.billing.post(`/redemptions/${given.id}/cancel`)
    const [{ body: voided }] = await times(2, () => api.void(given))

    const events = await next()
    expect(events.map(({ type, sequence, data }) => `${data.company_id} ${sequence} ${type} ${data.status}`)).toEqual([
      'A 1 redemption.given applied',
      'B 1 redemption.given applied',
      'A 2 redemption.cancelled cancelled',
      'A 3 redemption.voided voided',
    ])
    expect(events.at(-1).data).toEqual(voided)
    expect(typesOf(await nextReleased())).toEqual(['redemption.cancelled'])
  })

  test('a redemption that an order made has an event when it is voided, with that order or after it', async () => {
    const api = await startApi(engine)
    await api.create(lasting(3, 'invoices'))
    const next = await subscribe(api, ['redemption.voided'])
    const place = async (company_id) => (await api.order({ company_id, order_id: company_id, codes: ['INTRO50'] })).body
    const [alone, renewed] = [await place('A'), await place('B')]
    await api.order({ company_id: 'B' })
    await api.voidOrder(alone)
    await api.voidOrder(renewed)
    expect(await next()).toMatchObject([{ data: { company_id: 'A', order_id: 'A', status: 'voided' } }])

    const { body } = await api.void({ id: renewed.discounts[0].redemption_id })
    expect(body).toMatchObject({ company_id: 'B', order_id: 'B', status: 'voided' })
    expect((await next()).map(({ data }) => data)).toEqual([body])
  })

  test('an order’s events are in sequence, even if the clock of the void is behind', async () => {
    const api = await startApi(engine)
    const next = await subscribe(api)
    const hold = (await api.order({ hold_seconds: 60 })).body
    await api.confirm(hold)
    api.wait(-1)
    await api.voidOrder(hold)
    expect(await next()).toMatchObject([
      { type: 'order.applied', timestamp: '2030-06-15T06:00:00.000Z', sequence: 1 },
      { type: 'order.voided', timestamp: '2030-06-15T05:59:59.000Z', sequence: 2 },
    ])
  })

  test('a cap alerts once each time that it fills, by an order, a confirm, a gift, an edit or a bulk action', async () => {
    const api = await startApi(engine)
    const alerts = await watchAlerts(api)
    const code = await api.create({ discount_number_cap: 10 })
    await times(8, (company_id) => api.redeem({ company_id }))
    expect(await alerts()).toEqual([])
    const replies = await times(6, (index) => api.redeem({ company_id: `late${index}` }))
    expect(await alerts()).toEqual(['nearly_used_up INTRO50', 'used_up INTRO50'])

    await api.void(replies.find(({ status }) => status === 201).body)
    const hold = (await api.order({ codes: ['INTRO50'], hold_seconds: 60 })).body
    expect(await alerts()).toEqual([])
    await api.confirm(hold)
    expect(await alerts()).toEqual(['used_up INTRO50'])

    await api.edit(code, { discount_number_cap: 11 })
    await api.editor.post('/companies/discounts', { company_id: 'gifted', discount_code: 'INTRO50' })
    expect(await alerts()).toEqual(['used_up INTRO50'])

    for (const discount_number_cap of [100, 13, 12]) await api.edit(code, { discount_number_cap })
    expect(await alerts()).toEqual(['nearly_used_up INTRO50'])
    for (const action of ['deactivate', 'activate']) await bulk(api, { action, ids: [code.id] })
    expect(await alerts()).toEqual(['nearly_used_up INTRO50'])
  })

  test('a budget alerts too, and a code that fills in one step is only used up', async () => {
    const api = await startApi(engine)
    const next = await subscribe(api, ALERT_TYPES)
    await api.create({ ...fixed(90), budget_amount: 100, ...lasting(3, 'invoices') })
    await api.create({ discount_code: 'ONCE', discount_number_cap: 1 })
    await api.invoice((await api.redeem()).body, { amount: 10 })
    await api.redeem({ discount_code: 'ONCE', company_id: 'B' })
    expect(await next()).toMatchObject([
      { type: 'code.nearly_used_up', data: { given_amount: 90 } },
      { type: 'code.used_up', data: await api.read({ id: 1 }) },
      { type: 'code.used_up', data: await api.read({ id: 2 }) },
    ])
  })

  test('expiry alerts once each time that it comes near, by time, a change or a void', async () => {
    const api = await startApi(engine)
    await api.create({ discount_code: 'BEFORE', expiration_date: '2030-06-20' })
    const alerts = await watchAlerts(api)
    const code = await api.create({ expiration_date: '2030-06-23', discount_number_cap: 1 })
    await api.create({ discount_code: 'LATER', start_date: '2030-06-17', expiration_date: '2030-06-18' })
    await api.create({ discount_code: 'SOON', expiration_date: '2030-06-15' })
    await api.editor.post('/discount-codes/import', {
      codes: [terms({ discount_code: 'IMPORTED', expiration_date: '2030-06-22' })],
    })
    expect(await alerts()).toEqual(['expiring SOON', 'expiring IMPORTED'])

    const { db, secrets, timeZone, actor, now } = api.ctx()
    api.wait(DAY)
    expect(await alerts()).toEqual(['expiring INTRO50'])
    // An instance for which it is still yesterday.
    await reviewAlertsIfDue(createContext({ db, secrets, timeZone, clock: () => now }, actor))
    expect(await alerts()).toEqual([])
    api.wait(DAY)
    expect(await alerts()).toEqual(['expiring LATER'])

    for (const expiration_date of ['2030-06-22', '2031-01-01', '2030-06-21']) await api.edit(code, { expiration_date })
    expect(await alerts()).toEqual(['expiring INTRO50'])
    for (const expiration_date of [null, '2030-06-20'])
      await bulk(api, { action: 'set_expiry', expiration_date, ids: [code.id] })
    expect(await alerts()).toEqual(['expiring INTRO50'])
    await api.void((await api.redeem()).body)
    expect(await alerts()).toEqual(['used_up INTRO50', 'expiring INTRO50'])
  })

  test('a batch gives one alert for all its codes', async () => {
    const api = await startApi(engine)
    const [alerts, next] = [await watchAlerts(api), await subscribe(api, ['code.nearly_used_up'])]
    const template = terms({ discount_number_cap: 1, expiration_date: '2030-06-23' })
    const batch = (await api.editor.post('/batches', { template, length: 10, count: 10 })).body
    const codes = (await api.viewer.get(`/discount-codes?batch_id=${batch.id}`)).body
    const redeem = (index) => api.redeem({ discount_code: codes[index].discount_code, company_id: index })

    await times(8, redeem)
    expect(await alerts()).toEqual([])
    api.wait(DAY)
    expect(await alerts()).toEqual(['expiring batch'])
    await redeem(8)
    expect(await alerts()).toEqual(['nearly_used_up batch'])
    expect(await next()).toMatchObject([
      { data: { batch_id: 1, batch: { id: 1, count: 10, used_up: 9, expiring: 1 } } },
    ])
    const last = (await redeem(9)).body
    expect(await alerts()).toEqual(['used_up batch'])

    await api.void(last)
    await redeem(9)
    expect(await alerts()).toEqual(['expiring batch', 'used_up batch'])
  })
})
