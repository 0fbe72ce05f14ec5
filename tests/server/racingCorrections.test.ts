// Refunds, reissues, imports and a batch's limit, sent to two server processes at once.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { tally, times } from '../support/client'
import { fixed, lasting, percent, terms } from '../support/codes'
import { ENGINES } from './support/api'
import { stored } from './support/corrections'
import { everyRow, expectMoneyToAgree } from './support/moneyViews'
import { twoServers } from './support/processes'
import { total } from './support/recount'

const COMPANIES = [...'ABCDEF']

describe.each(ENGINES)('two server processes on one %s database', { timeout: 120_000 }, (engine) => {
  test('racing refunds, reissues and voids of one order each count once', async () => {
    const on = await twoServers(engine)
    const code = await stored(on().post('/discount-codes', terms(fixed(1))))
    const place = (company_id) =>
      stored(on().post('/orders', { order_id: company_id, company_id, amount: 3, codes: ['INTRO50'] }))
    const [a, b, c, d] = [await place('A'), await place('B'), await place('C'), await place('D')]
    const refund = (index, { id }, refund_id) => on(index).post(`/orders/${id}/refunds`, { refund_id, amount: 1 })
    const reissue = (index, { order_id: replaces, company_id }) =>
      on(index).post('/orders', { order_id: `${replaces}-${index}`, replaces, company_id, amount: 2 })

    expect(tally(await times(12, (index) => refund(index, a, `third-${index}`)))).toEqual({ 201: 3, 409: 9 })
    const { refunds } = (await on().get(`/orders/${a.id}`)).body
    expect(refunds.map(({ total }) => total)).toEqual([0.67, 0.66, 0.67])
    const withOneId = await times(12, (index) => refund(index, index % 4 < 2 ? b : c, 'once'))
    expect(tally(withOneId)).toEqual({ 201: 1, 200: 5, 409: 6 })
    expect(tally(await times(12, (index) => reissue(index, d)))).toEqual({ 201: 1, 409: 11 })

    // Whichever comes first, a voided redemption leaves no applied order behind.
    for (let index = 0; index < 10; index++) {
      const order = await place(`V${index}`)
      await Promise.all([
        reissue(index, order),
        on(index + 1).post(`/redemptions/${order.discounts[0].redemption_id}/void`),
      ])
    }
    expect((await on().get(`/discount-codes/${code.id}`)).body).toMatchObject({ usage_count: 4, given_amount: 2.67 })
    expect(await expectMoneyToAgree(on())).toBe(267)
  })

  test('after rounds of everything at once, the limits hold and every view of money agrees with the replies', async () => {
    const on = await twoServers(engine)
    const luck = fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: 6000 })
    const below = (limit) => luck.pop() % limit
    const pick = (choices) => choices[below(choices.length)]
    const shared = { combinable: true, single_use_cap: 3 }
    for (const change of [
      { discount_code: 'THIRD', ...percent(33.33), ...lasting(4, 'invoices'), discount_number_cap: 4 },
      { discount_code: 'OLD', ...fixed(70.01), ...lasting(12, 'invoices'), plans: ['pro'], status: 'Inactive' },
      { discount_code: 'ALONE', ...percent(50), combinable: false },
    ])
      await stored(on().post('/discount-codes', terms({ ...shared, ...change })))
    const template = terms({ ...fixed(11.11), combinable: true, discount_number_cap: 1 })
    await stored(on().post('/batches', { template, length: 10, count: 30, company_limit: 2 }))
    const ofBatch = (await everyRow(on(), '/discount-codes?batch_id=1')).map(({ discount_code }) => discount_code)

    const [orders, refunds, imports] = [[], [], []]
    let sent = 0
    async function keep(list, sending) {
      const reply = await sending
      if (reply.status === 201) list.push(reply.body)
      return reply
    }
    function order(client, more) {
      const lines = ['pro', 'team'].map((plan) => ({ id: plan, plan, amount: (1 + below(200_000)) / 100 }))
      return keep(
        orders,
        client.post('/orders', { order_id: `o${++sent}`, company_id: pick(COMPANIES), lines, ...more }),
      )
    }
    const refund = (client, { id }, body) =>
      keep(refunds, client.post(`/orders/${id}/refunds`, { refund_id: `r${++sent}`, ...body }))
    const importRow = (company_id) => ({ company_id, discount_code: 'OLD', invoices_left: 9, given_amount: 210.03 })
    const actions = [
      (client) => order(client, { codes: [pick(['THIRD', 'ALONE'])], replace_running: below(3) === 0 }),
      (client) => order(client, { codes: [pick(ofBatch)] }),
      (client) => order(client, { codes: [pick(ofBatch)], hold_seconds: 600 }),
      (client, { order_id, company_id }) => order(client, { replaces: order_id, company_id }),
      (client, old) => refund(client, old, { amount: (1 + below(90_000)) / 100 }),
      (client, old) => refund(client, old, { lines: [{ id: 'pro', amount: (1 + below(50_000)) / 100 }] }),
      (client, { id }) => client.post(`/orders/${id}/${pick(['confirm', 'confirm', 'void'])}`),
      (client) =>
        keep(imports, client.post('/companies/discounts/import', { discounts: [importRow(pick(COMPANIES))] })),
    ]
    const replies = await times(6, (index) => actions[1](on(index)))
    for (let round = 0; round < 12; round++)
      replies.push(...(await times(24, (index) => pick(actions)(on(index), pick(orders.slice(-8))))))

    expect(Object.keys(tally(replies))).toEqual(['200', '201', '409', '422'])
    expect(replies.map(({ body }) => body.code)).toContain('batch_limit_reached')
    const listed = await everyRow(on(), '/orders')
    const priceOf = ({ order_id, total, replaces }) => [order_id, [total, replaces]]
    expect(new Map(listed.map(priceOf))).toEqual(new Map(orders.map(priceOf)))
    const byId = (list) => new Map(list.map((one) => [one.refund_id, one]))
    expect(byId(listed.flatMap((one) => one.refunds))).toEqual(byId(refunds))
    expect(total(refunds, 'discount_amount')).toBeGreaterThan(0)

    const reissues = listed.filter(({ replaces }) => replaces)
    expect(reissues.length).toBeGreaterThan(0)
    for (const { order_id, replaces } of reissues)
      expect(listed.find((old) => old.order_id === replaces)).toMatchObject({ status: 'voided', replaced_by: order_id })

    const redemptions = (await everyRow(on(), '/redemptions')).filter(({ status }) => status !== 'voided')
    const holds = listed.filter(({ status }) => status === 'held')
    const taken = [
      ...redemptions,
      ...holds.flatMap(({ company_id, discounts }) => discounts.map((one) => ({ ...one, company_id }))),
    ]
    const distinct = (field, isWanted) => new Set(taken.filter(isWanted).map((one) => one[field])).size
    for (const company of COMPANIES) {
      const isOfBatch = ({ company_id, discount_code }) => company_id === company && ofBatch.includes(discount_code)
      expect(distinct('discount_code', isOfBatch), company).toBeLessThanOrEqual(2)
    }
    expect(distinct('company_id', ({ discount_code }) => discount_code === 'THIRD')).toBeLessThanOrEqual(4)
    const importedOnce = distinct('company_id', ({ discount_code }) => discount_code === 'OLD')
    expect(imports.filter(({ count }) => count === 1)).toHaveLength(importedOnce)

    const imported = new Map(COMPANIES.map((company) => [`${company} OLD`, 210.03]))
    expect(await expectMoneyToAgree(on(1), imported)).toBeGreaterThan(0)
  })
})
