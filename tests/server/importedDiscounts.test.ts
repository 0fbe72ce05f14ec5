import { describe, expect, test } from 'vitest'
import { totalOf } from '../support/client'
import { fixed, lasting, terms } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'

const DEAL = { discount_amount_type: 'percentage', discount_value: 10, recurring: true }

const row = (change) => ({ company_id: 'A', ...(!change?.discount && { discount_code: 'intro50' }), ...change })
const bring = (api, ...rows) => api.editor.post('/companies/discounts/import', { discounts: rows.map(row) })
const counts = async (reply) => Object.values((await reply).body)
const discountsOf = async (api, company = 'A') =>
  (await api.viewer.get(`/companies/discounts?company_id=${company}`)).body

/** What comes off each of these invoices of 1000 in turn. */
async function bill(api, ...orders) {
  const off = []
  for (const order of orders) off.push(await offOf(api.order(typeof order === 'string' ? { date: order } : order)))
  return off
}

describe.each(ENGINES)('importing running discounts on %s', (engine) => {
  test('one runs for the invoices that are left, with its code’s plans and cap, whatever became of the code', async () => {
    const api = await startApi(engine)
    const code = await api.create({
      ...lasting(6, 'invoices'),
      ...{ plans: ['pro'], discount_amount_cap: 300, min_order_amount: 5000 },
      ...{ status: 'Inactive', expiration_date: '2030-06-15', companies: ['OTHER'] },
    })
    api.wait(86_400)
    expect(await bring(api, { invoices_left: 2, given_amount: 1200.5, subscription_id: 'one' })).toMatchObject({
      status: 201,
      body: { count: 1, skipped_count: 0 },
    })
    expect(await discountsOf(api)).toMatchObject([
      {
        code_id: code.id,
        is_imported: true,
        is_running: true,
        invoices_used: 4,
        invoices_left: 2,
        given_amount: 1200.5,
      },
    ])
    const pro = { subscription_id: 'one', lines: [{ plan: 'pro', amount: 1000 }] }
    const others = [{ ...pro, company_id: 'B' }, { ...pro, subscription_id: 'two' }, { subscription_id: 'one' }]
    const inArrears = { ...pro, period_start: '2030-05-01' }
    expect(await bill(api, ...others, inArrears, pro, pro)).toEqual([0, 0, 0, 300, 300, 0])
    expect(await discountsOf(api)).toMatchObject([{ is_running: false, invoices_left: 0, given_amount: 1800.5 }])
  })

  test('one in months ends on exactly the day that was given, also after a void', async () => {
    const api = await startApi(engine)
    await api.create(lasting(6, 'months'))
    // No day of February is six months before this one.
    await bring(api, ...['A', 'B', 'C'].map((company_id) => ({ company_id, ends_on: '2030-08-31' })))
    await api.voidOrder((await api.order()).body)
    expect(await discountsOf(api)).toMatchObject([{ ends_on: '2030-08-31', months_left: 3, invoices_left: null }])
    expect(await bill(api, '2030-07-30', '2030-06-30', '2030-08-30', '2030-08-31')).toEqual([500, 500, 500, 0])
    expect(await bill(api, { company_id: 'B', date: '2030-06-30', period_months: 12, amount: 12_000 })).toEqual([1000])
    expect((await api.viewer.get('/companies?discount=running')).body).toHaveLength(3)
  })

  test('with neither measure, all of it is left', async () => {
    const api = await startApi(engine)
    await api.create(lasting(2, 'months'))
    await api.create({ discount_code: 'ONCE' })
    await bring(api, {}, { company_id: 'B', discount_code: 'ONCE' })
    expect(await bill(api, '2030-07-01', '2030-08-01', '2030-09-01')).toEqual([500, 500, 0])
    expect(await bill(api, { company_id: 'B' }, { company_id: 'B' })).toEqual([500, 0])
  })

  test.each([
    ['one invoice', {}],
    ['invoices', lasting(3, 'invoices')],
    ['months', lasting(3, 'months')],
  ])('a past use of a code for %s gives nothing, and stays taken', async (_length, length) => {
    const api = await startApi(engine)
    await api.create(length)
    await bring(api, { invoices_left: 0 })
    const [past] = await discountsOf(api)
    expect(past).toMatchObject({ status: 'applied', is_running: false, invoices_left: 0 })
    expect(await bill(api, {}, '2030-01-01', { codes: ['INTRO50'] })).toEqual([0, 0, 'company_limit_reached'])
    expect(await offOf(api.invoice(past))).toBe(0)
  })

  test('terms of its own take what is left in either measure, and make no code that is listed', async () => {
    const api = await startApi(engine)
    await bring(
      api,
      { discount: { ...DEAL, cycle_limit: 12 }, invoices_left: 1, given_amount: 70 },
      { company_id: 'B', discount: DEAL, invoices_left: 2 },
      { company_id: 'C', discount: DEAL, ends_on: '2030-08-01' },
      { company_id: 'D', discount: { ...DEAL, end_time: '2030-01-01T00:00:00Z' } },
      { company_id: 'E', discount: DEAL },
    )
    const billed = []
    for (const company_id of 'ABCDE')
      billed.push(await bill(api, ...['06', '07', '08'].map((month) => ({ company_id, date: `2030-${month}-20` }))))
    expect(billed).toEqual([
      [100, 0, 0],
      [100, 100, 0],
      [100, 100, 0],
      [0, 0, 0],
      [100, 100, 100],
    ])
    expect(await bill(api, { company_id: 'B', date: '2030-07-25', mid_cycle: true })).toEqual([100])
    expect(await api.read({ id: (await discountsOf(api))[0].code_id })).toMatchObject({
      source: 'api',
      usage_count: 1,
      given_amount: 170,
    })
    expect([
      totalOf(await api.viewer.get('/discount-codes?page=1')),
      totalOf(await api.viewer.get('/discount-codes?source=api&page=1')),
    ]).toEqual([0, 5])
  })

  test('each row takes a use, also past the cap, and caps hold afterwards', async () => {
    const api = await startApi(engine)
    const code = await api.create({ discount_number_cap: 2, single_use_cap: 3 })
    await api.order({ codes: ['INTRO50'] })
    await bring(
      api,
      { invoices_left: 0 },
      { invoices_left: 0, subscription_id: 'two' },
      { company_id: 'B' },
      { company_id: 7 },
    )
    expect(await api.read(code)).toMatchObject({ usage_count: 3, discount_number_cap: 2 })
    expect(totalOf(await api.viewer.get(`/redemptions?code_id=${code.id}`))).toBe(5)
    expect(totalOf(await api.viewer.get('/discount-codes?state=used_up&page=1'))).toBe(1)
    expect(await bill(api, { codes: ['INTRO50'] }, { company_id: 'C', codes: ['INTRO50'] })).toEqual([
      'company_limit_reached',
      'code_exhausted',
    ])
    expect((await api.edit(code, { name: 'Renamed' })).status).toBe(200)
  })

  test('hundreds of a batch’s codes are used up at once, and count against its limit', async () => {
    const api = await startApi(engine)
    await api.editor.post('/batches', {
      template: terms({ discount_number_cap: 1 }),
      length: 10,
      count: 301,
      company_limit: 1,
    })
    const [free, ...codes] = (await api.viewer.get('/discount-codes')).body
    await bring(
      api,
      ...codes.map(({ discount_code }, index) => ({
        company_id: index,
        discount_code,
        invoices_left: 0,
        given_amount: 5,
      })),
    )
    expect(totalOf(await api.viewer.get('/discount-codes?state=used_up&page=1'))).toBe(300)
    expect(await api.read(codes[0])).toMatchObject({ usage_count: 1, is_used: true, given_amount: 5 })
    expect(await api.read(free)).toMatchObject({ usage_count: 0, is_used: false })
    expect(await bill(api, { company_id: 299, codes: [free.discount_code] })).toEqual(['batch_limit_reached'])
  })

  test('what was given counts against the budget, is in no report, and comes back with a void', async () => {
    const api = await startApi(engine)
    const code = await api.create({ ...fixed(300), budget_amount: 1000 })
    await bring(api, { invoices_left: 0, given_amount: 700.01 })
    const next = { company_id: 'B', codes: ['INTRO50'] }
    expect(await bill(api, next)).toEqual(['budget_spent'])
    expect((await api.viewer.get('/reports/discounts?by=code')).body).toEqual([])
    expect(await api.usage(code)).toMatchObject({ redemptions: 1, discount_amount: 0 })
    expect((await api.viewer.get('/overview')).body.given).toBe(0)

    await api.void((await discountsOf(api))[0])
    expect(await api.read(code)).toMatchObject({ usage_count: 0, given_amount: 0 })
    expect([(await discountsOf(api))[0].given_amount, ...(await bill(api, next))]).toEqual([0, 300])
  })

  test('a row that was imported before is skipped, also if less is left of it by now', async () => {
    const api = await startApi(engine)
    const code = await api.create(lasting(6, 'invoices'))
    const rows = [{ company_id: 42, invoices_left: 3, given_amount: 10 }, { discount: DEAL }]
    expect(await counts(bring(api, ...rows, rows[0]))).toEqual([2, 1])
    await api.order({ company_id: 42 })
    expect(await counts(bring(api, ...rows.toReversed()))).toEqual([0, 2])
    expect(
      await counts(bring(api, { company_id: '42', invoices_left: 2 }, { discount: DEAL, given_amount: 5 })),
    ).toEqual([0, 2])
    expect(await api.read(code)).toMatchObject({ usage_count: 1, given_amount: 510 })

    const others = [
      { company_id: 42, invoices_left: 0 },
      { company_id: 42, subscription_id: 'two' },
      { discount: { ...DEAL, discount_value: 11 } },
    ]
    expect(await counts(bring(api, ...others, ...rows))).toEqual([3, 2])
    expect((await api.viewer.get('/audit?action=discounts_imported')).body.map(({ subject }) => subject)).toEqual([
      '3 discounts',
      '2 discounts',
    ])
  })

  test('a voided row stays skipped, and its correction is imported', async () => {
    const api = await startApi(engine)
    await api.create(lasting(6, 'invoices'))
    await bring(api, { invoices_left: 5 })
    await api.void((await discountsOf(api))[0])
    expect([await counts(bring(api, { invoices_left: 5 })), await counts(bring(api, { invoices_left: 1 }))]).toEqual([
      [0, 1],
      [1, 0],
    ])
    expect(await bill(api, {}, {})).toEqual([500, 0])
  })

  test('the same import sent twice at once is stored once', async () => {
    const api = await startApi(engine)
    await api.create()
    const replies = await Promise.all([counts(bring(api, {})), counts(bring(api, {}))])
    expect(replies.sort()).toEqual([
      [0, 1],
      [1, 0],
    ])
  })

  test('each bad row is named with its field, by the preview too, and nothing is stored', async () => {
    const api = await startApi(engine)
    await api.create(lasting(3, 'invoices'))
    await api.create({ discount_code: 'MONTHS', ...lasting(3, 'months') })
    const bad = [
      ['company_id', { company_id: '' }],
      ['discount_code', { discount_code: 'NOPE' }],
      ['discount_code', { discount_code: null }],
      ['discount', { discount_code: 'INTRO50', discount: DEAL }],
      ['discount.discount_value', { discount: { ...DEAL, discount_value: 101 } }],
      ['invoices_left', { invoices_left: 4 }],
      ['invoices_left', { invoices_left: -1 }],
      ['invoices_left', { discount_code: 'MONTHS', invoices_left: 2 }],
      ['ends_on', { ends_on: '2030-07-01' }],
      ['ends_on', { discount_code: 'MONTHS', ends_on: '2031-07-01' }],
      ['ends_on', { discount_code: 'MONTHS', ends_on: '2030-06-31' }],
      ['ends_on', { discount: DEAL, ends_on: '2030-07-01', invoices_left: 1 }],
      ['given_amount', { given_amount: 0.001 }],
      ['months_left', { months_left: 1 }],
    ]
    const discounts = [...bad.map(([, change]) => row(change)), 'text', row({ company_name: 'Good' })]
    const fields = [...bad.map(([field]) => field), '']

    const { status, body } = await api.editor.post('/companies/discounts/import', { discounts })
    expect([status, Object.keys(body.errors)]).toEqual([
      400,
      fields.map((field, index) => `discounts.${index}${field && '.'}${field}`),
    ])
    expect(body.errors['discounts.5.invoices_left']).toEqual(['This discount is for only 3 invoices.'])
    const preview = (await api.editor.post('/companies/discounts/import/preview', { discounts })).body
    expect(preview).toMatchObject({ count: 1, skipped: [], problems: fields.map((field, index) => ({ index, field })) })
    for (const path of ['/redemptions', '/companies']) expect((await api.viewer.get(path)).body).toEqual([])
    expect((await bring(api)).status).toBe(400)
  })
})

