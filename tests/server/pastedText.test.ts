import { describe, expect, test } from 'vitest'
import { totalOf } from '../support/client'
import { terms } from '../support/codes'
import { ENGINES, startApi } from './support/api'

const PASTED = '\u200f\xa0ｅi\xadd–২৫\u200b'

describe.each(ENGINES)('on %s', (engine) => {
  test('a pasted code is quoted, redeemed, repeated and taken as the stored one', async () => {
    const api = await startApi(engine)
    expect((await api.create({ discount_code: PASTED })).discount_code).toBe('EID-25')
    const request = { discount_code: PASTED, company_id: 'A', amount: 1000, order_id: 'o1' }
    expect((await api.billing.post('/quotes', request)).body.discount_amount).toBe(500)
    const first = await api.redeem(request)
    expect(first).toMatchObject({ status: 201, body: { discount_code: 'EID-25' } })
    expect(await api.redeem({ ...request, discount_code: 'EID-25' })).toMatchObject({ status: 200, body: first.body })

    const again = terms({ discount_code: 'EID−25' })
    expect((await api.editor.post('/discount-codes', again)).body.errors).toHaveProperty(['discount_code'])
    expect((await api.editor.post('/discount-codes/import', { codes: [again] })).status).toBe(400)
    expect((await api.editor.post('/discount-codes/import/taken', { codes: [PASTED] })).body).toEqual(['EID-25'])
    const batch = await api.editor.post('/batches', { template: terms(), prefix: PASTED, length: 10, count: 1 })
    expect(batch.body.prefix).toBe('EID-25')
  })

  test('a search finds a pasted code, and a name as it is written', async () => {
    const api = await startApi(engine)
    const names = { 'EID-25': 'Plain', DIGITS: 'ঈদ ২৫', DASH: 'Eid–২৫ Dhaka', JOINER: 'র\u200d্যাব' }
    for (const [discount_code, name] of Object.entries(names)) await api.create({ discount_code, name })
    const searches = [
      [PASTED, ['EID-25']],
      ['eid–২৫', ['DASH', 'EID-25']],
      ['ঈদ ২৫', ['DIGITS']],
      ['র\u200d্যাব', ['JOINER']],
      ['২\u200b৫', ['EID-25']],
      ['\u200d', ['JOINER']],
    ]
    for (const [q, codes] of searches) {
      const reply = await api.viewer.get(`/discount-codes?q=${encodeURIComponent(q)}`)
      expect(
        reply.body.map(({ discount_code }) => discount_code),
        q,
      ).toEqual(codes)
      expect(totalOf(reply)).toBe(codes.length)
      const exported = await api.viewer.get(`/discount-codes/export.csv?q=${encodeURIComponent(q)}`)
      expect(exported.body.trim().split('\r\n')).toHaveLength(codes.length + 1)
    }
  })

  test('a company with marks in its id is let in, capped, counted, repeated and listed as itself', async () => {
    const api = await startApi(engine)
    const code = await api.create({ companies: ['\u200eACME', 'ACME\u2060', 'C২৫'], single_use_cap: 2 })
    expect(code.companies).toEqual(['ACME', 'C২৫'])
    const first = await api.redeem({ company_id: 'AC\xadME', order_id: 'o1' })
    expect(first).toMatchObject({ status: 201, body: { company_id: 'ACME' } })
    expect(await api.redeem({ company_id: 'ACME\ufe0f', order_id: 'o1' })).toMatchObject({
      status: 200,
      body: first.body,
    })
    expect((await api.redeem({ company_id: 'ACME' })).status).toBe(201)
    expect((await api.redeem({ company_id: '\u200b ACME' })).body.code).toBe('company_limit_reached')
    const asked = { discount_code: 'INTRO50', company_id: 'A\u200dCME', amount: 5 }
    expect((await api.billing.post('/quotes', asked)).body.reason).toBe('company_limit_reached')
    expect((await api.read(code)).usage_count).toBe(1)

    expect((await api.redeem({ company_id: 'C25' })).body.code).toBe('company_not_allowed')
    expect((await api.redeem({ company_id: 'C২৫' })).status).toBe(201)
    expect(totalOf(await api.billing.get('/redemptions?company_id=ACME%E2%80%8B'))).toBe(2)

    const discount = { discount_amount_type: 'fixed', discount_value: 5 }
    const made = (await api.redeem({ discount, company_id: 'NEW\u200f' })).body
    expect(await api.read({ id: made.code_id })).toMatchObject({ name: 'Discount for NEW', companies: ['NEW'] })
  })

  test('an id of marks alone is answered as an empty one', async () => {
    const api = await startApi(engine)
    await api.create()
    const discount = { discount_amount_type: 'fixed', discount_value: 5 }
    for (const path of ['/quotes', '/redemptions'])
      for (const what of [{ discount_code: 'INTRO50' }, { discount }]) {
        const send = (company_id) => api.billing.post(path, { ...what, company_id, amount: 5, order_id: 'o1' })
        expect(await send('\u200b \u200e')).toMatchObject({ status: 400, body: (await send('')).body })
      }
  })
})
