import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { lasting, terms } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'
import { openRelease } from './support/releases'

const THIRTY = { discount_value: 30, discount_amount_cap: null }
const query = (params) => new URLSearchParams(params)
const found = async (client, params = {}) =>
  (await client.get(`/companies?${query(params)}`)).body.map(({ company_id }) => company_id)
const reserved = (client, company_id) => client.get(`/companies/codes?${query({ company_id })}`)
const discounts = async (api, company_id) =>
  (await api.viewer.get(`/companies/discounts?${query({ company_id })}`)).body
const give = (api, change, key) =>
  api.editor.post(
    '/companies/discounts',
    { company_id: 'A', discount_code: 'intro50', ...change },
    key && { 'idempotency-key': key },
  )
const rowsIn = async ({ db }, table) =>
  (await sql`select count(*) as size from ${sql.table(table)}`.execute(db.reader)).rows[0].size

describe.each(ENGINES)('companies on %s', (engine) => {
  test('a company is listed by whichever route it came, and for as long as a code names it', async () => {
    const api = await startApi(engine)
    await api.create()
    const named = await api.create({ discount_code: 'NAMED', companies: ['named', 42, 'ordered'] })
    await api.order({ company_id: 'ordered' })
    await api.order({ company_id: 'held', hold_seconds: 60 })
    await api.redeem({ company_id: '42' })
    await give(api, { company_id: 'given' })
    await api.editor.post('/discount-codes/import', {
      codes: [terms({ discount_code: 'I1' }), terms({ discount_code: 'I2', companies: ['imported'] })],
    })
    expect(await found(api.viewer)).toEqual(['42', 'given', 'held', 'imported', 'named', 'ordered'])
    expect((await reserved(api.viewer, 'imported')).body).toMatchObject([{ discount_code: 'I2' }])

    await api.edit(named, { companies: ['renamed'] })
    expect(await found(api.viewer)).toEqual(['42', 'given', 'held', 'imported', 'ordered', 'renamed'])
    await api.editor.delete(`/discount-codes/${named.id}`)
    expect(await found(api.viewer)).toEqual(['42', 'given', 'held', 'imported', 'ordered'])
    expect((await reserved(api.viewer, '42')).body).toEqual([])
  })

  test('a batch stores its companies once, and editing one code leaves the others', async () => {
    const api = await startApi(engine)
    const companies = Array.from({ length: 50 }, (_, index) => `C${index}`)
    await api.editor.post('/batches', { template: terms({ companies }), length: 10, count: 40 })
    expect([await rowsIn(api, 'code_lists'), await rowsIn(api, 'list_companies')]).toEqual([40, 50])

    await api.edit({ id: 1 }, { companies: ['C1', 'other'] })
    const counts = []
    for (const id of ['C1', 'C2', 'other']) counts.push((await reserved(api.viewer, id)).headers.get('x-total-count'))
    expect(counts).toEqual(['40', '39', '1'])

    const ids = Array.from({ length: 39 }, (_, index) => index + 2)
    await api.editor.post('/discount-codes/bulk', { action: 'delete', ids })
    expect(await found(api.viewer)).toEqual(['C1', 'other'])
    expect(await rowsIn(api, 'list_companies')).toBe(2)
  })

  test('a search is for text, in any case, with the exact id first', async () => {
    const api = await startApi(engine)
    await api.create({ companies: ['142', '42', '420', '5%_off', '50 off', 'a\\b', '=ঢাকা/Ltd', 'Éa'] })
    const expected = {
      42: ['42', '142', '420'],
      '৪২': ['42', '142', '420'],
      '５０\u00a0off': ['50 off'],
      '%_': ['5%_off'],
      '\\': ['a\\b'],
      'ঢাকা/l\u200btd': ['=ঢাকা/Ltd'],
      ÉA: ['Éa'],
      none: [],
    }
    for (const [q, ids] of Object.entries(expected)) expect(await found(api.viewer, { q }), q).toEqual(ids)
    expect(await found(api.viewer, { q: 42, page: 2, page_size: 2 })).toEqual(['420'])
    expect((await api.viewer.get('/companies?page=9')).headers.get('x-total-count')).toBe('8')
  })

  test('orders, companies and plans are found by ids typed with Bengali digits or another dash', async () => {
    const api = await startApi(engine)
    for (const id of ['1025', '১০২৫', '10250', '7']) {
      const lines = [{ plan: `pro-${id}`, amount: 100 }]
      await api.billing.post('/orders', { order_id: `INV-${id}`, company_id: `C-${id}`, lines })
    }
    const orders = async (q, paging) =>
      (await api.viewer.get(`/orders?${query({ q, ...paging })}`)).body.map(({ order_id }) => order_id)
    expect(await orders('১০২৫')).toEqual(['INV-10250', 'INV-১০২৫', 'INV-1025'])
    expect(await orders('1025')).toEqual(['INV-10250', 'INV-১০২৫', 'INV-1025'])
    expect(await orders('INV–1025')).toEqual(['INV-১০২৫', 'INV-1025', 'INV-10250'])
    expect(await orders('INV-1025')).toEqual(['INV-1025', 'INV-১০২৫', 'INV-10250'])
    expect(await found(api.viewer, { q: 'C-1025' })).toEqual(['C-1025', 'C-১০২৫', 'C-10250'])
    expect(await orders('c—৭')).toEqual(['INV-7'])
    const pages = await Promise.all([1, 2, 3].map((page) => orders('INV-১০২৫', { page, page_size: 1 })))
    expect(pages).toEqual([['INV-১০২৫'], ['INV-1025'], ['INV-10250']])
    expect(await found(api.viewer, { q: 'C-১০২৫' })).toEqual(['C-১০২৫', 'C-1025', 'C-10250'])
    expect((await api.viewer.get(`/plans?${query({ q: 'pro–৭' })}`)).body).toEqual(['pro-7'])
  })

  test('a count past 10,000 says that it was cut short, and the last page is still reached', async () => {
    const api = await startApi(engine)
    for (const letter of 'ABC') {
      const companies = Array.from({ length: 3400 }, (_, index) => letter + (1000 + index))
      await api.create({ discount_code: letter, companies })
    }
    const counted = async (page) => {
      const { headers, body } = await api.viewer.get(`/companies?page=${page}`)
      return [headers.get('x-total-count'), headers.get('x-total-count-exact'), body.at(-1).company_id]
    }
    expect(await counted(1)).toEqual(['10001', 'false', 'A1024'])
    expect(await counted(408)).toEqual(['10200', null, 'C4399'])
  })

  test('a given discount starts with the next order, and is listed with what it has left', async () => {
    const api = await startApi(engine)
    const code = await api.create({ ...THIRTY, ...lasting(3, 'invoices') })
    const preview = await api.editor.post('/companies/discounts/preview', { company_id: 'A', discount_code: 'intro50' })
    expect([preview.body.id, await found(api.viewer)]).toEqual([code.id, []])

    expect(await give(api)).toMatchObject({ status: 201, body: { is_running: true, invoices_left: 3 } })
    expect([await offOf(api.order({ date: '2030-06-02' })), await offOf(api.order({ company_id: 'B' }))]).toEqual([
      300, 0,
    ])
    await api.create({ discount_code: 'LATER' })
    await api.editor.post(`/redemptions/${(await give(api, { discount_code: 'LATER' })).body.id}/cancel`)
    expect(await discounts(api, 'A')).toMatchObject([
      { invoices_used: 1, invoices_left: 2, given_amount: 300, terms: { discount_value: 30 } },
      { discount_code: 'LATER', status: 'cancelled' },
    ])
    expect((await api.viewer.get('/companies')).body).toMatchObject([
      { company_id: 'A', running_discounts: 1, orders: 1, last_order_date: '2030-06-02' },
      { company_id: 'B', running_discounts: 0, orders: 1 },
    ])
  })

  test('`discount=running` lists the companies behind what is still promised', async () => {
    const api = await startApi(engine)
    await api.create({ ...THIRTY, ...lasting(2, 'invoices'), companies: [] })
    await api.create({ discount_code: 'NAMED', companies: ['named'] })
    for (const company_id of ['halfway', 'finished']) await api.order({ company_id, codes: ['INTRO50'] })
    await api.order({ company_id: 'finished' })
    await api.order({ company_id: 'held', codes: ['INTRO50'], hold_seconds: 600 })
    await give(api, { company_id: 'given' })
    await api.editor.post(`/redemptions/${(await give(api, { company_id: 'ended' })).body.id}/cancel`)
    const discount = { discount_amount_type: 'fixed', discount_value: 5, recurring: true }
    await api.order({ company_id: 'until', discount: { ...discount, end_time: '2030-06-15T06:01:00Z' } })

    expect(await found(api.viewer, { discount: 'running' })).toEqual(['given', 'halfway', 'until'])
    api.wait(60)
    expect(await found(api.viewer, { discount: 'running' })).toEqual(['given', 'halfway'])
    expect(await found(api.viewer, { discount: 'running', q: 'h' })).toEqual(['halfway'])
    const everyone = (await api.viewer.get('/companies')).body
    expect(everyone.filter(({ running_discounts }) => running_discounts > 0)).toHaveLength(2)
    expect((await api.viewer.get('/companies?discount=all')).status).toBe(400)
  })

  test('a repeat gives nothing more, even where the code allows another use', async () => {
    const api = await startApi(engine)
    await api.create({ single_use_cap: 5 })
    const replies = await Promise.all([1, 2, 3].map(() => give(api, {}, 'click')))
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 201])
    expect((await give(api, { company_id: 'B' }, 'click')).body.code).toBe('idempotency_conflict')
    expect([(await discounts(api, 'A')).length, await discounts(api, 'B')]).toEqual([1, []])
    const history = (await api.viewer.get('/audit')).body
    expect(history.filter(({ action }) => action === 'discount_given')).toHaveLength(1)
  })

  test('a gift is refused as a claim is, in a message that the panel can translate', async () => {
    const api = await startApi(engine)
    await api.create({ companies: ['A'], first_order_only: true })
    for (const path of ['/companies/discounts/preview', '/companies/discounts'])
      for (const [code, change] of Object.entries({
        not_found: { discount_code: 'NOPE' },
        company_not_allowed: { company_id: 'B' },
        not_first_order: {},
      }))
        expect(await api.editor.post(path, { company_id: 'A', discount_code: 'INTRO50', ...change })).toMatchObject({
          status: 422,
          body: { code, i18n: { message: { key: `refusal.${code}` } } },
        })
    expect(await found(api.viewer)).toEqual(['A'])
    expect((await give(api, { first_order: true })).status).toBe(201)
    expect((await give(api, { first_order: true })).body.code).toBe('company_limit_reached')
  })

  test('format 1’s companies are all found, under ids without marks', async () => {
    const { admin } = await openRelease('format-1', engine)
    const plain = (id) =>
      String(id)
        .replace(/[\p{Cf}\p{DI}]/gu, '')
        .trim()
    const codes = (await admin.get('/discount-codes')).body
    const orders = (await admin.get('/orders?page_size=200')).body
    const named = codes.flatMap(({ companies }) => companies.map(plain)).filter(Boolean)
    expect(named.length).toBeGreaterThan(2)
    expect(await found(admin, { page_size: 200 })).toEqual(
      [...new Set([...named, ...orders.map(({ company_id }) => plain(company_id))])].sort(),
    )
    for (const id of new Set(named))
      expect((await admin.get(`/companies/codes?${query({ company_id: id, page_size: 200 })}`)).body, id).toEqual(
        codes.filter(({ companies }) => companies.map(plain).includes(id)).sort((a, b) => b.id - a.id),
      )
  })
})