describe.each(ENGINES)('giving a deal on %s', (engine) => {
  const give = (api, change, key, path = '') =>
    api.editor.post(`/companies/discounts${path}`, { company_id: 'A', ...change }, key && { 'idempotency-key': key })

  test('it starts with the next order, is given once, and can be voided', async () => {
    const api = await startApi(engine)
    const discount = { ...DEAL, cycle_limit: 2 }
    expect((await give(api, { discount }, null, '/preview')).body).toMatchObject({
      id: 0,
      discount_value: 10,
      duration_value: 2,
    })
    const statuses = []
    for (const change of [{ discount }, { discount }, { discount: DEAL }])
      statuses.push((await give(api, change, 'key')).status)
    expect(statuses).toEqual([201, 200, 409])
    expect(await bill(api, { company_id: 'B' }, {}, {}, {})).toEqual([0, 100, 100, 0])

    const [given, ...others] = await discountsOf(api)
    expect([given.is_imported, others]).toEqual([false, []])
    expect(await api.read({ id: given.code_id })).toMatchObject({ source: 'api', usage_count: 1, given_amount: 200 })
    await api.void(given)
    expect((await api.read({ id: given.code_id })).usage_count).toBe(0)
  })

  test('bad terms name their field', async () => {
    const api = await startApi(engine)
    for (const [field, change] of [
      ['discount_code', {}],
      ['discount', { discount: DEAL, discount_code: 'INTRO50' }],
      ['discount.end_time', { discount: { ...DEAL, end_time: '2030-01-01T00:00:00Z' } }],
    ])
      expect(Object.keys((await give(api, change)).body.errors)).toEqual([field])
    expect(await discountsOf(api)).toEqual([])
  })
})
