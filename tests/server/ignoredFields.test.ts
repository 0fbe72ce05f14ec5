import { describe, expect, test } from 'vitest'
import { createKey } from '../../server/access/keys'
import { bearer, clientOf } from '../support/client'
import { fixed, terms } from '../support/codes'
import { ENGINES, startApi } from './support/api'

const STRICT = { prefer: 'return=representation, handling=strict' }
const spellings = async (api) => (await api.viewer.get('/discount-codes')).body.map((code) => code.discount_code).sort()

describe.each(ENGINES)('fields that a route does not use, on %s', (engine) => {
  const MISSPELT = { max_discount: 500, expires_at: '2031-01-01', usage_count: 100 }

  test('are named after a create, an import and a batch', async () => {
    const api = await startApi(engine)
    const created = await api.editor.post('/discount-codes', terms(MISSPELT))
    expect(created).toMatchObject({
      status: 201,
      body: { usage_count: 0, ignored_fields: ['max_discount', 'expires_at', 'usage_count'] },
    })

    const codes = ['A', 'B', 'C'].map((discount_code, row) => terms({ discount_code, ...(row > 0 && MISSPELT) }))
    expect((await api.editor.post('/discount-codes/import', { codes, dry_run: true })).body).toEqual({
      count: 3,
      ignored_fields: ['dry_run', 'codes.1.max_discount', 'codes.1.expires_at', 'codes.1.usage_count'],
    })

    const batch = { template: terms({ ...fixed(50), discount_amount_cap: 10 }), length: 8, count: 1, suffix: 'X' }
    for (const status of [201, 200])
      expect(await api.editor.post('/batches', batch, { 'idempotency-key': 'one' })).toMatchObject({
        status,
        body: { ignored_fields: ['suffix', 'template.discount_amount_cap', 'template.discount_code'] },
      })
  })

  test('are none in a code that is sent back as it was read, even after a use', async () => {
    const api = await startApi(engine)
    const code = await api.create({ colour: 'red' })
    await api.redeem()
    const saved = await api.editor.put(`/discount-codes/${code.id}`, { ...code, name: 'Renamed' }, STRICT)
    expect(saved.status).toBe(200)
    expect(saved.body).not.toHaveProperty('ignored_fields')
    const copy = await api.editor.post('/discount-codes', { ...code, discount_code: 'COPY' }, STRICT)
    expect(copy.status).toBe(201)

    const { body } = await api.edit(code, { usage_count: 100, duration_value: 3, deactivation_mode: 'cancel_existing' })
    expect(body.ignored_fields.sort()).toEqual(['deactivation_mode', 'duration_value', 'usage_count'])
  })

  test('are named by a quote, a redemption, a renewal, a void and a bulk action', async () => {
    const api = await startApi(engine)
    const code = await api.create()
    const discount = { ...fixed(5), discount_amount_cap: 3, months: 3 }
    const quote = { discount, discount_code: 'INTRO50', company_id: 'A', amount: 10 }
    const ignoredBy = async (reply) => (await reply).body.ignored_fields
    expect(await ignoredBy(api.billing.post('/quotes', quote))).toEqual([
      'discount.months',
      'discount_code',
      'discount.discount_amount_cap',
    ])
    const { body: redemption } = await api.redeem({ plan: 'team' })
    expect(redemption.ignored_fields).toEqual(['plan'])
    expect(await ignoredBy(api.invoice(redemption, { date: '2030-07-01' }))).toEqual(['date'])
    const path = `/redemptions/${redemption.id}/void`
    expect(await ignoredBy(api.billing.post(`${path}?partial=1`, { amount: 400 }))).toEqual(['amount', 'partial'])
    const bulk = { action: 'activate', ids: [code.id], expiration_date: '2031-01-01', dry_run: true }
    expect(await ignoredBy(api.editor.post('/discount-codes/bulk', bulk))).toEqual(['dry_run', 'expiration_date'])
  })

  test('are a 400 for a client that prefers strict handling, and nothing is stored', async () => {
    const api = await startApi(engine)
    await api.create()
    const { body: redemption } = await api.redeem()
    const refused = [
      await api.editor.post('/discount-codes', terms({ discount_code: 'NEW', max_discount: 1 }), STRICT),
      await api.editor.post(
        '/discount-codes/import',
        { codes: [terms({ discount_code: 'N', usage_count: 1 })] },
        STRICT,
      ),
      await api.billing.post(`/redemptions/${redemption.id}/void`, { amount: 400 }, STRICT),
      await api.viewer.get('/discount-codes?status=Active', undefined, STRICT),
    ]
    expect(refused.map(({ status, body }) => [status, ...Object.keys(body.errors)])).toEqual([
      [400, 'max_discount'],
      [400, 'codes.0.usage_count'],
      [400, 'amount'],
      [400, 'status'],
    ])
    expect(await spellings(api)).toEqual(['INTRO50'])
    expect((await api.billing.get(`/redemptions/${redemption.id}`)).body.status).toBe('applied')
  })
})

describe.each(ENGINES)('an empty value in a bulk action’s filter, on %s', (engine) => {
  async function withTwoCodes() {
    const api = await startApi(engine)
    await api.create({ discount_code: 'ONE' })
    await api.create({ discount_code: 'TWO', discount_type: 'early_access' })
    // Not held to openapi.json, since the server forgives empty text where the document asks for a value.
    const { key } = await createKey(api.ctx(), { name: 'bulk', role: 'editor' })
    const editor = clientOf(api.app.request, bearer(key))
    return { api, remove: (request) => editor.post('/discount-codes/bulk', { action: 'delete', ...request }) }
  }

  test('is refused where it would widen the action', async () => {
    const { api, remove } = await withTwoCodes()
    for (const [field, request] of [
      ['batch_id', { filter: { batch_id: null } }],
      ['batch_id', { filter: { batch_id: '' } }],
      ['batch_id', { filter: { batch_id: ' ', type: 'onboarding' } }],
      ['batch_id', { filter: { batch_id: '' }, expected_count: null }],
      ['type', { filter: { type: '' } }],
      ['state', { filter: { q: '', state: null } }],
      ['source', { filter: { source: '' }, except_ids: [1] }],
    ]) {
      const { status, body } = await remove(request)
      expect([status, Object.keys(body.errors ?? {})], JSON.stringify(request)).toEqual([400, [`filter.${field}`]])
    }
    expect(await spellings(api)).toEqual(['ONE', 'TWO'])
  })

  test.each([
    [{ filter: {} }, []],
    [{ filter: { q: '' } }, []],
    [{ filter: { type: 'onboarding', state: '' } }, ['TWO']],
    [{ filter: { q: '', type: '', state: '', source: '', batch_id: '' }, expected_count: 2 }, []],
  ])('still works in %j', async (request, left) => {
    const { api, remove } = await withTwoCodes()
    expect((await remove(request)).status).toBe(200)
    expect(await spellings(api)).toEqual(left)
  })
})
