// Orders for periods that were over before their company had the discount. Today is 15 June 2030.
import { describe, expect, test } from 'vitest'
import { lasting } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'

const codes = ['INTRO50']
const give = (api, company_id) => api.editor.post('/companies/discounts', { company_id, discount_code: 'INTRO50' })

describe.each(ENGINES)('on %s', (engine) => {
  test.each([[lasting(3, 'months')], [lasting(2, 'invoices')], [{}]])(
    'a gift of %j passes over an invoice of 100 days ago, and waits for today’s',
    async (length) => {
      const api = await startApi(engine)
      await api.create(length)
      const { body: gift } = await give(api, 'A')
      expect((await api.order({ date: '2030-03-07' })).body).toMatchObject({
        discount_amount: 0,
        skipped: [{ discount_code: 'INTRO50', reason: 'not_started' }],
      })
      expect((await api.viewer.get(`/redemptions/${gift.id}`)).body).toMatchObject({
        invoices_used: 0,
        starts_on: null,
      })
      expect([await offOf(api.order({ company_id: 'B' })), await offOf(api.order())]).toEqual([0, 500])
    },
  )

  test('a period counts if it includes the day of the gift', async () => {
    const api = await startApi(engine)
    await api.create(lasting(9, 'invoices'))
    await give(api, 'A')
    api.wait(40 * 86_400)
    const cases = [
      [{ date: '2030-05-16' }, 500],
      [{ date: '2030-05-15' }, 0],
      [{ date: '2030-03-07', period_months: 12 }, 500],
      [{ date: '2030-03-07', period_months: 3 }, 0],
      [{ period_start: '2030-05-01' }, 0],
      [{ date: '2030-03-07', period_start: '2030-07-01' }, 500],
    ]
    for (const [order, off] of cases) expect(await offOf(api.order(order)), JSON.stringify(order)).toBe(off)
  })

  test('a code that was typed on a free trial waits too', async () => {
    const api = await startApi(engine)
    await api.create(lasting(3, 'months'))
    await api.order({ codes, amount: 0 })
    expect([await offOf(api.order({ date: '2030-03-07' })), await offOf(api.order())]).toEqual([0, 500])
  })

  test('a code typed on a backdated order runs from that order, and one typed ahead from the day it came', async () => {
    const api = await startApi(engine)
    await api.create(lasting(3, 'invoices'))
    const firstOrders = {
      A: { date: '2030-03-07' },
      B: { period_start: '2030-03-07' },
      C: { date: '2030-09-01' },
    }
    const outcomes = []
    for (const [company_id, first] of Object.entries(firstOrders))
      for (const order of [{ codes, ...first }, { date: '2030-04-07' }, {}])
        outcomes.push(await offOf(api.order({ company_id, ...order })))
    expect(outcomes).toEqual([500, 500, 500, 500, 500, 500, 500, 0, 500])
  })
})
