// One company's action beside another company's, and one code's beside another's: the neighbour is left alone.
import { describe, expect, test } from 'vitest'
import { lasting } from '../support/codes'
import { ENGINES, startApi } from './support/api'

const outcomeOf = async (reply) => {
  const { body } = await reply
  return body.code ?? body.reason ?? body.discount_amount
}
const statusesOf = async (api) => (await api.billing.get('/redemptions')).body.map(({ status }) => status).reverse()
const percent = (change) => ({ discount: { discount_amount_type: 'percentage', discount_value: 50, ...change } })

describe.each(ENGINES)('on %s', (engine) => {
  test('a void gives a use back to that company on that code, and no other', async () => {
    const api = await startApi(engine)
    const code = await api.create()
    await api.create({ discount_code: 'OTHER' })
    const attempts = [{ company_id: 'A' }, { company_id: 'B' }, { company_id: 'A', discount_code: 'OTHER' }]
    const made = []
    for (const attempt of attempts) made.push((await api.redeem(attempt)).body)
    await api.void(made[0])
    expect(await statusesOf(api)).toEqual(['voided', 'applied', 'applied'])
    expect((await api.read(code)).usage_count).toBe(1)

    const quoted = []
    const redeemed = []
    for (const attempt of attempts)
      quoted.push(await outcomeOf(api.billing.post('/quotes', { discount_code: 'INTRO50', amount: 1000, ...attempt })))
    for (const attempt of attempts) redeemed.push(await outcomeOf(api.redeem(attempt)))
    expect(quoted).toEqual([500, 'company_limit_reached', 'company_limit_reached'])
    expect(redeemed).toEqual([500, 'company_limit_reached', 'company_limit_reached'])
  })

  test('a discount made by API keeps to its amount cap in a quote, a redemption and a renewal', async () => {
    const api = await startApi(engine)
    const request = { ...percent({ discount_amount_cap: 120.5, recurring: true }), company_id: 'A', amount: 1000 }
    expect(await outcomeOf(api.billing.post('/quotes', request))).toBe(120.5)
    const { body: redemption } = await api.redeem(request)
    expect(redemption).toMatchObject({ discount_amount: 120.5, total: 879.5 })
    expect(await outcomeOf(api.invoice(redemption))).toBe(120.5)
    expect(await outcomeOf(api.invoice(redemption, { amount: 100 }))).toBe(50)
  })

  test.each(['an edit', 'a bulk action'])(
    'cancel_existing in %s ends only that code’s running discounts',
    async (way) => {
      const api = await startApi(engine)
      const code = await api.create(lasting(2, 'invoices'))
      await api.create({ discount_code: 'OTHER', ...lasting(2, 'invoices') })
      const made = []
      for (const company_id of 'ABC') made.push((await api.redeem({ company_id })).body)
      made.push((await api.redeem({ discount_code: 'OTHER' })).body)
      await api.void(made[0])
      await api.invoice(made[1])

      const mode = { deactivation_mode: 'cancel_existing' }
      if (way === 'an edit') await api.edit(code, { status: 'Inactive', ...mode })
      else await api.editor.post('/discount-codes/bulk', { action: 'deactivate', ids: [code.id], ...mode })
      expect(await statusesOf(api)).toEqual(['voided', 'applied', 'cancelled', 'applied'])
      const outcomes = []
      for (const redemption of made) outcomes.push(await outcomeOf(api.invoice(redemption)))
      expect(outcomes).toEqual(['voided', 'ended', 'cancelled', 500])
    },
  )

  test('a renewal is a repeat only for the same redemption and date, and counts for that redemption alone', async () => {
    const api = await startApi(engine)
    await api.create(lasting(2, 'invoices'))
    const [a, b] = [(await api.redeem()).body, (await api.redeem({ company_id: 'B' })).body]
    expect(await outcomeOf(api.invoice(a, { order_id: 'next' }))).toBe(500)
    expect(await outcomeOf(api.invoice(b, { order_id: 'next' }))).toBe('order_conflict')
    expect(await outcomeOf(api.invoice(a, { order_id: 'next', invoice_date: '2030-07-15' }))).toBe('order_conflict')
    expect([await outcomeOf(api.invoice(a)), await outcomeOf(api.invoice(b))]).toEqual(['ended', 500])
  })

  test('a renewal may be dated a day before its redemption, and no earlier', async () => {
    const api = await startApi(engine)
    await api.create(lasting(3, 'months'))
    const { body: redemption } = await api.redeem()
    expect(await outcomeOf(api.invoice(redemption, { invoice_date: '2030-06-14' }))).toBe(500)
    expect(await outcomeOf(api.invoice(redemption, { invoice_date: '2030-06-13' }))).toBe('invalid')
  })

  test('a renewal’s own row cannot be renewed or voided', async () => {
    const api = await startApi(engine)
    await api.create(lasting(3, 'invoices'))
    const { body: redemption } = await api.redeem()
    await api.invoice(redemption)
    const next = { id: redemption.id + 1 }
    expect([await outcomeOf(api.invoice(next)), await outcomeOf(api.void(next))]).toEqual(['not_found', 'not_found'])
  })

  test('a quote counts the company’s uses of that code alone', async () => {
    const api = await startApi(engine)
    for (const discount_code of ['BEFORE', 'INTRO50', 'AFTER']) await api.create({ discount_code })
    for (const discount_code of ['BEFORE', 'AFTER']) await api.redeem({ discount_code })
    await api.redeem({ company_id: 'B' })
    const request = { discount_code: 'INTRO50', company_id: 'A', amount: 1000 }
    expect(await outcomeOf(api.billing.post('/quotes', request))).toBe(500)
  })

  test('a confirm_total of 0 is checked like any other, in a repeat too', async () => {
    const api = await startApi(engine)
    await api.create()
    const outcomes = []
    for (const confirm_total of [0, 500, 0])
      outcomes.push(await outcomeOf(api.redeem({ order_id: 'o1', confirm_total })))
    expect(outcomes).toEqual(['total_mismatch', 500, 'order_conflict'])
  })

  test('a fixed discount made by API is an amount, and other terms for its order are a conflict', async () => {
    const api = await startApi(engine)
    const fixed = percent({ discount_amount_type: 'fixed' })
    expect(await outcomeOf(api.redeem({ ...fixed, order_id: 'o1' }))).toBe(50)
    expect(await outcomeOf(api.redeem({ ...percent(), order_id: 'o1' }))).toBe('order_conflict')
    expect(await outcomeOf(api.redeem(percent({ recurring: true, end_time: api.now.toISOString() })))).toBe('invalid')
  })

  test('months count from the day of the redemption in the business time zone', async () => {
    const api = await startApi(engine)
    api.now = new Date('2030-06-15T18:00:00Z')
    await api.create(lasting(1, 'months'))
    const { body: redemption } = await api.redeem()
    expect(await outcomeOf(api.invoice(redemption, { invoice_date: '2030-07-15' }))).toBe(500)
    expect(await outcomeOf(api.invoice(redemption, { invoice_date: '2030-07-16' }))).toBe('ended')
  })

  test('an invoice that got no discount does not use up a cycle', async () => {
    const api = await startApi(engine)
    const { body: redemption } = await api.redeem(
      percent({ recurring: true, cycle_limit: 2, end_time: '2030-08-01T00:00:00Z' }),
    )
    expect(await outcomeOf(api.invoice(redemption, { invoice_date: '2030-08-15' }))).toBe('ended')
    expect(await outcomeOf(api.invoice(redemption, { invoice_date: '2030-07-15' }))).toBe(500)
  })

  test('cancel_existing changes nothing when every discount has ended', async () => {
    const api = await startApi(engine)
    const code = await api.create(lasting(2, 'invoices'))
    await api.invoice((await api.redeem()).body)
    await api.edit(code, { status: 'Inactive' })
    expect((await api.edit(code, { deactivation_mode: 'cancel_existing' })).body.version).toBe(2)
  })

  test('"over 80%" leaves out exactly 80%, on the way up and on the way down', async () => {
    const api = await startApi(engine)
    await api.create({ discount_number_cap: 10 })
    const counts = async () => [
      (await api.viewer.get('/discount-codes?state=nearly_used_up')).body.length,
      (await api.viewer.get('/overview')).body.nearly_used_up,
    ]
    for (const company_id of 'ABCDEFGH') await api.redeem({ company_id })
    expect(await counts()).toEqual([0, 0])
    const { body: ninth } = await api.redeem({ company_id: 'I' })
    expect(await counts()).toEqual([1, 1])
    await api.void(ninth)
    expect(await counts()).toEqual([0, 0])
  })
})
