import { describe, expect, test } from 'vitest'
import { lasting } from '../support/codes'
import { ENGINES, startApi } from './support/api'

describe.each(ENGINES)('on %s', (engine) => {
  test('a code’s renewals are its applied orders, but for those that redeemed it', async () => {
    const api = await startApi(engine)
    const tenPercent = { discount_value: 10, ...lasting(6, 'invoices') }
    const code = await api.create({ discount_code: 'LIFE', ...tenPercent })
    await api.create({ discount_code: 'OTHER', ...tenPercent })
    const order = async (order_id, more) => (await api.order({ order_id, company_id: 'A', amount: 5000, ...more })).body
    await order('1', { codes: ['LIFE'] })
    await order('2', { amount: 4000.1 })
    await order('3')
    await api.admin.post(`/orders/${(await order('4')).id}/void`)
    await order('5', { hold_seconds: 600 })
    await order('6', { company_id: 'B', codes: ['OTHER'] })
    await order('7', { company_id: 'B' })

    expect((await api.viewer.get(`/discount-codes/${code.id}/renewals`)).body).toEqual({
      orders: 2,
      discount_amount: 900.01,
    })
    expect((await api.viewer.get('/discount-codes/999/renewals')).status).toBe(404)
  })
})
