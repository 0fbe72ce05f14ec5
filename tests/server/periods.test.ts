import { describe, expect, test } from 'vitest'
import { giveDiscount } from '../../server/checkout/redemptions'
import { fixed, lasting, percent } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'

const codes = ['INTRO50']

async function billed(api, orders) {
  const outcomes = []
  for (const order of orders) outcomes.push(await offOf(api.order(typeof order === 'string' ? { date: order } : order)))
  return outcomes
}

const redemptionOf = async (api, order) =>
  (await api.viewer.get(`/redemptions/${order.discounts[0].redemption_id}`)).body

describe.each(ENGINES)('periods on %s', (engine) => {
  test.each([
    [lasting(2, 'months'), [0, 500, 500, 0]],
    [lasting(2, 'invoices'), [0, 500, 500, 0]],
    [{}, [0, 500, 0, 0]],
  ])(
    'a free trial claims a code with %j, which starts with the first order that it reduces',
    async (change, expected) => {
      const api = await startApi(engine)
      await api.create({ ...change, discount_number_cap: 1, expiration_date: '2030-06-30' })
      expect(
        await billed(api, [
          { codes, amount: 0 },
          { codes, company_id: 'B' },
        ]),
      ).toEqual([0, 'code_exhausted'])
      api.wait(90 * 86_400)
      expect(await billed(api, [{ amount: 0 }, '2030-10-01', '2030-11-01', '2030-12-01'])).toEqual(expected)
    },
  )

  test.each([
    ['invoices', 500],
    ['months', 0],
  ])('a renewal on another plan spends nothing of 2 %s, and the next gets %d', async (unit, third) => {
    const api = await startApi(engine)
    await api.create({ ...lasting(2, unit), plans: ['pro'] })
    const on = (plan, date, more) => api.order({ date, lines: [{ plan, amount: 1000 }, { amount: 50 }], ...more })
    expect(await offOf(on('pro', '2031-01-01', { codes }))).toBe(500)
    expect((await on('basic', '2031-02-01')).body).toMatchObject({
      discount_amount: 0,
      skipped: [{ discount_code: 'INTRO50', reason: 'plan_not_allowed' }],
    })
    expect(await offOf(on('pro', '2031-03-01'))).toBe(third)
  })

  test('3 months from an order dated 1 January and sent on the 5th are three invoices', async () => {
    const api = await startApi(engine)
    api.now = new Date('2031-01-05T06:00:00Z')
    await api.create(lasting(3, 'months'))
    const dates = ['2031-02-01', '2031-03-01', '2031-04-01', '2030-12-01']
    expect(await billed(api, [{ codes, date: '2031-01-01' }, ...dates])).toEqual([500, 500, 500, 0, 0])
  })

  test.each([
    [percent(40), 1600],
    [percent(40, 1500), 1500],
    [fixed(300), 300],
  ])('%j for 4 months takes %d off an annual invoice of 12,000', async (change, off) => {
    const api = await startApi(engine)
    await api.create({ ...change, ...lasting(4, 'months') })
    expect(await offOf(api.order({ codes, amount: 12_000, period_months: 12 }))).toBe(off)
  })

  test('an annual invoice counts as one of 3 invoices, and gets the whole percentage', async () => {
    const api = await startApi(engine)
    await api.create({ ...percent(50), ...lasting(3, 'invoices') })
    const years = ['2031', '2032', '2033'].map((year) => ({ date: `${year}-02-01`, amount: 12_000, period_months: 12 }))
    expect(await billed(api, [{ codes, date: '2031-01-01' }, ...years])).toEqual([500, 6000, 6000, 0])
  })

  test('a longer invoice gets the months that are left, also after a short February', async () => {
    const api = await startApi(engine)
    await api.create({ ...percent(30), ...lasting(3, 'months') })
    expect(
      await billed(api, [
        { codes, date: '2031-01-31' },
        { date: '2031-02-28', period_months: 3 },
      ]),
    ).toEqual([300, 200])
  })

  test('a mid-cycle order gets the latest order’s percentage within what is left of the cap, and spends nothing', async () => {
    const api = await startApi(engine)
    await api.create({ ...percent(50, 600), ...lasting(2, 'invoices'), combinable: true })
    await api.create({ discount_code: 'FIXED', ...fixed(200), ...lasting(9, 'invoices'), combinable: true })
    const midCycle = (date, more) => ({ date, amount: 300, mid_cycle: true, ...more })
    const outcomes = await billed(api, [
      { date: '2031-01-01', codes: ['INTRO50', 'FIXED'] },
      ...['2031-01-10', '2031-01-11', '2031-01-12'].map((date) => midCycle(date)),
      '2031-02-01',
      midCycle('2031-02-10', { subscription_id: 'another' }),
      midCycle('2031-02-10', { company_id: 'B' }),
      midCycle('2031-02-10'),
      '2031-03-01',
      midCycle('2031-03-10'),
    ])
    expect(outcomes).toEqual([600, 150, 50, 0, 600, 0, 0, 150, 200, 0])
  })

  test('a mid-cycle order gets nothing once the months of a partly covered year are over', async () => {
    const api = await startApi(engine)
    await api.create({ ...percent(40), ...lasting(4, 'months') })
    const orders = ['2031-04-30', '2031-05-01'].map((date) => ({ date, mid_cycle: true }))
    expect(await billed(api, [{ codes, date: '2031-01-01', amount: 3000, period_months: 12 }, ...orders])).toEqual([
      400, 400, 0,
    ])
  })

  test('a void gives the invoice back, and the use only if no other live order has it', async () => {
    const api = await startApi(engine)
    const code = await api.create(lasting(2, 'invoices'))
    const [{ body: first }, { body: second }] = [await api.order({ codes }), await api.order()]
    const { body: only } = await api.order({ codes, company_id: 'B' })
    await api.voidOrder(first)
    expect(await redemptionOf(api, first)).toMatchObject({ status: 'applied', invoices_left: 1, given_amount: 500 })
    expect((await api.viewer.get(`/orders/${second.id}`)).body).toEqual(second)
    expect(await billed(api, [{ codes }, {}, {}])).toEqual(['company_limit_reached', 500, 0])

    await api.voidOrder(only)
    expect(await api.read(code)).toMatchObject({ usage_count: 1, given_amount: 1000 })
    expect(await billed(api, [{ company_id: 'B' }, { company_id: 'B', codes }])).toEqual([0, 500])
  })

  test('a cancel ends one company’s discount for good, and keeps its use and its history', async () => {
    const api = await startApi(engine)
    const code = await api.create(lasting(6, 'months'))
    const { body: order } = await api.order({ codes })
    await api.order({ codes, company_id: 'B' })
    expect(await redemptionOf(api, order)).toMatchObject({ is_running: true, months_left: 5, ends_on: '2030-12-15' })
    for (let repeat = 0; repeat < 2; repeat++)
      expect(await api.editor.post(`/redemptions/${order.discounts[0].redemption_id}/cancel`)).toMatchObject({
        status: 200,
        body: { status: 'cancelled', is_running: false, months_left: 0, given_amount: 500 },
      })
    expect(await billed(api, [{}, { mid_cycle: true }, { codes }, { company_id: 'B' }])).toEqual([
      0,
      0,
      'company_limit_reached',
      500,
    ])
    const { body: history } = await api.viewer.get(`/audit?code_id=${code.id}`)
    expect(history.map(({ action }) => action)).toEqual(['redemption_cancelled', 'first_redeemed', 'created'])
  })

  test('cancel_existing also ends a claim that is waiting, held or used up', async () => {
    const api = await startApi(engine)
    const code = await api.create(lasting(2, 'invoices'))
    await api.order({ codes, amount: 0 })
    const { body: held } = await api.order({ codes, company_id: 'B', hold_seconds: 60 })
    await api.order({ codes, company_id: 'C' })
    const { body: last } = await api.order({ company_id: 'C' })
    await api.edit(code, { status: 'Inactive', deactivation_mode: 'cancel_existing' })
    expect(await offOf(api.confirm(held))).toBe(500)
    await api.voidOrder(last)
    expect(await billed(api, [{}, { company_id: 'B' }, { company_id: 'C' }])).toEqual([0, 0, 0])
  })

  test('a discount given with no order takes its place, and waits for an order that reaches its minimum', async () => {
    const api = await startApi(engine)
    await api.create({ ...lasting(2, 'invoices'), discount_number_cap: 1, min_order_amount: 800 })
    const give = (companyId) =>
      giveDiscount(api.ctx(), { code: 'intro50', companyId, subscriptionId: null, isFirstOrder: false })
    const { id } = await give('A')
    await expect(give('B')).rejects.toMatchObject({ code: 'code_exhausted' })
    expect(await billed(api, [{ amount: 100 }, {}, { amount: 100 }, {}])).toEqual([0, 500, 50, 0])
    expect((await api.void({ id })).body).toMatchObject({ status: 'voided', order_id: '', amount: 0 })
    expect((await give('B')).status).toBe('applied')
  })

  test('the routes share one count, and an invoice that rounds to nothing still spends one on the simple routes', async () => {
    const api = await startApi(engine)
    await api.create({ ...percent(10), ...lasting(3, 'invoices') })
    const { body: redemption } = await api.redeem({ amount: 0.01 })
    expect((await api.invoice(redemption, { amount: 0.01 })).body).toEqual({
      discount_amount: 0,
      total: 0.01,
      reason: null,
    })
    expect(await billed(api, [{ amount: 0.01 }, {}])).toEqual([0, 100])
    expect((await api.invoice(redemption)).body.reason).toBe('ended')
  })

  test('months that an annual invoice has paid for are not left, until it is voided', async () => {
    const api = await startApi(engine)
    await api.create(lasting(14, 'months'))
    const { body: first } = await api.order({ codes: ['INTRO50'] })
    const { body: annual } = await api.order({ date: '2030-07-15', period_months: 12 })
    expect((await redemptionOf(api, first)).months_left).toBe(1)
    await api.voidOrder(annual)
    expect((await redemptionOf(api, first)).months_left).toBe(13)

    await api.voidOrder(first)
    const voids = (await api.viewer.get('/audit?action=order_voided')).body
    expect(voids.map(({ action }) => action)).toEqual(['redemption_voided', 'order_voided'])
  })
})
