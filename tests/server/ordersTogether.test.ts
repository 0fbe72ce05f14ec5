// Orders that arrive together share a transaction. That must never show in what they get.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { orderSchema } from '@/domain/orders/orderSchema'
import { placeOrder } from '../../server/checkout/placeOrder'
import { orderRequestOf } from '../../server/orderStore/orderRequest'
import { tally, times } from '../support/client'
import { ENGINES, startApi } from './support/api'

const ONCE = { discount_type: 'onboarding', duration_type: null, duration_value: null }
const CODES = [
  { ...ONCE, discount_code: 'CAPPED', discount_number_cap: 7, single_use_cap: 2, combinable: true },
  { ...ONCE, discount_code: 'BUDGET', discount_number_cap: 100, single_use_cap: 3, budget_amount: 5200 },
  { discount_code: 'RUNNING', discount_number_cap: 9, duration_type: 'invoices', duration_value: 3, combinable: true },
]

const anOrder = fc.record(
  {
    amount: fc.constantFrom(0, 333.33, 1000),
    codes: fc.constantFrom([], [], ['CAPPED'], ['BUDGET'], ['RUNNING'], ['RUNNING', 'CAPPED'], ['NONE']),
    subscription_id: fc.constantFrom(null, 'a', 'b'),
    extra: fc.constantFrom(
      ...[{}, {}, {}, {}, { hold_seconds: 600 }, { hold_seconds: 600 }, { confirm_total: 1000 }],
      { codes: [], mid_cycle: true },
      { codes: [], discount: { discount_amount_type: 'fixed', discount_value: 9, recurring: true } },
    ),
  },
  { noNullPrototype: true },
)

/** Calls the engine itself, which queues at once: over HTTP, their order would be left to chance. */
const place = (api, body) =>
  placeOrder(api.ctx(), orderRequestOf(api.ctx(), orderSchema.parse(body))).then(
    ({ record }) => [record.order.status, record.discounts.map(({ discount_poisha }) => discount_poisha)],
    (error) => error.code ?? error,
  )

async function books(api, codes) {
  const counts = await Promise.all(codes.map(api.read))
  return {
    counts: counts.map(({ usage_count, given_amount, is_held }) => ({ usage_count, given_amount, is_held })),
    usage: await Promise.all(codes.map(api.usage)),
    overview: (await api.viewer.get('/overview')).body,
  }
}

describe.each(ENGINES)('on %s', { timeout: 90_000 }, (engine) => {
  test('orders placed together get what they would one after another', async () => {
    const [together, apart] = [await startApi(engine), await startApi(engine)]
    const codes = []
    for (const change of CODES) {
      codes.push(await together.create(change))
      await apart.create(change)
    }

    const seen = new Set()
    for (const [round, orders] of fc
      .sample(fc.array(anOrder, { minLength: 16, maxLength: 16 }), { seed: 7, numRuns: 8 })
      .entries()) {
      const bodies = orders.map(({ extra, ...order }, company) => ({
        ...order,
        ...extra,
        company_id: `C${company}`,
        order_id: `${round}-${company}`,
      }))
      const expected = []
      for (const body of bodies) expected.push(await place(apart, body))
      expect(await Promise.all(bodies.map((body) => place(together, body)))).toEqual(expected)
      expect(await books(together, codes)).toEqual(await books(apart, codes))
      for (const outcome of expected) seen.add(Array.isArray(outcome) ? outcome[0] : outcome)
      for (const api of [together, apart]) api.wait(250)
    }
    expect([...seen]).toEqual(
      expect.arrayContaining(['applied', 'held', 'code_exhausted', 'not_found', 'total_mismatch']),
    )
  })

  test('a holder that is counted in the same transaction takes one place, not two', async () => {
    const api = await startApi(engine)
    await api.create({ ...CODES[0], discount_number_cap: 2 })
    const order = (company_id, order_id) => ({ company_id, order_id, amount: 1000, codes: ['CAPPED'] })
    await place(api, { ...order('A', 'held'), hold_seconds: 600 })
    expect(await times(3, (index) => place(api, order('ABC'[index], `o${index}`)))).toEqual([
      ['applied', [50_000]],
      ['applied', [50_000]],
      'code_exhausted',
    ])
  })

  test('a taken order_id among them refuses only its own order', async () => {
    const api = await startApi(engine)
    const code = await api.create({ discount_number_cap: 100 })
    await api.order({ company_id: 'first', order_id: 'o3' })
    const replies = await times(12, (index) =>
      api.order({ company_id: index, order_id: `o${index % 11}`, codes: ['INTRO50'] }),
    )
    expect(tally(replies)).toEqual({ 201: 10, 409: 2 })
    expect(await api.read(code)).toMatchObject({ usage_count: 10, given_amount: 5000 })
  })
})
