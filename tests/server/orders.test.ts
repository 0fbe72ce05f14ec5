import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { totalOf } from '../support/client'
import { fixed, lasting, percent } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'

const codes = ['INTRO50']

describe.each(ENGINES)('orders on %s', (engine) => {
  test('a preview stores nothing, and the order then gets the same price', async () => {
    const api = await startApi(engine)
    const code = await api.create({ discount_code: 'STARTUP3', ...percent(30), ...lasting(3, 'months') })
    const request = {
      order_id: 'INV-7',
      company_id: 'ACME',
      subscription_id: 'sub-1',
      date: '2027-01-01',
      lines: [
        { id: 'seats', plan: 'pro', amount: 4000 },
        { id: 'sms', amount: 999 },
      ],
      codes: ['startup3'],
      confirm_total: 3499.3,
    }
    const priced = {
      order_id: 'INV-7',
      company_id: 'ACME',
      date: '2027-01-01',
      hold_until: null,
      amount: 4999,
      discount_amount: 1499.7,
      total: 3499.3,
      lines: [
        { id: 'seats', amount: 4000, discount_amount: 1200 },
        { id: 'sms', amount: 999, discount_amount: 299.7 },
      ],
      discounts: [{ discount_code: 'STARTUP3', discount_amount: 1499.7 }],
      skipped: [],
    }
    expect(await api.preview(request)).toMatchObject({ status: 200, body: { ...priced, id: null, status: 'preview' } })
    expect(await api.read(code)).toEqual(code)
    const placed = await api.order(request)
    expect(placed).toMatchObject({ status: 201, body: { ...priced, status: 'applied' } })
    expect((await api.viewer.get(`/orders/${placed.body.id}`)).body).toEqual(placed.body)
    expect(await api.read(code)).toMatchObject({ usage_count: 1, given_amount: 1499.7 })
  })

  test('the pricing table', async () => {
    const api = await startApi(engine)
    const table = [
      [[100], [percent(20), fixed(10)], [28], [10, 18]],
      [[100], [percent(15), percent(20)], [32], [15, 17]],
      [[5], [fixed(10), percent(20)], [5], [5, 0]],
      [[200, 100], [fixed(12)], [8, 4], [12]],
      [[1, 1, 1], [fixed(1)], [0.34, 0.33, 0.33], [1]],
      [
        [200, 20],
        [fixed(5), { ...percent(1), plans: ['p1'] }, { ...fixed(10), plans: ['p0'] }],
        [14.53, 0.67],
        [10, 0.2, 5],
      ],
    ]
    for (const [row, [amounts, discounts, byLine, byDiscount]] of table.entries()) {
      const typed = []
      for (const change of discounts)
        typed.unshift(
          (await api.create({ discount_code: `C${row}-${typed.length}`, combinable: true, ...change })).discount_code,
        )
      const lines = amounts.map((amount, index) => ({ plan: `p${index}`, amount }))
      const { body } = await api.order({ company_id: row, lines, codes: typed })
      expect([body.lines, body.discounts].map((all) => all.map((one) => one.discount_amount))).toEqual([
        byLine,
        byDiscount,
      ])
    }
    expect((await api.viewer.get('/orders?company_id=5')).body[0].total).toBe(204.8)
    // The 20% that found nothing left is unspent.
    expect([await offOf(api.order({ company_id: 2 })), await offOf(api.order({ company_id: 2 }))]).toEqual([200, 0])
    expect(await offOf(api.order({ company_id: 0 }))).toBe(0)
  })

  test('a refused code is skipped in a preview, and a 422 that stores nothing in an order', async () => {
    const api = await startApi(engine)
    await api.create({
      companies: ['A'],
      first_order_only: true,
      plans: ['pro'],
      min_order_amount: 100,
      budget_amount: 100,
    })
    await api.create({ discount_code: 'OTHER', ...fixed(500) })
    const request = { company_id: 'B', lines: [{ amount: 50 }], codes: ['intro50', 'other'] }
    const steps = {
      company_not_allowed: { company_id: 'A' },
      not_first_order: { first_order: true },
      plan_not_allowed: { lines: [{ plan: 'pro', amount: 50 }] },
      below_minimum: { lines: [{ plan: 'pro', amount: 200.02 }] },
      budget_spent: { lines: [{ plan: 'pro', amount: 200 }] },
      not_combinable: { codes },
    }
    for (const [reason, mend] of Object.entries(steps)) {
      const { skipped } = (await api.preview(request)).body
      expect(skipped).toEqual([{ discount_code: 'INTRO50', reason, message: expect.stringMatching(/^This code/) }])
      expect(await api.order(request)).toMatchObject({
        status: 422,
        body: { code: reason, message: skipped[0].message },
      })
      Object.assign(request, mend)
    }
    expect(totalOf(await api.viewer.get('/orders'))).toBe(0)
    expect(await offOf(api.order(request))).toBe(100)
  })

  test('a budget refuses new claims, lets promised ones run on, and makes the code Used up', async () => {
    const api = await startApi(engine)
    const code = await api.create({ ...fixed(400), ...lasting(3, 'invoices'), budget_amount: 1000 })
    const usedUp = async () => totalOf(await api.viewer.get('/discount-codes?state=used_up'))
    const outcomes = []
    for (const company_id of 'ABC') outcomes.push(await offOf(api.order({ company_id, codes })))
    expect([outcomes, await usedUp()]).toEqual([[400, 400, 'budget_spent'], 0])
    const { body: renewal } = await api.order()
    expect([renewal.discount_amount, (await api.read(code)).given_amount, await usedUp()]).toEqual([400, 1200, 1])
    expect(await offOf(api.order({ company_id: 'C', amount: 0, codes }))).toBe('budget_spent')
    await api.edit(code, { budget_amount: 1300 })
    expect(await usedUp()).toBe(0)
    await api.edit(code, { budget_amount: 1200 })
    expect(await usedUp()).toBe(1)
    await api.voidOrder(renewal)
    expect([await usedUp(), await offOf(api.redeem({ company_id: 'C' })), await usedUp()]).toEqual([0, 400, 1])
  })

  test.each([
    [400, 'budget_spent'],
    [400.01, 0],
  ])('with 400 given of a budget of %d, a free trial’s claim gets %s', async (budget_amount, outcome) => {
    const api = await startApi(engine)
    await api.create({ ...fixed(400), budget_amount })
    expect(await offOf(api.order({ codes }))).toBe(400)
    expect(await offOf(api.order({ company_id: 'B', amount: 0, codes }))).toBe(outcome)
  })

  test('running discounts that cannot combine give the larger, or on a tie the older; a typed one is refused', async () => {
    const api = await startApi(engine)
    const forAYear = lasting(12, 'invoices')
    await api.create({ discount_code: 'ALONE', ...fixed(190), ...forAYear })
    for (const discount_code of ['TEN', 'TEN2', 'TEN3'])
      await api.create({ discount_code, ...percent(10), ...forAYear, combinable: true })
    for (const discount_code of ['ALONE', 'TEN', 'TEN2']) await api.redeem({ discount_code })
    const namesAt = async (amount) =>
      (await api.order({ amount })).body.discounts.map(({ discount_code }) => discount_code)
    expect([await namesAt(999), await namesAt(1000), await namesAt(1001)]).toEqual([
      ['ALONE'],
      ['ALONE'],
      ['TEN', 'TEN2'],
    ])
    expect((await api.order()).body.skipped.map(({ reason }) => reason)).toEqual(['not_combinable', 'not_combinable'])
    expect(await offOf(api.order({ codes: ['TEN3'] }))).toBe('not_combinable')
    const discount = { ...fixed(100), discount_amount_cap: undefined }
    expect(await offOf(api.order({ amount: 2100, discount }))).toBe('not_combinable')
    expect(await offOf(api.order({ amount: 2100, discount: { ...discount, combinable: true } }))).toBe(480)
  })

  test('a discount claimed with a subscription stays with it, and one claimed without follows the company', async () => {
    const api = await startApi(engine)
    await api.create(lasting(9, 'invoices'))
    await api.order({ codes, subscription_id: 's1' })
    await api.order({ codes, company_id: 'B' })
    const outcomes = []
    for (const company_id of 'ABC')
      for (const subscription_id of ['s1', 's2', null])
        outcomes.push(await offOf(api.order({ company_id, subscription_id })))
    expect(outcomes).toEqual([500, 0, 0, 500, 500, 500, 0, 0, 0])
  })

  test('a repeat gets the order, a different request a conflict on every route, and a voided one is closed', async () => {
    const api = await startApi(engine)
    await api.create(lasting(2, 'invoices'))
    const request = { order_id: 'o1', codes }
    const { body: first } = await api.order(request)
    api.wait(86_400)
    expect(await api.order({ ...request, codes: [' intro50'], confirm_total: 500 })).toMatchObject({
      status: 200,
      body: first,
    })
    for (const change of [
      { amount: 5 },
      { codes: [] },
      { company_id: 'B' },
      { period_months: 2 },
      { hold_seconds: 5 },
      { confirm_total: 1 },
    ])
      expect(await offOf(api.order({ ...request, ...change }))).toBe('order_conflict')
    expect(await offOf(api.redeem({ order_id: 'o1' }))).toBe('order_conflict')
    expect(await offOf(api.order({ order_id: 'o2', confirm_total: 1000 }))).toBe('total_mismatch')
    expect(await offOf(api.order({ order_id: 'o2' }))).toBe(500)
    for (let repeat = 0; repeat < 2; repeat++)
      expect((await api.voidOrder(first)).body).toMatchObject({ status: 'voided', voided_on: '2030-06-16' })
    expect(await api.order(request)).toMatchObject({ status: 409, body: { code: 'order_closed' } })
    expect(await offOf(api.confirm(first))).toBe('order_closed')
  })

  test('bad input is a 400 that names the field or the line, and stores nothing', async () => {
    const api = await startApi(engine)
    const line = { id: 'a', amount: 1 }
    const cases = [
      ['confirm_totl', { confirm_totl: 1 }],
      ['lines.1.amount', { lines: [line, { amount: -1 }] }],
      ['lines.0.amount', { lines: [{ amount: 0.001 }] }],
      ['lines.0.plna', { lines: [{ amount: 1, plna: 'pro' }] }],
      ['lines.1.id', { lines: [line, line] }],
      ['lines.0', { lines: [null] }],
      ['lines', { lines: [] }],
      ['lines', { lines: Array(201).fill({ amount: 1 }) }],
      ['lines', { amount: undefined }],
      ['amount', { lines: [line], amount: 1 }],
      ['codes', { codes: [...'ABCDEF'] }],
      ['codes', { codes: ['a', 'A'] }],
      ['codes', { codes: [5] }],
      ['codes', { codes, mid_cycle: true }],
      ['discount.recuring', { discount: { ...percent(5), recuring: true } }],
      ['date', { date: '2030-02-30' }],
      ['period_months', { period_months: 0 }],
      ['hold_seconds', { hold_seconds: 604_801 }],
      ['first_order', { first_order: 'yes' }],
      ['order_id', { order_id: '' }],
    ]
    for (const [field, change] of cases) {
      const { status, body } = await api.order(change)
      expect([status, Object.keys(body.errors)]).toEqual([400, [field]])
    }
    for (const path of ['/orders?compnay_id=A', '/orders/export.csv?compnay_id=A', '/redemptions/1?compnay_id=A'])
      expect((await api.viewer.get(path)).body.errors).toHaveProperty('compnay_id')
    expect((await api.billing.post('/orders/1/confirm', { confirm_total: 1 })).body.errors).toHaveProperty(
      'confirm_total',
    )
    expect(totalOf(await api.viewer.get('/orders'))).toBe(0)
  })

  test('orders of every route are listed, filtered and exported', async () => {
    const api = await startApi(engine)
    await api.create({ ...lasting(3, 'invoices'), combinable: true })
    const other = await api.create({ discount_code: 'OTHER', ...fixed(100), combinable: true })
    const { body: redemption } = await api.redeem({ order_id: 'first' })
    await api.invoice(redemption, { order_id: 'renewal', invoice_date: '2030-07-15' })
    await api.order({ order_id: '=both', codes: ['OTHER'], date: '2030-08-15' })
    await api.voidOrder((await api.order({ order_id: 'plain', company_id: 'B' })).body)
    await api.order({ order_id: 'lapsed', company_id: 'C', hold_seconds: 1 })
    await api.order({ order_id: 'held', company_id: 'C', hold_seconds: 2 })
    api.wait(1)
    const expected = {
      'page=2&page_size=4': ['renewal', 'first'],
      'order_id=renewal': ['renewal'],
      'company_id=A': ['=both', 'renewal', 'first'],
      [`code_id=${other.id}&company_id=A`]: ['=both'],
      'status=applied&from=2030-06-16&to=2030-07-15': ['renewal'],
      'status=voided': ['plain'],
      'status=lapsed': ['lapsed'],
      'status=held': ['held'],
    }
    for (const [query, ids] of Object.entries(expected))
      expect(
        (await api.viewer.get(`/orders?${query}`)).body.map(({ order_id }) => order_id),
        query,
      ).toEqual(ids)
    expect((await api.viewer.get('/redemptions?order_id=renewal')).body).toEqual([redemption])

    const exported = async (query) =>
      Papa.parse((await api.viewer.get(`/orders/export.csv${query}`)).body, {
        header: true,
        skipEmptyLines: true,
      }).data.map((row) => `${row.order_id} ${row.date} ${row.discount_code} ${row.discount_amount} ${row.total}`)
    expect(await exported('')).toEqual([
      'first 2030-06-15 INTRO50 500 500',
      'renewal 2030-07-15 INTRO50 500 500',
      "'=both 2030-08-15 OTHER 100 450",
      "'=both 2030-08-15 INTRO50 450 450",
    ])
    expect(await exported(`?code_id=${other.id}`)).toEqual(["'=both 2030-08-15 OTHER 100 450"])
  })

  test('plans and combinable lock once used, and a PUT that omits the new terms leaves them alone', async () => {
    const api = await startApi(engine)
    const added = { plans: ['pro', '7'], first_order_only: true, budget_amount: 5000.5, combinable: true }
    const code = await api.create({ ...added, plans: [' pro', 7, 'pro'] })
    expect(code).toMatchObject(added)
    await api.order({ codes, first_order: true, lines: [{ plan: 7, amount: 10 }] })
    expect(Object.keys((await api.edit(code, { plans: [], combinable: false })).body.errors)).toEqual([
      'plans',
      'combinable',
    ])
    const omitted = Object.fromEntries(Object.keys(added).map((field) => [field, undefined]))
    expect((await api.edit(code, { ...omitted, name: 'New' })).body).toMatchObject({ ...added, name: 'New' })
    expect((await api.edit(code, { first_order_only: false, budget_amount: null })).status).toBe(200)
  })
})
