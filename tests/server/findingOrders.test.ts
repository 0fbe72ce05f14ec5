import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { stepOf } from '@/domain/orders/orderBreakdown'
import { lasting, terms } from '../support/codes'
import { ENGINES, startApi } from './support/api'

const percent = (value) => ({ discount_value: value, discount_amount_cap: null, combinable: true })
const fixed = (value) => ({ ...percent(value), discount_amount_type: 'fixed' })

async function listed(api, filter) {
  const { body, headers } = await api.viewer.get(`/orders?${new URLSearchParams(filter)}`)
  return [body.map(({ order_id }) => order_id), Number(headers.get('x-total-count'))]
}

async function exported(api, filter) {
  const { body } = await api.viewer.get(`/orders/export.csv?${new URLSearchParams(filter)}`)
  return Papa.parse(body, { header: true, skipEmptyLines: true }).data.map((row) => [
    row.order_id,
    Number(row.discount_amount),
  ])
}

const breakdownOf = async (api, placed) => (await api.viewer.get(`/orders/${(await placed).body.id}/breakdown`)).body

describe.each(ENGINES)('finding and explaining orders on %s', (engine) => {
  test('a search finds part of an order’s or a company’s id, with the exact order first', async () => {
    const api = await startApi(engine)
    for (const order_id of ['INV-7', 'INV-70', 'INV-71', '100%']) await api.order({ order_id })
    await api.order({ order_id: 'other', company_id: 'inv-7 ltd' })
    expect(await listed(api, { q: 'INV-7' })).toEqual([['INV-7', 'other', 'INV-71', 'INV-70'], 4])
    expect(await listed(api, { q: 'INV-7', page_size: 3 })).toEqual([['INV-7', 'other', 'INV-71'], 4])
    expect(await listed(api, { q: 'INV-7', page_size: 3, page: 2 })).toEqual([['INV-70'], 4])
    expect(await listed(api, { q: 'INV-7', company_id: 'inv-7 ltd' })).toEqual([['other'], 1])
    expect(await listed(api, { q: '%' })).toEqual([['100%'], 1])
  })

  test('the list and the export filter by batch and by plan, and count an order once', async () => {
    const api = await startApi(engine)
    await api.editor.post('/batches', { template: terms(fixed(10)), length: 10, count: 2 })
    const codes = (await api.viewer.get('/discount-codes')).body.map(({ discount_code }) => discount_code)
    const { id } = await api.create(fixed(1))
    const lines = (...plans) => plans.map((plan) => ({ plan, amount: 100 }))
    await api.order({ order_id: 'both', codes: [...codes, 'INTRO50'], lines: lines('pro', 'pro') })
    await api.order({ order_id: 'plain', company_id: 'B', codes: ['INTRO50'], lines: lines('basic') })

    for (const filter of [{ batch_id: 1 }, { plan: 'pro' }, { batch_id: 1, code_id: id, plan: 'pro', q: 'both' }])
      expect(await listed(api, filter)).toEqual([['both'], 1])
    expect(await listed(api, { batch_id: 2 })).toEqual([[], 0])
    expect(await exported(api, { batch_id: 1 })).toEqual([
      ['both', 10],
      ['both', 10],
    ])
    for (const filter of [{ plan: 'basic' }, { q: 'PLA' }]) expect(await exported(api, filter)).toEqual([['plain', 1]])
  })

  test('a breakdown says what each discount worked on, and why it took less', async () => {
    const api = await startApi(engine)
    await api.create({ discount_code: 'PLAN', ...fixed(300), plans: ['pro'] })
    await api.create({ discount_code: 'TEN', ...percent(10) })
    await api.create({ discount_code: 'CAP', ...percent(50), discount_amount_cap: 20 })
    await api.create({ discount_code: 'MONTHS', ...percent(40), ...lasting(4, 'months') })
    const lines = [{ plan: 'pro', amount: 200 }, { amount: 100 }]
    const order = await breakdownOf(api, api.order({ lines, codes: ['CAP', 'TEN', 'PLAN'] }))
    expect(order.discounts.map(({ shares }, position) => [shares, stepOf(order, position)])).toEqual([
      [[200, 0], { basePoisha: 20_000, shortfall: 'nothing_left' }],
      [[0, 10], { basePoisha: 10_000, shortfall: null }],
      [[0, 20], { basePoisha: 9000, shortfall: 'cap' }],
    ])
    const annual = await breakdownOf(api, api.order({ company_id: 'B', codes: ['MONTHS'], period_months: 12 }))
    expect(stepOf(annual, 0).shortfall).toBe('months')
  })

  test('a lapsed hold is not explained by terms that have changed since', async () => {
    const api = await startApi(engine)
    const code = await api.create(percent(10))
    const hold = api.order({ codes: ['INTRO50'], hold_seconds: 60 })
    expect((await breakdownOf(api, hold)).discounts[0].terms.discount_value).toBe(10)
    api.wait(61)
    await api.editor.delete(`/discount-codes/${code.id}`)
    expect((await breakdownOf(api, hold)).discounts).toMatchObject([
      { code_id: null, terms: null, discount_amount: 100 },
    ])
  })
})
