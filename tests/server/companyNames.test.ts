import { describe, expect, test } from 'vitest'
import { lasting } from '../support/codes'
import { ENGINES, startApi } from './support/api'
import { csvRows } from './support/recount'

const query = (params) => new URLSearchParams(params)
const companies = async (api, params = {}) =>
  (await api.viewer.get(`/companies?${query(params)}`)).body.map(({ company_id, name }) => [company_id, name])
const rename = (api, company_id, name) => api.editor.put('/companies/name', { company_id, name })
const give = (api, body, key) => api.editor.post('/companies/discounts', body, key && { 'idempotency-key': key })

describe.each(ENGINES)('company names on %s', (engine) => {
  test('the latest name stands, whether an order, a renewal, a hold, a gift, an import or an editor gave it', async () => {
    const api = await startApi(engine)
    await api.create({ ...lasting(12, 'invoices'), single_use_cap: 5 })
    await api.order({ company_id: 'B', company_name: 'Bystander' })
    const row = { company_id: 'A', discount_code: 'INTRO50' }
    const steps = [
      ['First', () => api.order({ codes: ['INTRO50'], company_name: ' First ' })],
      ['First', () => api.order()],
      ['First', () => api.order({ company_name: '\u200b ' })],
      ['Renewed', () => api.order({ company_name: 'Renewed' })],
      ['Held', () => api.order({ company_name: 'Held', hold_seconds: 60 })],
      ['Held', () => api.preview({ company_name: 'Only previewed' })],
      ['Held', () => api.order({ company_name: 'Refused', codes: ['NOPE'] })],
      ['Given', () => give(api, { ...row, company_name: 'Given' })],
      [
        'Imported',
        () => api.editor.post('/companies/discounts/import', { discounts: [{ ...row, company_name: 'Imported' }] }),
      ],
      ['Edited', () => rename(api, 'A', 'Edited')],
      [null, () => rename(api, 'A', null)],
    ]
    for (const [name, step] of steps) {
      await step()
      expect(await companies(api)).toEqual([
        ['A', name],
        ['B', 'Bystander'],
      ])
    }
  })

  test('orders that share a transaction each keep their own name', async () => {
    const api = await startApi(engine)
    await Promise.all(
      [['A', 'Alpha'], ['B'], ['C', 'Gamma']].map(([company_id, company_name]) =>
        api.order({ company_id, company_name }),
      ),
    )
    expect(await companies(api)).toEqual([
      ['A', 'Alpha'],
      ['B', null],
      ['C', 'Gamma'],
    ])
  })

  test('a name plays no part in telling a repeat, and a repeat does not bring an old name back', async () => {
    const api = await startApi(engine)
    await api.create()
    const gift = { company_id: 'B', discount_code: 'INTRO50' }
    expect(await api.order({ order_id: 'one', company_name: 'Old' })).toMatchObject({
      status: 201,
      body: { company_name: 'Old' },
    })
    await give(api, { ...gift, company_name: 'Kept' }, 'key')
    await rename(api, 'A', 'New')
    for (const company_name of ['Old', 'Other', undefined]) {
      expect(await api.order({ order_id: 'one', company_name })).toMatchObject({
        status: 200,
        body: { company_name: 'New' },
      })
      expect(await give(api, { ...gift, company_name }, 'key')).toMatchObject({
        status: 200,
        body: { company_name: 'Kept' },
      })
    }
  })

  test('q finds part of a name in any case, in Bengali however it was typed, and takes no character for a wildcard', async () => {
    const api = await startApi(engine)
    await api.create(lasting(3, 'invoices'))
    const names = { A: 'Padma Traders', B: 'র\u200d্যাব বস্ত্রাল\u09df ২৪', C: 'ÉCOLE 100%_', PADMA2: 'Other' }
    for (const [company_id, company_name] of Object.entries(names))
      await api.order({ company_id, company_name, codes: company_id === 'A' ? ['INTRO50'] : [] })
    const found = async (params) => (await companies(api, params)).map(([id]) => id)
    for (const [q, ids] of [
      ['padma', ['A', 'PADMA2']],
      ['MA  TRAD', ['A']],
      ['বস্ত্রাল\u09af\u09bc', ['B']],
      ['র্যাব', ['B']],
      ['24', ['B']],
      ['école', ['C']],
      ['%', ['C']],
      ['p_dma', []],
    ])
      expect(await found({ q }), q).toEqual(ids)
    expect(await found({ q: 'traders', discount: 'running' })).toEqual(['A'])
    expect(await found({ q: 'other', discount: 'running' })).toEqual([])
    expect((await api.viewer.get('/orders?q=traders')).body).toMatchObject([{ company_id: 'A' }])
  })

  test('every read that shows a company has its name, and exports have it last, as text', async () => {
    const api = await startApi(engine)
    await api.create()
    const name = '=SUM(1), "Ltd"'
    await api.order({ company_id: 'B', codes: ['INTRO50'], amount: 10 })
    const { body: order } = await api.order({ company_id: 42, company_name: name, codes: ['INTRO50'] })
    const read = async (path) => (await api.viewer.get(path)).body
    const redemption = `/redemptions/${order.discounts[0].redemption_id}`

    for (const path of ['/orders', '/redemptions', '/reports/discounts?by=company'])
      expect(
        (await read(path)).map((row) => row.company_name),
        path,
      ).toEqual([name, undefined])
    for (const path of [`/orders/${order.id}`, `/orders/${order.id}/breakdown`, redemption])
      expect((await read(path)).company_name, path).toBe(name)
    expect(await read('/companies/discounts?company_id=42')).toMatchObject([{ company_name: name }])
    for (const path of ['/orders/export.csv', '/redemptions/export.csv', '/reports/discounts/export.csv?by=company']) {
      const lastCells = csvRows(await read(path)).map((row) => Object.entries(row).at(-1))
      expect(lastCells.sort(), path).toEqual([
        ['company_name', ''],
        ['company_name', `'${name}`],
      ])
    }
    expect((await api.voidOrder(order)).body.company_name).toBe(name)
    expect((await read('/audit'))[0]).toMatchObject({ action: 'redemption_voided', company_name: name })
  })

  test('an editor’s change is in Activity once, and a bad one stores nothing', async () => {
    const api = await startApi(engine)
    for (const name of ['One', 'One', 'Two']) await rename(api, 7, name)
    expect((await rename(api, 'unseen', null)).status).toBe(200)
    for (const [body, field] of [
      [{ company_id: 7 }, 'name'],
      [{ company_id: 7, name: 'x'.repeat(201) }, 'name'],
      [{ company_id: 7, name: 5 }, 'name'],
      [{ name: 'Nobody' }, 'company_id'],
    ])
      expect(Object.keys((await api.editor.put('/companies/name', body)).body.errors)).toEqual([field])
    expect(Object.keys((await api.order({ company_name: 'a\0b' })).body.errors)).toEqual(['company_name'])

    expect(await companies(api)).toEqual([['7', 'Two']])
    expect((await api.viewer.get('/audit')).body).toMatchObject([
      { action: 'company_named', subject: '7', changes: { company_name: { old: 'One', new: 'Two' } } },
      { action: 'company_named', subject: '7', changes: { company_name: { old: null, new: 'One' } } },
    ])
  })

  test('a look-up gives names, and an id that is only listed on a code has never been seen', async () => {
    const api = await startApi(engine)
    await api.create({ companies: ['TYPO'] })
    await api.order({ company_id: 42 })
    await api.order({ company_name: 'Alpha' })
    const { body } = await api.viewer.post('/companies/lookup', { company_ids: ['TYPO', 42, 'A\u200b', 'a'] })
    expect(body).toEqual([
      { company_id: 'TYPO', name: null, is_seen: false },
      { company_id: '42', name: null, is_seen: true },
      { company_id: 'A', name: 'Alpha', is_seen: true },
      { company_id: 'a', name: null, is_seen: false },
    ])
  })

  test('the plans that orders have carried are listed once each, in order', async () => {
    const api = await startApi(engine)
    const plans = async (search = '') => (await api.viewer.get(`/plans${search}`)).body
    expect(await plans()).toEqual([])
    await api.order({ lines: ['team', 'pro', null, 'team'].map((plan) => ({ plan, amount: 1 })) })
    await api.order({ lines: [{ plan: 'team-annual', amount: 1 }] })
    expect([await plans(), await plans('?q=EAM')]).toEqual([
      ['pro', 'team', 'team-annual'],
      ['team', 'team-annual'],
    ])
  })
})
