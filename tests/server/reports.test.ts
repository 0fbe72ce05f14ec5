import { describe, expect, test } from 'vitest'
import { applyHold } from '../../server/checkout/ledger'
import { lockCodesOf, lockOrder } from '../../server/checkout/settleOrder'
import { tally, times, totalOf } from '../support/client'
import { fixed, lasting, percent, terms } from '../support/codes'
import { ENGINES, startApi } from './support/api'
import { expectReportsToMatchRecount } from './support/recount'

const DAY = 86_400

const report = async (api, query) =>
  (await api.viewer.get(`/reports/discounts?${query}`)).body.map((row) => [
    row.key,
    row.orders,
    row.amount,
    row.discount_amount,
    row.voided_amount,
    row.net_amount,
  ])

describe.each(ENGINES)('on %s', (engine) => {
  test('an order with two codes and three plans, voided in the next month', async () => {
    const api = await startApi(engine)
    await api.create({ discount_code: 'PRO', ...fixed(100), plans: ['pro'], combinable: true })
    await api.create({ discount_code: 'TEN', ...percent(10), plans: ['pro', 'sms'], combinable: true })
    await api.create()
    const lines = [
      { plan: 'pro', amount: 1000 },
      { plan: 'sms', amount: 200 },
      { plan: 'other', amount: 50 },
    ]
    const { body: order } = await api.order({ lines, codes: ['PRO', 'TEN'] })
    await api.order({ company_id: '=B', codes: ['INTRO50'], date: '2030-05-31' })
    await api.order({ company_id: 'held', codes: ['INTRO50'], hold_seconds: 60 })
    await api.order({ company_id: 'no discount' })
    const june = 'from=2030-06-01&to=2030-06-30'
    api.wait(20 * DAY)
    await api.voidOrder(order)
    await api.voidOrder(order)

    expect(await report(api, 'by=month')).toEqual([
      ['2030-05', 1, 1000, 500, 0, 500],
      ['2030-06', 1, 1250, 210, 0, 210],
      ['2030-07', 0, 0, 0, 210, -210],
    ])
    expect(await report(api, 'by=day&from=2030-07-05&to=9999-12-31')).toEqual([['2030-07-05', 0, 0, 0, 210, -210]])
    expect(await report(api, `by=code&${june}`)).toEqual([
      ['TEN', 1, 1250, 110, 0, 110],
      ['PRO', 1, 1250, 100, 0, 100],
    ])
    expect(await report(api, `by=plan&${june}`)).toEqual([
      ['pro', 1, 1000, 190, 0, 190],
      ['sms', 1, 200, 20, 0, 20],
    ])
    expect(await report(api, 'by=batch')).toEqual([[null, 2, 2250, 710, 210, 500]])
    expect(await report(api, 'by=company&page=2&page_size=1')).toEqual([['A', 1, 1250, 210, 210, 0]])
    expect(totalOf(await api.viewer.get('/reports/discounts?by=code&page=9'))).toBe(3)
    expect((await api.viewer.get('/reports/discounts/export.csv?by=company&to=2030-05-31')).body).toBe(
      "\ufeffcompany,orders,amount,discount_amount,voided_amount,net_amount,refunded_amount,company_name\r\n'=B,1,1000,500,0,500,0,\r\n",
    )

    for (const [query, field] of [
      ['by=week', 'by'],
      ['form=2030-01-01', 'form'],
      ['from=2030-02-30', 'from'],
      ['from=2030-02-02&to=2030-02-01', 'to'],
    ])
      for (const path of ['/reports/discounts', '/reports/discounts/export.csv']) {
        const { status, body } = await api.viewer.get(`${path}?${query}`)
        expect([status, Object.keys(body.errors)]).toEqual([400, [field]])
      }
  })

  test('a batch counts its redeemed codes, and an order with two of them once', async () => {
    const api = await startApi(engine)
    const template = terms({ ...fixed(100), combinable: true, ...lasting(3, 'invoices') })
    for (const count of [4, 1]) await api.editor.post('/batches', { template, length: 10, count })
    const codes = (await api.viewer.get('/discount-codes?batch_id=1')).body.map((code) => code.discount_code)
    await api.order({ codes: codes.slice(0, 2) })
    await api.order()
    await api.voidOrder((await api.order({ company_id: 'B', codes: [codes[2]] })).body)
    await api.order({ company_id: 'C', codes: [codes[3]], hold_seconds: 60 })
    expect((await api.viewer.get('/batches')).body).toMatchObject([
      { id: 2, redeemed_count: 0, discount_amount: 0, order_amount: 0 },
      { id: 1, redeemed_count: 2, discount_amount: 400, order_amount: 2000 },
    ])
  })

  test('still promised is invoices left times the latest discount', async () => {
    const api = await startApi(engine)
    await api.create({ discount_code: 'THREE', ...percent(10), ...lasting(3, 'invoices') })
    await api.create({ discount_code: 'MONTHS', ...fixed(7), ...lasting(3, 'months') })
    await api.order({ codes: ['THREE'], date: '2030-05-10' })
    await api.order({ amount: 2000, date: '2030-06-10' })
    await api.voidOrder((await api.order({ amount: 9000 })).body)
    await api.order({ company_id: 'yearly', codes: ['THREE'], period_months: 12 })
    await api.order({ company_id: 'overdue', codes: ['MONTHS'], date: '2030-04-30' })
    await api.order({ company_id: 'over', codes: ['MONTHS'], date: '2030-01-01' })
    await api.order({ company_id: 'open', discount: { ...fixed(30), recurring: true }, period_months: 3 })
    await api.order({ company_id: 'trial', codes: ['THREE'], amount: 0 })
    await api.order({ company_id: 'held', codes: ['THREE'], hold_seconds: 60 })
    const { body: ended } = await api.order({ company_id: 'ended', codes: ['THREE'] })
    await api.billing.post(`/redemptions/${ended.discounts[0].redemption_id}/cancel`)

    expect((await api.viewer.get('/reports/promised')).body).toEqual({
      discounts: 3,
      discount_amount: 414,
      months: [
        { key: '2030-06', invoices: 1, discount_amount: 7 },
        { key: '2030-07', invoices: 2, discount_amount: 207 },
        { key: '2031-06', invoices: 1, discount_amount: 100 },
      ],
      later_amount: 100,
      open_ended: { discounts: 1, monthly_amount: 10 },
      not_started: { discounts: 1 },
    })
  })

  test('activity is filtered by person, action and the business’s day', async () => {
    const api = await startApi(engine)
    api.now = new Date('2030-06-20T17:59:59.999Z')
    const code = await api.create({ discount_code: 'LATE' })
    api.now = new Date('2030-06-20T18:00:00Z')
    await api.admin.post('/discount-codes', terms({ discount_code: 'EARLY' }))
    await api.edit(code, { name: 'Renamed' })
    const found = async (query) =>
      (await api.viewer.get(`/audit?${query}`)).body.map(({ action, subject }) => `${action} ${subject}`)

    expect(await found('to=2030-06-20')).toEqual(['created LATE'])
    expect(await found('from=2030-06-21&to=9999-12-31')).toEqual(['updated LATE', 'created EARLY'])
    expect(await found('actor=editor (API key)&action=created')).toEqual(['created LATE'])
    expect(await found('action=key_created')).toEqual([])
    expect((await api.viewer.get('/audit?action=eaten')).status).toBe(400)
    expect((await api.viewer.get('/audit/actors')).body).toEqual(['admin (API key)', 'editor (API key)'])
    expect((await api.admin.get('/audit/actors')).body).toContain('test')
  })
})

describe.runIf(ENGINES.includes('postgres'))('on postgres', () => {
  test('a checkout that has not committed holds up none of another code, and none is lost', async () => {
    const api = await startApi('postgres')
    await times(4, (index) => api.create({ discount_code: `CODE${index}` }))
    const { body: hold } = await api.order({ codes: ['CODE0'], hold_seconds: 60 })
    await api.db.write(async (tx) => {
      const ctx = api.ctx()
      const { record, codes } = await lockCodesOf(ctx, tx, await lockOrder(ctx, tx, hold.id))
      await applyHold(ctx, tx, record, codes)
      const replies = await times(24, (index) =>
        api.order({ company_id: `C${index}`, codes: [`CODE${1 + (index % 3)}`] }),
      )
      expect(tally(replies)).toEqual({ 201: 24 })
    })
    expect(await expectReportsToMatchRecount(api.db, api.viewer)).toBe(1_250_000)
  })
})
