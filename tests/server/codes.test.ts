import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { NO_FILTER, SORTS, filterCodes, sortCodes } from '@/domain/codes/listQuery'
import { manySampleCodes } from '@/domain/codes/sampleCodes'
import { STATES } from '@/domain/codes/state'
import { freshColumns, termColumns } from '../../server/codeStore/codeRows'
import { insertCodes } from '../../server/codeStore/insertCodes'
import { writeManyCodes } from '../../server/codeStore/codeTransactions'
import { addDemoData } from '../../server/demo/demo'
import { totalOf } from '../support/client'
import { TODAY, terms } from '../support/codes'
import { ENGINES, startApi } from './support/api'

const ADDED = { start_date: '2030-07-01', min_order_amount: 499.5, metadata: { owner: 'growth', দল: '' } }
const ids = (codes) => codes.map(({ id }) => id)

function addMany(api, count) {
  const fresh = freshColumns(api.ctx(), 'admin')
  const rows = manySampleCodes(TODAY, count).map((code) => ({
    ...termColumns(code),
    ...fresh,
    usage_count: code.usage_count,
  }))
  return writeManyCodes(api.db, (steps) => insertCodes(api.db, steps, rows))
}

describe.each(ENGINES)('codes on %s', (engine) => {
  test('a PUT that omits the added fields leaves them alone, and null clears them', async () => {
    const api = await startApi(engine)
    const { id } = await api.create(ADDED)
    expect((await api.editor.put(`/discount-codes/${id}`, terms({ name: 'New' }))).body).toMatchObject(ADDED)
    const { body } = await api.edit({ id }, { start_date: null, min_order_amount: null, metadata: null })
    expect([body.start_date, body.min_order_amount, body.metadata]).toEqual([null, null, {}])
  })

  test('the added fields are checked', async () => {
    const api = await startApi(engine)
    const fiftyOne = Object.fromEntries(Array.from({ length: 51 }, (_, index) => [`k${index}`, 'v']))
    for (const change of [
      { start_date: '2100-01-01' },
      { min_order_amount: 0 },
      { metadata: { a: 1 } },
      { metadata: [] },
      { metadata: fiftyOne },
      { metadata: JSON.parse('{"__proto__":"x"}') },
    ])
      expect(Object.keys((await api.editor.post('/discount-codes', terms(change))).body.errors)).toEqual(
        Object.keys(change),
      )

    const code = await api.create({ min_order_amount: 100 })
    await api.redeem()
    expect((await api.edit(code, { min_order_amount: 200 })).body.errors).toEqual({
      min_order_amount: ['Cannot change minimum order amount after code has been used'],
    })
  })

  test('a stale version gets 409; a redemption, or a save that changes nothing, keeps the version', async () => {
    const api = await startApi(engine)
    const code = await api.create({ version: 7, source: 'api' })
    await api.redeem()
    expect((await api.edit(code, {})).body).toMatchObject({ version: 1, source: 'admin' })
    expect((await api.edit(code, { name: 'First', version: 1 })).body.version).toBe(2)
    expect(await api.edit(code, { name: 'Second', version: 1 })).toMatchObject({
      status: 409,
      body: { code: 'edit_conflict' },
    })
    expect((await api.read(code)).name).toBe('First')
  })

  test('the audit trail has who, when and both values, and outlives the code', async () => {
    const api = await startApi(engine)
    const code = await api.create()
    await api.edit(code, { discount_value: 101 })
    await api.edit(code, { discount_value: 60 })
    await api.admin.delete(`/discount-codes/${code.id}`)
    expect((await api.create()).id).not.toBe(code.id)

    expect((await api.viewer.get(`/audit?code_id=${code.id}`)).body).toMatchObject([
      {
        action: 'deleted',
        actor: 'admin (API key)',
        subject: 'INTRO50',
        changes: { discount_value: { old: 60, new: null } },
      },
      {
        action: 'updated',
        actor: 'editor (API key)',
        at: api.now.toISOString(),
        changes: { discount_value: { old: 50, new: 60 } },
      },
      { action: 'created' },
    ])
    expect([totalOf(await api.viewer.get('/audit')), totalOf(await api.admin.get('/audit'))]).toEqual([4, 8])
  })

  test('every filter and sort gives what the panel would work out for itself', async () => {
    const api = await startApi(engine)
    await addDemoData(api.ctx())
    await api.redeem({ discount_code: 'PILOT', company_id: 'COMP1003', amount: 20000 })
    await api.edit((await api.viewer.get('/discount-codes?q=switch')).body[0], { budget_amount: 1000 })
    await api.edit({ id: 1 }, { status: 'Inactive', name: '100% "off"_now\\' })
    await api.editor.delete('/discount-codes/50')
    const all = (await api.viewer.get('/discount-codes?sort=created_at')).body.map((code) => ({
      ...code,
      created_at: undefined,
    }))

    const filters = [
      {},
      { type: 'early_access' },
      { type: 'onboarding', state: 'active', q: 'e' },
      ...STATES.map((state) => ({ state })),
      ...['ER', 'LAUNCH', 'boisha', 'শাখী', '0% "', '_no', 'ow\\', 'pilot ent', '%'].map((q) => ({ q })),
    ]
    for (const filter of filters)
      for (const sort of SORTS) {
        const expected = sortCodes(filterCodes(all, { ...NO_FILTER, ...filter }, TODAY), sort)
        for (const page of [1, 2]) {
          const reply = await api.viewer.get(
            `/discount-codes?${new URLSearchParams({ ...filter, sort, page, page_size: 7 })}`,
          )
          expect([ids(reply.body), totalOf(reply)], JSON.stringify([filter, sort])).toEqual([
            ids(expected.slice(page * 7 - 7, page * 7)),
            expected.length,
          ])
        }
      }
  })

  test('first, middle and last pages are right when the matches are many, or all at one end', async () => {
    const api = await startApi(engine)
    const batch = (prefix, count) =>
      api.editor.post('/batches', {
        template: terms({ name: prefix, expiration_date: null }),
        prefix,
        length: 8,
        count,
      })
    await batch('ZZZ', 700)
    await addMany(api, 4000)
    await batch('AAA', 700)
    const all = (await api.viewer.get('/discount-codes')).body.map((code) => ({ ...code, created_at: undefined }))

    for (const filter of [
      {},
      { state: 'expired' },
      { source: 'admin', type: 'early_access' },
      { batch_id: 1 },
      { q: 'zzz' },
      { q: 'aa' },
    ]) {
      const inScope = all.filter(
        (code) =>
          (filter.source ?? code.source) === code.source && (filter.batch_id ?? code.batch_id) === code.batch_id,
      )
      for (const sort of SORTS) {
        const expected = ids(sortCodes(filterCodes(inScope, { ...NO_FILTER, ...filter }, TODAY), sort))
        const last = Math.ceil(expected.length / 30)
        for (const page of [1, Math.floor(last / 2), Math.floor(last / 2) + 2, last]) {
          const reply = await api.viewer.get(
            `/discount-codes?${new URLSearchParams({ ...filter, sort, page, page_size: 30 })}`,
          )
          expect(ids(reply.body), JSON.stringify([filter, sort, page])).toEqual(
            expected.slice(page * 30 - 30, page * 30),
          )
        }
      }
    }
  })

  test('past 10,000 codes the list must be paged, and a search may cut its count short when asked to', async () => {
    const api = await startApi(engine)
    await addMany(api, 10_001)
    expect(await api.viewer.get('/discount-codes')).toMatchObject({
      status: 400,
      body: { message: expect.stringContaining('page') },
    })
    expect(ids((await api.viewer.get('/discount-codes?page=51&page_size=200')).body)).toEqual([1])

    const [exact, bounded] = [
      await api.viewer.get('/discount-codes?q=launch&page=1'),
      await api.viewer.get('/discount-codes?q=launch&page=1&count_limit=100'),
    ]
    expect([totalOf(exact), exact.headers.get('x-total-count-exact')]).toEqual([500, null])
    expect([totalOf(bounded), bounded.headers.get('x-total-count-exact')]).toEqual([101, 'false'])
    expect(bounded.body).toEqual(exact.body)
  })

  test('a search that stops counting gives the same pages, wherever its matches lie', async () => {
    const api = await startApi(engine)
    await addMany(api, 28_000)
    // PostgreSQL samples the newest code and every 997th before it, so the last of these misleads it.
    const marks = { everywhere: 'id % 3 = 0', old: 'id <= 6000', sampled: '(28000 - id) % 997 = 0 or id <= 70' }
    for (const [word, where] of Object.entries(marks))
      await sql.raw(`update codes set name_key = name_key || ' ${word}x' where ${where}`).execute(api.db.maintenance)

    for (const [query, total, isExact, first] of [
      ['q=everywherex&page=1', 101, 'false', 27_999],
      ['q=oldx&page=1', 101, 'false', 6000],
      ['q=oldx&page=41', 1026, 'false', 5000],
      ['q=sampledx&page=1', 99, null, 28_000],
      ['q=sampledx&page=2', 99, null, 3075],
      ['q=sampledx&page=5', 99, null, undefined],
      ['q=nowhere&page=1', 0, null, undefined],
    ]) {
      const list = (limit) => api.viewer.get(`/discount-codes?${query}&page_size=25&count_limit=${limit}`)
      const [bounded, exact] = [await list(100), await list('')]
      expect([totalOf(bounded), bounded.headers.get('x-total-count-exact'), bounded.body[0]?.id], query).toEqual([
        total,
        isExact,
        first,
      ])
      expect(bounded.body, query).toEqual(exact.body)
    }
  })

  test('a bad list parameter is named', async () => {
    const api = await startApi(engine)
    for (const query of [
      'page=0',
      'page=1.5',
      'page_size=201',
      'sort=name;drop',
      'state=live',
      'type=x',
      'batch_id=x',
      'q=%00',
    ])
      expect(Object.keys((await api.viewer.get(`/discount-codes?${query}`)).body.errors)).toEqual([query.split('=')[0]])
  })
})
