import { describe, expect, test } from 'vitest'
import { tally, times, totalOf } from '../support/client'
import { fixed, lasting, terms } from '../support/codes'
import { ENGINES } from './support/api'
import { twoServers } from './support/processes'

const order = (change) => ({ discount_code: 'INTRO50', company_id: 'A', amount: 1000, order_id: 'o1', ...change })

describe.each(ENGINES)('two server processes on one %s database', { timeout: 90_000 }, (engine) => {
  test('500 companies racing for a cap of 50 get exactly 50', async () => {
    const on = await twoServers(engine)
    const { body: code } = await on().post('/discount-codes', terms({ discount_number_cap: 50 }))
    const replies = await times(500, (index) =>
      on(index).post('/redemptions', order({ company_id: `C${index}`, order_id: `o${index}` })),
    )
    expect(tally(replies)).toEqual({ 201: 50, 422: 450 })
    expect((await on().get(`/discount-codes/${code.id}`)).body.usage_count).toBe(50)
    expect(totalOf(await on().get('/redemptions'))).toBe(50)
    expect(totalOf(await on().get('/discount-codes?state=used_up'))).toBe(1)
  })

  const place = (client, number, change) =>
    client.post('/orders', {
      order_id: `o${number}`,
      company_id: `C${number}`,
      amount: 1000,
      codes: ['INTRO50'],
      ...change,
    })

  test('500 companies racing with holds for a cap of 50 get exactly 50, and each of those can confirm', async () => {
    const on = await twoServers(engine)
    const { body: code } = await on().post('/discount-codes', terms({ discount_number_cap: 50 }))
    const replies = await times(500, (index) => place(on(index), index, { hold_seconds: 600 }))
    expect(tally(replies)).toEqual({ 201: 50, 422: 450 })
    const held = replies.filter(({ status }) => status === 201)
    expect(tally(await times(100, (index) => on(index).post(`/orders/${held[index >> 1].body.id}/confirm`)))).toEqual({
      200: 100,
    })
    expect((await on().get(`/discount-codes/${code.id}`)).body).toMatchObject({ usage_count: 50, given_amount: 25_000 })
  })

  test('a budget, a last period and two codes in either order all hold in a race', async () => {
    const on = await twoServers(engine)
    const create = async (discount_code, change) =>
      (await on().post('/discount-codes', terms({ discount_code, ...change }))).body

    const budgeted = await create('BUDGET', { ...fixed(300), budget_amount: 5000 })
    const claims = await times(90, (index) =>
      place(on(index), index, { codes: ['BUDGET'], hold_seconds: index % 3 ? null : 600 }),
    )
    expect(tally(claims)).toEqual({ 201: 16, 422: 74 })
    const { body: usage } = await on().get(`/discount-codes/${budgeted.id}/usage`)
    expect(usage.discount_amount + usage.held_amount).toBe(4800)

    await create('TWICE', lasting(2, 'invoices'))
    const { body: first } = await place(on(), 'first', { company_id: 'A', codes: ['TWICE'] })
    const renewals = await times(20, (index) =>
      index % 4 < 2
        ? place(on(index), `renewal${index}`, { company_id: 'A', codes: [] })
        : on(index).post(`/redemptions/${first.discounts[0].redemption_id}/invoices`, {
            order_id: `invoice${index}`,
            amount: 1000,
          }),
    )
    expect(renewals.map(({ body }) => body.discount_amount).sort()).toEqual([...Array(19).fill(0), 500])

    const pair = [await create('LEFT', { combinable: true }), await create('RIGHT', { combinable: true })]
    const combined = await times(100, (index) =>
      place(on(index), `pair${index}`, { codes: index % 4 < 2 ? ['LEFT', 'RIGHT'] : ['RIGHT', 'LEFT'] }),
    )
    expect(tally(combined)).toEqual({ 201: 100 })
    const given = await times(
      2,
      async (index) => (await on().get(`/discount-codes/${pair[index].id}`)).body.given_amount,
    )
    expect(given).toEqual([50_000, 25_000])
  })

  test('one order, invoice, void or new code sent 20 times at once counts once', async () => {
    const on = await twoServers(engine)
    const twenty = (path, body) => times(20, (index) => on(index).post(path, body?.(index)))
    expect(
      tally(await twenty('/discount-codes', () => terms({ single_use_cap: 5, ...lasting(3, 'invoices') }))),
    ).toEqual({ 201: 1, 400: 19 })

    const replies = await twenty('/redemptions', () => order())
    expect(tally(replies)).toEqual({ 201: 1, 200: 19 })
    const [id, ...otherIds] = new Set(replies.map(({ body }) => body.id))
    expect(otherIds).toEqual([])

    const byApi = order({ order_id: 'api', discount: { discount_amount_type: 'fixed', discount_value: 5 } })
    expect(tally(await twenty('/redemptions', () => byApi))).toEqual({ 201: 1, 200: 19 })
    expect(totalOf(await on().get('/discount-codes?source=api'))).toBe(1)

    await twenty(`/redemptions/${id}/invoices`, () => ({ order_id: 'second', amount: 10 }))
    const renewals = await twenty(`/redemptions/${id}/invoices`, (index) => ({ order_id: `third${index}`, amount: 10 }))
    expect(renewals.filter(({ body }) => body.reason === null)).toHaveLength(1)

    expect(tally(await twenty(`/redemptions/${id}/void`))).toEqual({ 200: 20 })
    expect(tally(await twenty('/redemptions', (index) => order({ order_id: `more${index}` })))).toEqual({
      201: 5,
      422: 15,
    })
  })

  test('an edit or a delete racing a first redemption never changes or removes a used code', async () => {
    const on = await twoServers(engine)
    for (let round = 0; round < 60; round++) {
      const discount_code = `RACE${round}`
      const url = `/discount-codes/${(await on().post('/discount-codes', terms({ discount_code }))).body.id}`
      const isEdit = round % 4 < 2
      const [change, redemption] = await Promise.all([
        isEdit ? on(round).put(url, terms({ discount_code, discount_value: 10 })) : on(round).delete(url),
        on(round + 1).post('/redemptions', order({ discount_code, order_id: discount_code })),
      ])
      const after = await on().get(url)
      const outcome = [change.status, redemption.status, redemption.body.discount_amount, after.body.discount_value]
      const changeFirst = isEdit ? [200, 201, 100, 10] : [204, 422, undefined, undefined]
      expect([changeFirst, [400, 201, 500, 50]]).toContainEqual(outcome)
    }
  })
})
