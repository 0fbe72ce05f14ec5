import { describe, expect, test } from 'vitest'
import { fixed, lasting, percent } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'
import { moveTo, readOrder, redemptionOn, refund, refusalOf, reportOf, stored } from './support/corrections'
import { subscribe } from './support/webhooks'

describe.each(ENGINES)('reissues on %s', (engine) => {
  async function withOrder(code, order) {
    const api = await startApi(engine)
    const made = await api.create(code)
    const first = await stored(api.order({ codes: ['INTRO50'], order_id: 'INV-1', ...order }))
    const reissue = (old, change) => api.order({ replaces: old.order_id, ...change })
    return { api, code: made, first, reissue }
  }

  test('it voids the old order and keeps its discount, though the code is expired, inactive and full', async () => {
    const { api, code, first, reissue } = await withOrder({ discount_number_cap: 2, expiration_date: '2030-06-20' })
    const other = await stored(api.order({ company_id: 'B', codes: ['INTRO50'] }))
    await api.edit(code, { status: 'Inactive', deactivation_mode: 'cancel_existing' })
    moveTo(api, '2030-06-25')
    const next = await subscribe(api)

    const second = await stored(reissue(first, { order_id: 'INV-2', amount: 1200 }))
    expect(second).toMatchObject({ date: '2030-06-25', period_start: null, replaces: 'INV-1', total: 600 })
    expect(second.discounts).toEqual([{ redemption_id: 1, discount_code: 'INTRO50', discount_amount: 600 }])
    const voided = { ...first, status: 'voided', voided_on: '2030-06-25', replaced_by: 'INV-2' }
    expect([await readOrder(api, first), await readOrder(api, other)]).toEqual([voided, other])
    expect(await redemptionOn(api, second)).toMatchObject({
      status: 'applied',
      order_id: 'INV-2',
      given_amount: 600,
      invoices_used: 1,
    })
    expect(await api.read(code)).toMatchObject({ usage_count: 2, given_amount: 1100 })
    expect(await api.usage(code)).toMatchObject({ redemptions: 2, discount_amount: 1100, order_amount: 2200 })
    expect((await next()).map(({ type, data }) => [type, data])).toEqual([
      ['order.voided', voided],
      ['order.applied', second],
    ])
    expect((await api.viewer.get('/audit?page_size=1')).body).toMatchObject([
      { action: 'order_reissued', subject: 'INV-1', changes: { replaced_by: { new: 'INV-2' } } },
    ])
    const breakdown = async ({ id }) => (await api.viewer.get(`/orders/${id}/breakdown`)).body
    expect([(await breakdown(first)).replaced_by_id, (await breakdown(second)).replaces_id]).toEqual([
      second.id,
      first.id,
    ])
  })

  test('a preview gives its price and stores nothing', async () => {
    const { api, first } = await withOrder()
    expect((await api.preview({ replaces: 'INV-1', amount: 800 })).body).toMatchObject({
      replaces: 'INV-1',
      discounts: [{ redemption_id: 1, discount_amount: 400 }],
    })
    expect(await readOrder(api, first)).toEqual(first)
    expect(await refusalOf(api.preview({ replaces: 'INV-9' }))).toEqual([409, 'not_replaceable', 'replaces'])
  })

  test('if it fails, the old order stands', async () => {
    const { api, code, first, reissue } = await withOrder({ min_order_amount: 900 }, { subscription_id: 's1' })
    await stored(api.order({ company_id: 'B', order_id: 'OF-B' }))
    for (const [change, expected] of [
      [{ codes: ['NOPE'] }, [422, 'not_found']],
      [{ amount: 899 }, [422, 'below_minimum']],
      [{ confirm_total: 1 }, [409, 'total_mismatch']],
      [{ order_id: 'OF-B' }, [409, 'order_conflict']],
      [{ company_id: 'B' }, [409, 'not_replaceable', 'replaces']],
      [{ replaces: 'OF-B' }, [409, 'not_replaceable', 'replaces']],
      [{ replaces: '' }, [400, 'invalid', 'replaces']],
      [{ order_id: 'INV-1' }, [400, 'invalid', 'replaces']],
      [{ hold_seconds: 60 }, [400, 'invalid', 'hold_seconds']],
      [{ subscription_id: 's2' }, [400, 'invalid', 'subscription_id']],
      [{ mid_cycle: true }, [400, 'invalid', 'mid_cycle']],
    ])
      expect(await refusalOf(reissue(first, change)), JSON.stringify(change)).toEqual(expected)
    expect(await readOrder(api, first)).toEqual(first)
    expect(await api.read(code)).toMatchObject({ usage_count: 1, given_amount: 500 })

    await api.edit(code, { min_order_amount: 5000 })
    expect(await stored(reissue(first))).toMatchObject({ subscription_id: 's1', discount_amount: 500 })
  })

  test('a repeat is known, a reissue can be reissued, and its void gives the use back', async () => {
    const { api, code, first, reissue } = await withOrder()
    const second = await stored(reissue(first, { order_id: 'INV-2' }))
    expect(await reissue(first, { order_id: 'INV-2' })).toMatchObject({ status: 200, body: second })
    expect(await offOf(api.order({ order_id: 'INV-2' }))).toBe('order_conflict')
    expect(await offOf(api.order({ order_id: 'INV-1', codes: ['INTRO50'] }))).toBe('order_closed')
    expect((await reissue(first)).body.message).toBe('Order INV-1 was already replaced by INV-2.')

    const third = await stored(reissue(second, { amount: 600, codes: ['intro50'] }))
    expect(third.discounts).toEqual([{ redemption_id: 1, discount_code: 'INTRO50', discount_amount: 300 }])
    expect(await offOf(reissue(first, { order_id: 'INV-2' }))).toBe('order_closed')
    await api.voidOrder(first)
    expect(await api.read(code)).toMatchObject({ usage_count: 1, given_amount: 300 })
    await api.voidOrder(third)
    expect(await api.read(code)).toMatchObject({ usage_count: 0, given_amount: 0 })
    expect(await offOf(reissue(third))).toBe('not_replaceable')
  })

  test('both count on the day of the reissue, or on their own later date', async () => {
    const { api, first, reissue } = await withOrder()
    moveTo(api, '2030-07-10')
    const second = await stored(reissue(first, { date: '2030-06-15', amount: 800 }))
    expect(await reportOf(api, 'by=day')).toEqual([
      ['2030-06-15', 500, 0, 0, 500],
      ['2030-07-10', 400, 500, 0, -100],
    ])
    expect(await reportOf(api, 'by=company&to=2030-06-30')).toEqual([['A', 500, 0, 0, 500]])
    const listed = async (query) => (await api.viewer.get(`/orders?${query}`)).body.map(({ id }) => id)
    expect(await listed('in_report=given&from=2030-07-01')).toEqual([second.id])
    expect(await listed('in_report=given&to=2030-06-30')).toEqual([first.id])
    expect(await listed('to=2030-06-30')).toEqual([second.id, first.id])

    const third = await stored(reissue(second, { date: '2030-08-01' }))
    await stored(reissue(third, { date: '2030-09-01', amount: 200 }))
    expect(await reportOf(api, 'by=month')).toEqual([
      ['2030-06', 500, 0, 0, 500],
      ['2030-07', 400, 900, 0, -500],
      ['2030-08', 500, 500, 0, 0],
      ['2030-09', 100, 0, 0, 100],
    ])
  })

  test('of a partly refunded order, it voids only the rest', async () => {
    const { api, code, first, reissue } = await withOrder()
    await stored(refund(api, first, { amount: 400 }))
    expect(await stored(reissue(first, { amount: 600 }))).toMatchObject({ discount_amount: 300, refunds: [] })
    expect(await reportOf(api, 'by=code')).toEqual([['INTRO50', 800, 300, 200, 300]])
    expect((await api.read(code)).given_amount).toBe(300)
  })

  test.each(['months', 'invoices'])('each keeps its place among 3 %s, long after they have run out', async (unit) => {
    const { api, first, reissue } = await withOrder(lasting(3, unit), { subscription_id: 's1' })
    const renew = (date) => stored(api.order({ subscription_id: 's1', date }))
    // The renewals are raised a day early, so that only the count of months keeps the fourth from the discount.
    const orders = [first, await renew('2030-07-14'), await renew('2030-08-14')]
    const before = await redemptionOn(api, first)
    moveTo(api, '2030-09-14')
    for (const old of orders) expect(await offOf(reissue(old))).toBe(500)
    const fourth = await renew('2030-09-14')
    expect(fourth.discount_amount).toBe(0)

    moveTo(api, '2031-02-01')
    expect(await offOf(reissue(fourth))).toBe(0)
    const { body: live } = await api.viewer.get('/orders?status=applied&code_id=1')
    for (const old of live) expect(await offOf(reissue(old, { amount: 100 }))).toBe(50)
    const { starts_on, ends_on } = before
    expect(await redemptionOn(api, first)).toMatchObject({ starts_on, ends_on, invoices_used: 3, given_amount: 150 })
    expect((await api.viewer.get('/discount-codes/1/renewals')).body).toEqual({ orders: 2, discount_amount: 100 })
  })

  test('it does not start the months again, or move what is still promised', async () => {
    const { api, first, reissue } = await withOrder(lasting(3, 'months'))
    const renewal = await stored(api.order({ date: '2030-07-15' }))
    await api.voidOrder(first)
    moveTo(api, '2030-08-02')
    const promised = (await api.viewer.get('/reports/promised')).body
    await stored(reissue(renewal))
    expect(await redemptionOn(api, first)).toMatchObject({
      starts_on: '2030-06-15',
      ends_on: '2030-09-15',
      months_left: 1,
    })
    expect((await api.viewer.get('/reports/promised')).body).toEqual(promised)
    expect(promised.months).toEqual([{ key: '2030-08', invoices: 1, discount_amount: 500 }])
  })

  test('an annual invoice stays one, unless the period itself is corrected', async () => {
    const annual = { amount: 12_000, period_months: 12, period_start: '2030-07-01' }
    const { api, first, reissue } = await withOrder({ ...percent(40), ...lasting(4, 'months') }, annual)
    const second = await stored(reissue(first, { amount: 12_000 }))
    expect(second).toMatchObject({ period_start: '2030-07-01', period_months: 12, discount_amount: 1600 })
    expect(await offOf(reissue(second, { period_start: '2030-08-01', period_months: 1 }))).toBe(400)
    expect(await redemptionOn(api, first)).toMatchObject({ starts_on: '2030-08-01', months_left: 3 })
  })

  test('an invoice keeps a discount that was ended since, and the discount stays ended', async () => {
    const { api, first, reissue } = await withOrder(lasting(3, 'invoices'))
    await api.billing.post('/redemptions/1/cancel')
    expect(await offOf(reissue(first))).toBe(500)
    expect(await offOf(api.order())).toBe(0)
    expect((await redemptionOn(api, first)).status).toBe('cancelled')
  })

  test('a redemption passes on even if it takes nothing off, and is never spent twice', async () => {
    const lines = (plan, amount = 1000) => [{ plan, amount }]
    const { api, code, first, reissue } = await withOrder({ plans: ['pro'] }, { lines: lines('pro') })
    const second = await stored(reissue(first, { lines: lines('basic') }))
    expect(second).toMatchObject({
      discounts: [{ redemption_id: 1, discount_amount: 0 }],
      skipped: [{ reason: 'plan_not_allowed' }],
    })
    expect(await redemptionOn(api, first)).toMatchObject({ invoices_left: 1, starts_on: null, is_running: true })
    expect(await offOf(api.order({ lines: lines('pro', 600) }))).toBe(300)
    expect(await offOf(reissue(second, { lines: lines('pro') }))).toBe(0)
    expect(await api.read(code)).toMatchObject({ usage_count: 1, given_amount: 300 })
  })

  test('a renewal gives its invoice back if its reissue gets nothing, and gets one that it had missed', async () => {
    const on = (plan) => ({ lines: [{ plan, amount: 1000 }] })
    const { api, first, reissue } = await withOrder({ plans: ['pro'], ...lasting(2, 'invoices') }, on('pro'))
    const missed = await stored(reissue(await stored(api.order(on('pro'))), on('basic')))
    expect([missed.discounts, (await redemptionOn(api, first)).invoices_left]).toEqual([[], 1])
    expect(await offOf(reissue(missed, on('pro')))).toBe(500)
    expect(await redemptionOn(api, first)).toMatchObject({ invoices_left: 0, given_amount: 1000, order_id: 'INV-1' })
  })

  test('a new code is held to its usual rules, and a later discount does not push the old one out', async () => {
    const { api, first, reissue } = await withOrder({ ...percent(10), combinable: true })
    await api.create({ discount_code: 'EXTRA', ...fixed(100), combinable: true })
    await api.create({ discount_code: 'OFF', combinable: true, status: 'Inactive' })
    await api.create({ discount_code: 'ALONE' })
    await api.create({ discount_code: 'GIFT', ...percent(90) })
    expect(await offOf(reissue(first, { codes: ['OFF'] }))).toBe('inactive')
    expect(await offOf(reissue(first, { codes: ['ALONE'] }))).toBe('not_combinable')
    await stored(api.editor.post('/companies/discounts', { company_id: 'A', discount_code: 'GIFT' }))
    expect(await stored(reissue(first, { codes: ['INTRO50', 'EXTRA'] }))).toMatchObject({
      discount_amount: 190,
      skipped: [{ discount_code: 'GIFT', reason: 'not_combinable' }],
    })
  })

  test('a discount with no code is taken over when it is sent again, also after its end time', async () => {
    const api = await startApi(engine)
    const discount = { ...percent(20), recurring: true, end_time: '2030-06-15T07:00:00Z' }
    await stored(api.order({ order_id: 'INV-1', discount }))
    expect(await offOf(api.order({ replaces: 'INV-1', discount: percent(30) }))).toBe('not_combinable')
    api.wait(7200)
    expect(await offOf(api.order({ replaces: 'INV-1', discount }))).toBe(200)
    expect((await api.viewer.get('/discount-codes?source=api')).body).toMatchObject([
      { usage_count: 1, given_amount: 200 },
    ])
  })

  test('an order and its mid-cycle ones go on sharing the cap', async () => {
    const { api, first, reissue } = await withOrder({ ...percent(50, 700), ...lasting(2, 'invoices') })
    const upgrade = await stored(api.order({ mid_cycle: true, amount: 200, date: '2030-06-20' }))
    moveTo(api, '2030-08-01')
    const larger = await stored(reissue(upgrade, { amount: 900 }))
    expect(larger).toMatchObject({ mid_cycle: true, discount_amount: 200 })
    expect(await refusalOf(reissue(larger, { codes: ['OTHER'] }))).toEqual([400, 'invalid', 'codes'])
    expect(await offOf(reissue(first, { amount: 5000 }))).toBe(500)
    expect(await offOf(reissue(larger, { amount: 100 }))).toBe(50)
    expect(await offOf(api.order({ mid_cycle: true, date: '2030-06-25' }))).toBe(150)
    expect(await redemptionOn(api, first)).toMatchObject({ invoices_left: 1, given_amount: 700 })
  })

  test('a live hold passes its place to a hold or to an applied order, and a lapsed one has none', async () => {
    const { api, code, first, reissue } = await withOrder({ discount_number_cap: 1 }, { hold_seconds: 60 })
    await api.edit(code, { status: 'Inactive' })
    const second = await stored(reissue(first, { amount: 800, hold_seconds: 600 }))
    expect(await offOf(api.confirm(first))).toBe('order_closed')
    expect(await api.usage(code)).toMatchObject({ redemptions: 0, holds: 1, held_amount: 400 })
    api.wait(100)
    await stored(reissue(second, { amount: 600 }))
    expect(await api.usage(code)).toMatchObject({ redemptions: 1, holds: 0, discount_amount: 300 })
    expect(await api.read(code)).toMatchObject({ usage_count: 1, is_held: false })
    expect(await reportOf(api, 'by=month')).toEqual([['2030-06', 300, 0, 0, 300]])

    const lapsing = await stored(api.order({ hold_seconds: 60 }))
    api.wait(60)
    expect(await offOf(reissue(lapsing))).toBe('not_replaceable')
  })

  test('a reissued hold that is confirmed late is still that reissue', async () => {
    const { api, first, reissue } = await withOrder({ ...lasting(2, 'months'), combinable: true }, { hold_seconds: 60 })
    await api.create({ discount_code: 'EXTRA', ...fixed(100), combinable: true })
    const second = await stored(reissue(first, { codes: ['EXTRA'], date: '2030-06-18', hold_seconds: 60 }))
    api.wait(100)
    expect((await api.confirm(second)).body).toEqual({ ...second, status: 'applied', hold_until: null })
    expect(await redemptionOn(api, second, 1)).toMatchObject({ discount_code: 'INTRO50', starts_on: '2030-06-15' })
  })

  test('a code whose budget stays spent sends no second alert', async () => {
    const { api, first, reissue } = await withOrder({ budget_amount: 500 })
    const next = await subscribe(api, ['code.used_up', 'code.nearly_used_up'])
    await stored(reissue(first))
    expect(await next()).toEqual([])
  })

  test('an order that came by the redemptions route can be reissued', async () => {
    const api = await startApi(engine)
    await api.create(lasting(2, 'invoices'))
    const redemption = await stored(api.redeem({ order_id: 'INV-1' }))
    await stored(api.order({ replaces: 'INV-1', order_id: 'INV-2', amount: 400 }))
    expect(await offOf(api.redeem({ order_id: 'INV-1' }))).toBe('order_closed')
    expect(await offOf(api.invoice(redemption))).toBe(500)
    expect((await api.void(redemption)).body).toMatchObject({
      status: 'voided',
      order_id: 'INV-2',
      discount_amount: 200,
    })
  })
})
