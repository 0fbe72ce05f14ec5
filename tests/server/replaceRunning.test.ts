import { describe, expect, test } from 'vitest'
import { fixed, lasting, percent } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'
import { redemptionOn, stored } from './support/corrections'
import { subscribe } from './support/webhooks'

const BETTER = { codes: ['FIFTY'], replace_running: true }
const REPLACED = [{ discount_code: 'FIVE', reason: 'replaced' }]

describe.each(ENGINES)('replace_running on %s', (engine) => {
  async function withFiveRunning(five, fifty) {
    const api = await startApi(engine)
    await api.create({ discount_code: 'FIVE', ...percent(5), ...lasting(12, 'invoices'), ...five })
    const better = await api.create({ discount_code: 'FIFTY', ...percent(50), ...fifty })
    const first = await stored(api.order({ codes: ['FIVE'] }))
    return { api, better, first, statusOfFive: async () => (await redemptionOn(api, first)).status }
  }

  test('the typed code wins, a preview names what ends, and only this company’s discount does', async () => {
    const { api, statusOfFive } = await withFiveRunning()
    await stored(api.order({ company_id: 'B', codes: ['FIVE'] }))
    expect(await offOf(api.order({ codes: ['FIFTY'] }))).toBe('not_combinable')
    expect((await api.preview(BETTER)).body).toMatchObject({ discount_amount: 500, skipped: REPLACED })
    expect(await statusOfFive()).toBe('applied')

    const next = await subscribe(api)
    const order = await stored(api.order({ ...BETTER, order_id: 'INV-2' }))
    expect(order).toMatchObject({ discount_amount: 500, skipped: REPLACED })
    expect(await api.order({ ...BETTER, order_id: 'INV-2' })).toMatchObject({ status: 200, body: order })
    expect(await offOf(api.order({ codes: ['FIFTY'], order_id: 'INV-2' }))).toBe('order_conflict')
    expect((await next()).map(({ type, data }) => `${type} ${data.discount_code ?? data.order_id}`)).toEqual([
      'order.applied INV-2',
      'redemption.cancelled FIVE',
    ])
    expect((await api.viewer.get('/audit?action=redemption_cancelled')).body).toMatchObject([
      { subject: 'FIVE', changes: { company_id: { new: 'A' }, order_id: { new: 'INV-2' } } },
    ])
    expect([await offOf(api.order()), await offOf(api.order({ company_id: 'B' }))]).toEqual([0, 50])
    expect(await offOf(api.order({ codes: ['FIVE'] }))).toBe('company_limit_reached')
  })

  test('all that are in the way end, and those that combine or do not apply run on', async () => {
    const { api } = await withFiveRunning({}, { combinable: true })
    const give = async (discount_code, terms, subscription_id) => {
      await api.create({ discount_code, ...lasting(12, 'invoices'), ...terms })
      await stored(api.editor.post('/companies/discounts', { company_id: 'A', discount_code, subscription_id }))
    }
    await give('THREE', percent(3))
    await give('JOINS', { ...fixed(10), combinable: true })
    await give('PRO', { plans: ['pro'] })
    await give('ELSEWHERE', {}, 's2')
    expect(await offOf(api.order(BETTER))).toBe(505)
    const { body: ended } = await api.viewer.get('/redemptions?status=cancelled')
    expect(ended.map(({ discount_code }) => discount_code)).toEqual(['THREE', 'FIVE'])
  })

  test('nothing ends without a new code, or for one that is refused', async () => {
    const { api, statusOfFive } = await withFiveRunning({}, { budget_amount: 100 })
    expect(await offOf(api.order({ replace_running: true }))).toBe(50)
    expect(await offOf(api.order({ ...BETTER, codes: ['NOPE'] }))).toBe('not_found')
    expect(await offOf(api.order(BETTER))).toBe('budget_spent')
    expect((await api.preview(BETTER)).body).toMatchObject({
      discount_amount: 50,
      skipped: [{ reason: 'budget_spent' }],
    })
    expect(await offOf(api.order({ ...BETTER, amount: 100, confirm_total: 1 }))).toBe('total_mismatch')
    expect(await statusOfFive()).toBe('applied')
  })

  test.each([0, 100])('a hold ends nothing until it is confirmed, %i seconds later', async (seconds) => {
    const { api, statusOfFive } = await withFiveRunning()
    await api.voidOrder(await stored(api.order({ ...BETTER, hold_seconds: 60 })))
    const held = await stored(api.order({ ...BETTER, hold_seconds: 60 }))
    api.wait(seconds)
    expect(await offOf(api.order())).toBe(50)
    expect((await api.confirm(held)).body).toMatchObject({ discount_amount: 500, skipped: REPLACED })
    await api.confirm(held)
    expect(await statusOfFive()).toBe('cancelled')
    expect((await api.viewer.get('/audit?action=redemption_cancelled')).body).toHaveLength(1)
  })

  test('a void gives the new code back, and the old discount stays ended', async () => {
    const { api, statusOfFive } = await withFiveRunning()
    await api.voidOrder(await stored(api.order(BETTER)))
    expect([await statusOfFive(), await offOf(api.order())]).toEqual(['cancelled', 0])
    expect(await offOf(api.order({ codes: ['FIFTY'] }))).toBe(500)
  })

  test('a reissue can change to the better code', async () => {
    const { api, first } = await withFiveRunning()
    expect(await stored(api.order({ ...BETTER, replaces: first.order_id }))).toMatchObject({
      total: 500,
      skipped: REPLACED,
    })
    expect(await redemptionOn(api, first)).toMatchObject({ status: 'cancelled', given_amount: 0 })
  })

  test('the reissue of a hold ends what the hold would have', async () => {
    const { api, statusOfFive } = await withFiveRunning()
    const held = await stored(api.order({ ...BETTER, hold_seconds: 60 }))
    expect(await stored(api.order({ replaces: held.order_id }))).toMatchObject({ total: 500, skipped: REPLACED })
    expect(await statusOfFive()).toBe('cancelled')
  })

  test('a code that was only held, and is changed before paying, can still be used', async () => {
    const { api } = await withFiveRunning()
    const held = await stored(api.order({ company_id: 'B', codes: ['FIVE'], hold_seconds: 60 }))
    expect(await offOf(api.order({ company_id: 'B', ...BETTER, replaces: held.order_id }))).toBe(500)
    expect(await offOf(api.order({ company_id: 'B', codes: ['FIVE'] }))).toBe(50)
  })

  test('a discount with no code wins in the same way', async () => {
    const { api, statusOfFive } = await withFiveRunning()
    expect(await offOf(api.order({ discount: fixed(20), replace_running: true }))).toBe(20)
    expect(await statusOfFive()).toBe('cancelled')
  })
})
