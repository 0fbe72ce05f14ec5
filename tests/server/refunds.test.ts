import { describe, expect, test } from 'vitest'
import { fixed, lasting, percent, terms } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'
import { moveTo, readOrder, redemptionOn, refund, refusalOf, reportOf, stored } from './support/corrections'
import { csvRows } from './support/recount'
import { subscribe } from './support/webhooks'

const LINES = [
  { id: 'seats', plan: 'pro', amount: 600 },
  { id: 'sms', amount: 400 },
]

const amountsOf = async (sent) => {
  const { amount, discount_amount, total } = await stored(sent)
  return [amount, discount_amount, total]
}

describe.each(ENGINES)('refunds on %s', (engine) => {
  async function withOrder(code, order) {
    const api = await startApi(engine)
    const made = await api.create(code)
    return { api, code: made, order: await stored(api.order({ codes: ['INTRO50'], order_id: 'INV-1', ...order })) }
  }

  test('a refund takes back its share of the discount, and leaves the order’s own amounts', async () => {
    const { api, order } = await withOrder()
    const other = await stored(api.order({ company_id: 'B', codes: ['INTRO50'] }))
    const made = await stored(refund(api, order, { refund_id: 'CN-1', amount: 400 }))
    expect(made).toEqual({
      refund_id: 'CN-1',
      order_id: 'INV-1',
      date: '2030-06-15',
      amount: 400,
      discount_amount: 200,
      total: 200,
      lines: [{ id: null, amount: 400, discount_amount: 200 }],
      discounts: [{ redemption_id: 1, discount_code: 'INTRO50', discount_amount: 200 }],
      created_at: '2030-06-15T06:00:00.000Z',
    })
    expect(await readOrder(api, order)).toEqual({ ...order, refunds: [made] })
    expect((await api.viewer.get('/orders')).body).toEqual([other, { ...order, refunds: [made] }])
    expect((await api.viewer.get(`/orders/${order.id}/breakdown`)).body.refunds).toEqual([made])
  })

  test('a line gives back its own discount', async () => {
    const { api, order } = await withOrder({ plans: ['pro'] }, { lines: LINES })
    expect(await amountsOf(refund(api, order, { lines: [{ id: 'sms', amount: 400 }] }))).toEqual([400, 0, 400])
    expect(await amountsOf(refund(api, order, { amount: 100 }))).toEqual([100, 50, 50])
    expect(await amountsOf(refund(api, order, { lines: [{ id: 'seats', amount: 500 }] }))).toEqual([500, 250, 250])
  })

  test('the parts sum exactly', async () => {
    const { api, order } = await withOrder(fixed(1), { amount: 3 })
    const third = () => amountsOf(refund(api, order, { amount: 1 }))
    expect([await third(), await third(), await third()]).toEqual([
      [1, 0.33, 0.67],
      [1, 0.34, 0.66],
      [1, 0.33, 0.67],
    ])
  })

  test('each code gets back what it took off the lines that are refunded', async () => {
    const api = await startApi(engine)
    const ofPlan = await api.create({ discount_code: 'PRO', ...fixed(100), plans: ['pro'], combinable: true })
    const ofAll = await api.create({ discount_code: 'TEN', ...percent(10), combinable: true })
    const order = await stored(api.order({ lines: LINES, codes: ['PRO', 'TEN'] }))
    const takenBack = async (id, amount) =>
      (await stored(refund(api, order, { lines: [{ id, amount }] }))).discounts.map((one) => one.discount_amount)
    expect(await takenBack('sms', 100)).toEqual([0, 10])
    expect(await takenBack('seats', 300)).toEqual([50, 25])
    expect([(await api.read(ofPlan)).given_amount, (await api.read(ofAll)).given_amount]).toEqual([50, 55])
    expect(await reportOf(api, 'by=plan')).toEqual([
      ['pro', 150, 0, 75, 75],
      [null, 40, 0, 10, 30],
    ])
  })

  test('a repeat gets the first answer, also after a void, and anything else with its id is refused', async () => {
    const { api, order } = await withOrder({}, { lines: LINES })
    const other = await stored(api.order({ company_id: 'B', lines: LINES }))
    const lines = [
      { id: 'seats', amount: 600 },
      { id: 'sms', amount: 400 },
    ]
    const first = await stored(refund(api, order, { refund_id: 7, lines }))
    const again = () => refund(api, order, { refund_id: '7', lines: lines.toReversed() })
    expect(await again()).toMatchObject({ status: 200, body: first })
    expect(await refusalOf(refund(api, order, { refund_id: 7, amount: 1000 }))).toEqual([409, 'refund_conflict'])
    expect(await refusalOf(refund(api, other, { refund_id: 7, lines }))).toEqual([409, 'refund_conflict'])
    await api.voidOrder(order)
    expect(await again()).toMatchObject({ status: 200, body: first })
    expect([(await readOrder(api, order)).refunds, (await readOrder(api, other)).refunds]).toEqual([[first], []])
  })

  test('bad input, too much, and an order that is not applied store nothing', async () => {
    const { api, code, order } = await withOrder({}, { lines: LINES })
    await stored(refund(api, order, { lines: [{ id: 'sms', amount: 300 }] }))
    const seat = { id: 'seats', amount: 1 }
    for (const [body, expected] of [
      [{}, [400, 'invalid', 'lines']],
      [{ amount: 0 }, [400, 'invalid', 'amount']],
      [{ amount: 0.001 }, [400, 'invalid', 'amount']],
      [{ amount: 1, lines: [seat] }, [400, 'invalid', 'amount']],
      [{ amount: 1, refund_id: '' }, [400, 'invalid', 'refund_id']],
      [{ amount: 1, reason: 'x' }, [400, 'invalid', 'reason']],
      [{ lines: [seat, seat] }, [400, 'invalid', 'lines.1.id']],
      [{ lines: [seat, { id: 'mail', amount: 1 }] }, [400, 'invalid', 'lines.1.id']],
      [{ amount: 700.01 }, [409, 'refund_too_large', 'amount']],
      [{ lines: [seat, { id: 'sms', amount: 100.01 }] }, [409, 'refund_too_large', 'lines.1.amount']],
    ])
      expect(await refusalOf(refund(api, order, body)), JSON.stringify(body)).toEqual(expected)
    expect((await refund(api, order, { amount: 701 })).body.errors.amount[0]).toMatch(/700.* is left to refund/)
    expect((await api.read(code)).given_amount).toBe(350)

    const held = await stored(api.order({ company_id: 'B', hold_seconds: 60 }))
    expect(await refusalOf(refund(api, held, { amount: 1 }))).toEqual([409, 'order_not_applied'])
    api.wait(61)
    expect(await refusalOf(refund(api, held, { amount: 1 }))).toEqual([409, 'order_not_applied'])
    await api.voidOrder(order)
    expect(await refusalOf(refund(api, order, { amount: 1 }))).toEqual([409, 'order_not_applied'])
    expect(await refusalOf(refund(api, { id: 99 }, { amount: 1 }))).toEqual([404, 'not_found'])
  })

  test('the use stays taken and the invoice spent, and the budget gets its share back', async () => {
    const { api, code, order } = await withOrder({ ...lasting(2, 'invoices'), budget_amount: 500 })
    const usedUp = async () => (await api.viewer.get('/discount-codes?state=used_up')).body.length
    expect([await offOf(api.order({ company_id: 'B', codes: ['INTRO50'] })), await usedUp()]).toEqual([
      'budget_spent',
      1,
    ])
    const promised = (await api.viewer.get('/reports/promised')).body
    await stored(refund(api, order, { amount: 1000 }))

    expect(await api.read(code)).toMatchObject({ usage_count: 1, given_amount: 0 })
    expect(await api.usage(code)).toMatchObject({ redemptions: 1, discount_amount: 0, order_amount: 0 })
    expect(await redemptionOn(api, order)).toMatchObject({ status: 'applied', invoices_left: 1, given_amount: 0 })
    expect((await api.viewer.get('/reports/promised')).body).toEqual(promised)
    expect(await usedUp()).toBe(0)
    expect(await offOf(api.order({ codes: ['INTRO50'] }))).toBe('company_limit_reached')
    expect(await offOf(api.order({ company_id: 'B', codes: ['INTRO50'] }))).toBe(500)
  })

  test('a credit for the old plan leaves its part of the cap to the new one', async () => {
    const { api, order } = await withOrder({ ...percent(50, 400), ...lasting(3, 'invoices') })
    expect(await offOf(api.preview({ mid_cycle: true }))).toBe(0)
    await stored(refund(api, order, { amount: 250 }))
    expect(await offOf(api.order({ mid_cycle: true }))).toBe(100)
  })

  test('it counts on the day it is made, and a later void undoes only the rest', async () => {
    const api = await startApi(engine)
    await api.editor.post('/batches', { template: terms(), length: 10, count: 1 })
    const [code] = (await api.viewer.get('/discount-codes')).body
    const order = await stored(api.order({ codes: [code.discount_code], lines: [LINES[0]] }))
    moveTo(api, '2030-07-03')
    await stored(refund(api, order, { amount: 200 }))
    expect((await api.viewer.get('/batches')).body[0]).toMatchObject({ discount_amount: 200, order_amount: 400 })
    expect((await api.viewer.get('/overview')).body.given).toBe(200)
    const exported = async () => csvRows((await api.viewer.get('/orders/export.csv')).body)
    expect(await exported()).toMatchObject([{ discount_amount: '300', refunded_amount: '100', net_amount: '200' }])

    moveTo(api, '2030-08-09')
    await api.voidOrder(order)
    expect(await reportOf(api, 'by=month')).toEqual([
      ['2030-06', 300, 0, 0, 300],
      ['2030-07', 0, 0, 100, -100],
      ['2030-08', 0, 200, 0, -200],
    ])
    for (const [by, key] of Object.entries({ code: code.discount_code, batch: 1, company: 'A', plan: 'pro' })) {
      expect(await reportOf(api, `by=${by}&from=2030-07-01&to=2030-07-31`)).toEqual([[key, 0, 0, 100, -100]])
      expect(await reportOf(api, `by=${by}`)).toEqual([[key, 300, 200, 100, 0]])
    }
    expect((await api.viewer.get('/reports/discounts/export.csv?by=code')).body).toBe(
      `\ufeffcode,orders,amount,discount_amount,voided_amount,net_amount,name,refunded_amount\r\n${code.discount_code},1,600,300,200,0,Intro2025 New Clients,100\r\n`,
    )
    expect(await api.read(code)).toMatchObject({ usage_count: 0, given_amount: 0 })
    expect((await api.viewer.get('/batches')).body[0]).toMatchObject({ discount_amount: 0, order_amount: 0 })
    expect(await exported()).toMatchObject([{ status: 'voided', refunded_amount: '100', net_amount: '0' }])

    const behind = async (as, month) =>
      (await api.viewer.get(`/orders?in_report=${as}&from=2030-${month}-01&to=2030-${month}-30`)).body.length
    expect([await behind('refunded', '06'), await behind('refunded', '07'), await behind('either', '07')]).toEqual([
      0, 1, 1,
    ])
  })

  test('it never counts before its order does', async () => {
    const { api, order } = await withOrder({}, { date: '2030-07-01' })
    expect((await stored(refund(api, order, { amount: 400 }))).date).toBe('2030-07-01')
    expect(await reportOf(api, 'by=month')).toEqual([['2030-07', 500, 0, 200, 300]])
  })

  test('each has one event, in sequence, and one entry in Activity', async () => {
    const api = await startApi(engine)
    const codes = [
      await api.create({ discount_code: 'ONE', ...fixed(100), combinable: true }),
      await api.create({ discount_code: 'TWO', ...fixed(300), combinable: true }),
    ]
    const next = await subscribe(api, ['order.applied', 'order.refunded', 'order.voided'])
    const order = await stored(api.order({ order_id: 'INV-1', codes: ['ONE', 'TWO'] }))
    const first = await stored(api.editor.post(`/orders/${order.id}/refunds`, { refund_id: 'CN-1', amount: 100 }))
    await refund(api, order, { refund_id: 'CN-1', amount: 100 })
    const [, refunded] = await next()
    expect(refunded).toMatchObject({ type: 'order.refunded', sequence: 2 })
    expect(refunded.data).toEqual({ ...order, refunds: [first], refund: first })

    const entries = async (query) => (await api.viewer.get(`/audit?action=order_refunded${query}`)).body
    expect(await entries('')).toMatchObject([
      {
        actor: 'editor (API key)',
        subject: 'INV-1',
        changes: { refund_id: { new: 'CN-1' }, company_id: { new: 'A' }, amount: { new: 100 }, total: { new: 60 } },
      },
    ])
    for (const { id } of codes) expect(await entries(`&code_id=${id}`)).toHaveLength(1)

    await stored(refund(api, order, { amount: 5 }))
    await api.voidOrder(order)
    expect((await next()).map(({ type, sequence }) => `${type} ${sequence}`)).toEqual([
      'order.refunded 3',
      'order.voided 4',
    ])
  })
})
