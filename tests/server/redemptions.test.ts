import { describe, expect, test } from 'vitest'
import { totalOf } from '../support/client'
import { lasting } from '../support/codes'
import { ENGINES, startApi } from './support/api'

const reasonOf = async (reply) => (await reply).body.code ?? 'redeemed'
const outcomeOf = async (reply) => (await reply).body.reason ?? (await reply).body.discount_amount

describe.each(ENGINES)('on %s', (engine) => {
  describe('redeeming', () => {
    test('a quote changes nothing, and a redemption gives the same amounts', async () => {
      const api = await startApi(engine)
      const code = await api.create({ discount_value: 15 })
      const request = { discount_code: ' intro50 ', company_id: 42, amount: 34.9 }
      expect((await api.viewer.post('/quotes', request)).body).toMatchObject({
        valid: true,
        reason: null,
        discount_amount: 5.24,
        total: 29.66,
      })
      expect(await api.read(code)).toEqual(code)

      expect(await api.redeem({ ...request, order_id: 'o1' })).toMatchObject({
        status: 201,
        body: {
          discount_code: 'INTRO50',
          company_id: 42,
          order_id: 'o1',
          amount: 34.9,
          discount_amount: 5.24,
          total: 29.66,
          status: 'applied',
        },
      })
      expect(await api.read(code)).toMatchObject({ usage_count: 1, is_used: true })
    })

    test('refusals come in the documented order, from a quote and a redemption alike', async () => {
      const api = await startApi(engine)
      const code = await api.create({ discount_number_cap: 1, min_order_amount: 500 })
      await api.redeem()
      await api.edit(code, {
        status: 'Inactive',
        start_date: '2030-06-16',
        expiration_date: '2030-06-20',
        companies: ['Z'],
      })

      const request = { discount_code: 'no such code', company_id: 'A', amount: 499.99 }
      const steps = {
        not_found: () => (request.discount_code = 'INTRO50'),
        inactive: () => api.edit(code, { status: 'Active' }),
        not_started: () => (api.now = new Date('2030-06-20T18:00:00Z')),
        expired: () => (api.now = new Date('2030-06-20T17:59:59Z')),
        company_not_allowed: () => api.edit(code, { companies: ['A', 7] }),
        below_minimum: () => (request.amount = 500),
        company_limit_reached: () => (request.company_id = '7'),
        code_exhausted: () => api.edit(code, { discount_number_cap: 2 }),
      }
      for (const [reason, mend] of Object.entries(steps)) {
        const quoted = (await api.billing.post('/quotes', request)).body
        expect(quoted).toMatchObject({ valid: false, reason, discount_amount: 0, total: request.amount })
        expect(await api.redeem(request)).toMatchObject({
          status: 422,
          body: { code: reason, message: quoted.message },
        })
        await mend()
      }
      expect((await api.redeem(request)).status).toBe(201)
    })

    test('a company that is counted keeps its other uses after the code fills', async () => {
      const api = await startApi(engine)
      const code = await api.create({ discount_number_cap: 1, single_use_cap: 2 })
      const outcomes = []
      for (const company_id of 'ABAA') outcomes.push(await reasonOf(api.redeem({ company_id })))
      expect(outcomes).toEqual(['redeemed', 'code_exhausted', 'redeemed', 'company_limit_reached'])
      expect((await api.read(code)).usage_count).toBe(1)
    })

    test('the same order gets the first result, even once the code is inactive; a different one gets 409', async () => {
      const api = await startApi(engine)
      const code = await api.create()
      const first = await api.redeem({ order_id: 'o1' })
      await api.edit(code, { status: 'Inactive' })
      expect(await api.redeem({ order_id: 'o1', discount_code: 'intro50' })).toMatchObject({
        status: 200,
        body: first.body,
      })
      for (const change of [{ amount: 999 }, { company_id: 'B' }, { discount_code: 'OTHER' }, { confirm_total: 1 }])
        expect(await api.redeem({ order_id: 'o1', ...change })).toMatchObject({
          status: 409,
          body: { code: 'order_conflict' },
        })
    })

    test('a confirm_total that differs stores nothing', async () => {
      const api = await startApi(engine)
      const code = await api.create()
      expect(await api.redeem({ order_id: 'o1', confirm_total: 500.01 })).toMatchObject({
        status: 409,
        body: { code: 'total_mismatch' },
      })
      expect((await api.read(code)).is_used).toBe(false)
      expect((await api.redeem({ order_id: 'o1', confirm_total: 500 })).status).toBe(201)
    })

    test('a void gives the use back once, and the code stays used', async () => {
      const api = await startApi(engine)
      const code = await api.create({ discount_number_cap: 1, single_use_cap: 2 })
      const [first, second] = [(await api.redeem()).body, (await api.redeem()).body]
      for (let repeat = 0; repeat < 2; repeat++)
        expect(await api.void(first)).toMatchObject({ status: 200, body: { status: 'voided' } })
      expect((await api.read(code)).usage_count).toBe(1)
      await api.void(second)
      expect(await api.read(code)).toMatchObject({ usage_count: 0, is_used: true })
      expect((await api.editor.delete(`/discount-codes/${code.id}`)).status).toBe(400)
      expect(await reasonOf(api.redeem({ company_id: 'B' }))).toBe('redeemed')

      expect(totalOf(await api.billing.get(`/redemptions?code_id=${code.id}`))).toBe(3)
      expect((await api.billing.get('/redemptions?company_id=A&page_size=1')).body).toEqual([
        { ...second, status: 'voided' },
      ])
    })
  })

  describe('renewals', () => {
    async function running(change, now) {
      const api = await startApi(engine)
      api.now = now ?? api.now
      const code = await api.create(change)
      return { api, code, redemption: (await api.redeem({ order_id: 'first' })).body }
    }

    test('N invoices count the redemption as the first, and a repeated one counts once', async () => {
      const { api, redemption } = await running(lasting(3, 'invoices'))
      const outcomes = []
      for (const order_id of ['a', 'a', 'b', 'c', 'b'])
        outcomes.push(await outcomeOf(api.invoice(redemption, { order_id })))
      expect(outcomes).toEqual([500, 500, 500, 'ended', 500])
      for (const change of [{ order_id: 'a', amount: 5 }, { order_id: 'first' }])
        expect(await reasonOf(api.invoice(redemption, change))).toBe('order_conflict')
      expect(await reasonOf(api.redeem({ order_id: 'a', company_id: 'B' }))).toBe('order_conflict')
      expect(totalOf(await api.billing.get('/redemptions'))).toBe(1)
    })

    test('a month from 31 January in Dhaka ends before the last day of February', async () => {
      const { api, redemption } = await running(lasting(1, 'months'), new Date('2031-01-30T18:00:00Z'))
      expect(await outcomeOf(api.invoice(redemption, { invoice_date: '2031-02-27' }))).toBe(500)
      expect((await api.invoice(redemption, { invoice_date: '2030-02-27' })).body.errors).toHaveProperty('invoice_date')
      expect((await api.invoice(redemption, { invoice_date: '2031-02-28' })).body).toEqual({
        discount_amount: 0,
        total: 1000,
        reason: 'ended',
      })
    })

    test('a code that is not introductory gives nothing on renewal', async () => {
      const { api, redemption } = await running()
      expect(await outcomeOf(api.invoice(redemption))).toBe('ended')
    })

    test('expiry and future_only leave a discount running; cancel_existing ends it for good', async () => {
      const { api, code, redemption } = await running({ ...lasting(12, 'months'), expiration_date: '2030-06-15' })
      api.now = new Date('2030-08-01T00:00:00Z')
      await api.edit(code, { status: 'Inactive', deactivation_mode: 'future_only' })
      expect(await outcomeOf(api.invoice(redemption))).toBe(500)
      await api.edit(code, { deactivation_mode: 'cancel_existing' })
      await api.edit(code, { status: 'Active' })
      expect(await outcomeOf(api.invoice(redemption))).toBe('cancelled')
      await api.void(redemption)
      expect(await outcomeOf(api.invoice(redemption))).toBe('voided')
    })
  })

  describe('discounts made by API', () => {
    const discount = (change) => ({ discount: { discount_amount_type: 'percentage', discount_value: 0.5, ...change } })

    test('make one hidden code that cannot be typed or edited, only deactivated', async () => {
      const api = await startApi(engine)
      await api.create()
      const request = {
        ...discount({ recurring: true, metadata: { campaign: 'win_back' } }),
        company_id: 'A',
        amount: 1000,
      }
      expect((await api.billing.post('/quotes', request)).body).toMatchObject({ valid: true, discount_amount: 5 })
      const { body: redemption } = await api.redeem({ ...request, order_id: 'o1' })
      expect(redemption).toMatchObject({ discount_code: expect.stringMatching(/^excode_/), discount_amount: 5 })
      expect(await api.redeem({ ...request, order_id: 'o1' })).toMatchObject({ status: 200, body: redemption })

      expect((await api.viewer.get('/discount-codes')).body).toMatchObject([
        { discount_code: 'INTRO50', usage_count: 0 },
      ])
      const { body: made } = await api.viewer.get('/discount-codes?source=api')
      expect(made).toMatchObject([
        {
          discount_code: redemption.discount_code,
          status: 'Active',
          companies: ['A'],
          usage_count: 1,
          metadata: { campaign: 'win_back' },
        },
      ])
      await api.void(redemption)
      expect(await reasonOf(api.redeem({ discount_code: redemption.discount_code }))).toBe('not_found')
      expect((await api.edit(made[0], { name: 'New' })).status).toBe(400)
      expect((await api.edit(made[0], { status: 'Inactive' })).body.status).toBe('Inactive')
    })

    test('end at the cycle limit or the end time, whichever is first', async () => {
      const api = await startApi(engine)
      const end_time = '2030-07-01T12:00:00+06:00'
      const limited = (await api.redeem(discount({ recurring: true, cycle_limit: 2, end_time }))).body
      const unlimited = (await api.redeem(discount({ recurring: true, cycle_limit: 0, end_time }))).body
      const once = (await api.redeem(discount())).body
      api.now = new Date('2030-07-01T05:59:59Z')
      const outcomes = []
      for (const redemption of [limited, limited, unlimited, unlimited, once])
        outcomes.push(await outcomeOf(api.invoice(redemption)))
      expect(outcomes).toEqual([5, 'ended', 5, 5, 'ended'])
      api.now = new Date(end_time)
      expect(await outcomeOf(api.invoice(unlimited))).toBe('ended')
      expect(await outcomeOf(api.invoice(unlimited, { invoice_date: '2030-06-30' }))).toBe(5)
    })

    test('are checked, and a refused one makes no code', async () => {
      const api = await startApi(engine)
      const cases = {
        discount_value: { discount_value: 100.01 },
        cycle_limit: { cycle_limit: 3 },
        end_time: { recurring: true, end_time: '2030-01-01T00:00:00Z' },
      }
      for (const [field, change] of Object.entries(cases))
        expect(Object.keys((await api.redeem(discount(change))).body.errors)).toEqual([`discount.${field}`])
      expect(await reasonOf(api.redeem({ ...discount(), confirm_total: 1 }))).toBe('total_mismatch')
      expect((await api.viewer.get('/discount-codes?source=api')).body).toEqual([])
    })
  })
})
