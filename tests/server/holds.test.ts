import { describe, expect, test } from 'vitest'
import { totalOf } from '../support/client'
import { fixed, lasting } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'

const codes = ['INTRO50']
const hold = async (api, change) => (await api.order({ codes, hold_seconds: 60, ...change })).body
const statusOf = async (api, { id }) => (await api.viewer.get(`/orders/${id}`)).body.status

describe.each(ENGINES)('holds on %s', (engine) => {
  test.each([
    [{ discount_number_cap: 1 }, 'code_exhausted'],
    [{ budget_amount: 999 }, 'budget_spent'],
  ])('a hold counts against %j on every route, until it lapses', async (limit, reason) => {
    const api = await startApi(engine)
    const code = await api.create(limit)
    const held = await hold(api, { order_id: 'o1' })
    expect(held).toMatchObject({ status: 'held', hold_until: '2030-06-15T06:01:00.000Z', total: 500 })
    api.wait(59)
    const other = { company_id: 'B' }
    const quoted = await api.billing.post('/quotes', { discount_code: 'INTRO50', amount: 1000, ...other })
    expect([quoted.body.reason, await offOf(api.redeem(other)), await offOf(api.order({ codes, ...other }))]).toEqual([
      reason,
      reason,
      reason,
    ])
    expect(await api.usage(code)).toMatchObject({ redemptions: 0, discount_amount: 0, holds: 1, held_amount: 500 })
    expect(totalOf(await api.viewer.get('/redemptions'))).toBe(0)
    api.wait(1)
    expect(await statusOf(api, held)).toBe('lapsed')
    expect((await hold(api, { order_id: 'o1' })).code).toBe('order_closed')
    expect([await offOf(api.redeem(other)), await offOf(api.confirm(held))]).toEqual([500, reason])
  })

  test('a renewal’s hold does not give way to a new claim on the same budget', async () => {
    const api = await startApi(engine)
    await api.create({ ...fixed(100), ...lasting(5, 'invoices'), budget_amount: 200, single_use_cap: 5 })
    await api.order({ codes, subscription_id: 'a' })
    const renewal = await hold(api, { codes: [], subscription_id: 'a' })
    expect([await offOf(api.order({ codes, subscription_id: 'b' })), await statusOf(api, renewal)]).toEqual([
      'budget_spent',
      'held',
    ])
  })

  test('a mid-cycle hold gives way to its retry, and stays beside an order that the cap has room for', async () => {
    const api = await startApi(engine)
    await api.create({ ...lasting(3, 'months'), discount_value: 10, discount_amount_cap: 150 })
    await api.order({ codes })
    const first = await hold(api, { codes: [], mid_cycle: true, amount: 300 })
    expect([await offOf(api.order({ mid_cycle: true, amount: 100 })), await statusOf(api, first)]).toEqual([10, 'held'])
    expect([await offOf(api.order({ mid_cycle: true, amount: 300 })), await statusOf(api, first)]).toEqual([
      30,
      'lapsed',
    ])
  })

  test('a reissued invoice shares its cap with the mid-cycle orders of the voided one', async () => {
    const api = await startApi(engine)
    await api.create({ ...lasting(3, 'months'), discount_amount_cap: 600 })
    await api.order({ codes, date: '2031-01-01' })
    const february = { amount: 200, date: '2031-02-01' }
    const { body: voided } = await api.order(february)
    const addOn = (date) => offOf(api.order({ mid_cycle: true, date }))
    expect(await addOn('2031-02-10')).toBe(500)
    await api.billing.post(`/orders/${voided.id}/void`)
    expect([await offOf(api.order(february)), await addOn('2031-02-15')]).toEqual([100, 0])
    await api.order({ amount: 200, date: '2031-03-01' })
    expect(await addOn('2031-03-02')).toBe(500)
  })

  test('a late confirm does not claim another code that has taken its code’s text', async () => {
    const api = await startApi(engine)
    const code = await api.create()
    const held = await hold(api)
    api.wait(60)
    await api.edit(code, { discount_code: 'RENAMED' })
    await api.create(lasting(12, 'invoices'))
    expect(await offOf(api.confirm(held))).toBe('not_found')
  })

  test('empty text is refused where it would widen a discount, skip a check or find another order', async () => {
    const api = await startApi(engine)
    const fields = ['subscription_id', 'date', 'period_months', 'hold_seconds', 'confirm_total']
    const { status, body } = await api.order(Object.fromEntries(fields.map((field) => [field, ''])))
    expect([status, Object.keys(body.errors)]).toEqual([400, fields])
    for (const path of ['/orders', '/redemptions']) expect((await api.viewer.get(`${path}?order_id=`)).status).toBe(400)
  })

  test('a live hold keeps its price whatever happens to the code, and a confirm counts once', async () => {
    const api = await startApi(engine)
    const code = await api.create()
    const held = await hold(api)
    await api.edit(code, { status: 'Inactive', budget_amount: 1 })
    for (let repeat = 0; repeat < 2; repeat++)
      expect(await api.confirm(held)).toMatchObject({
        status: 200,
        body: { ...held, status: 'applied', hold_until: null },
      })
    expect(await api.read(code)).toMatchObject({ usage_count: 1, given_amount: 500, is_used: true, is_held: false })
  })

  test('a held code is locked, and free again once its holds are voided or lapsed', async () => {
    const api = await startApi(engine)
    const code = await api.create()
    const [long, short] = [await hold(api, { hold_seconds: 600 }), await hold(api, { company_id: 'B' })]
    expect(await api.read(code)).toMatchObject({ usage_count: 0, is_used: false, is_held: true })
    const { errors } = (await api.edit(code, { discount_value: 5, discount_number_cap: 1 })).body
    expect(Object.keys(errors)).toEqual(['discount_value', 'discount_number_cap'])
    await api.voidOrder(long)
    expect((await api.editor.delete(`/discount-codes/${code.id}`)).status).toBe(400)
    expect((await api.editor.post('/discount-codes/bulk', { action: 'delete', ids: [code.id] })).body.done).toBe(0)
    api.wait(60)
    expect((await api.edit(code, { discount_value: 5 })).status).toBe(200)
    expect(await offOf(api.confirm(short))).toBe('total_mismatch')
    expect((await api.editor.delete(`/discount-codes/${code.id}`)).status).toBe(204)
    expect([await offOf(api.confirm(short)), await statusOf(api, short)]).toEqual(['not_found', 'lapsed'])
    expect((await api.viewer.get(`/redemptions/${short.discounts[0].redemption_id}`)).body.status).toBe('lapsed')
  })

  test('a company’s own hold gives way to its retry, on all its codes, and only where it has to', async () => {
    const api = await startApi(engine)
    await api.create({ combinable: true })
    await api.create({ discount_code: 'SCARCE', ...fixed(10), discount_number_cap: 1, combinable: true })
    await api.create({ discount_code: 'OTHER' })
    const [declined, unrelated] = [
      await hold(api, { codes: ['INTRO50', 'SCARCE'] }),
      await hold(api, { codes: ['OTHER'] }),
    ]
    expect([await offOf(api.preview({ codes })), await statusOf(api, declined)]).toEqual([500, 'held'])
    expect([await offOf(api.order({ codes, confirm_total: 1 })), await statusOf(api, declined)]).toEqual([
      'total_mismatch',
      'held',
    ])
    const retry = await hold(api)
    expect([await statusOf(api, declined), await statusOf(api, unrelated), retry.status]).toEqual([
      'lapsed',
      'held',
      'held',
    ])
    expect(await offOf(api.confirm(declined))).toBe('company_limit_reached')
    expect(await offOf(api.order({ company_id: 'B', codes: ['SCARCE'] }))).toBe(10)
  })

  test('a held renewal takes a period, and gives up the last one to a retry', async () => {
    const api = await startApi(engine)
    await api.create(lasting(3, 'invoices'))
    await api.order({ codes })
    const renew = () => hold(api, { codes: [] })
    const held = [await renew(), await renew(), await renew()]
    const outcomes = []
    for (const order of held) outcomes.push([order.total, await statusOf(api, order), await offOf(api.confirm(order))])
    expect(outcomes).toEqual([
      [500, 'lapsed', 'total_mismatch'],
      [500, 'held', 500],
      [500, 'held', 500],
    ])
    expect(await offOf(api.order())).toBe(0)
  })

  test.each([{ codes }, { codes: [], discount: { discount_amount_type: 'fixed', discount_value: 500 } }])(
    'a late confirm of %j succeeds while there is room, under the same ids',
    async (change) => {
      const api = await startApi(engine)
      await api.create()
      const held = await hold(api, { ...change, order_id: 'o1' })
      api.wait(3600)
      expect((await api.confirm(held)).body).toEqual({ ...held, status: 'applied', hold_until: null })
      expect((await hold(api, { ...change, order_id: 'o1' })).status).toBe('applied')
      const {
        body: [redemption],
      } = await api.viewer.get('/redemptions')
      expect(await api.read({ id: redemption.code_id })).toMatchObject({ usage_count: 1, given_amount: 500 })
    },
  )

  test('a confirm whose clock is behind cannot take a place that was given away', async () => {
    const api = await startApi(engine)
    await api.create({ budget_amount: 500 })
    const held = await hold(api)
    api.wait(60)
    expect(await offOf(api.order({ codes, company_id: 'B' }))).toBe(500)
    api.wait(-5)
    expect(await offOf(api.confirm(held))).toBe('budget_spent')
  })
})
