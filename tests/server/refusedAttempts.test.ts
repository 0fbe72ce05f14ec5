import { describe, expect, test } from 'vitest'
import { CannotWriteError } from '../../server/db/outages'
import { flushRefusals, recordRefusals } from '../../server/refusals/refusalLog'
import { removeOldRefusals } from '../../server/refusals/storeRefusals'
import { totalOf } from '../support/client'
import { ENGINES, startApi } from './support/api'
import { storeAdminKey } from './support/keys'
import { site } from './support/processes'

const DAY = 86_400

const quote = (client, discount_code, company_id = 'A') =>
  client.post('/quotes', { discount_code, company_id, amount: 1000 })
const listed = async (client, search = '') =>
  (await client.get(`/refusals?${search}`)).body.map((row) => [
    row.company_id,
    row.discount_code,
    row.reason,
    row.count,
  ])
const stored = ({ db }) => db.reader.selectFrom('refusals').selectAll().execute()
const attemptsIn = (rows) => rows.reduce((sum, { count }) => sum + count, 0)

/** Guesses, as checkout notes them. So many requests would take minutes. */
async function guess(api, count, companyOf) {
  const ctx = api.ctx()
  for (let index = 0; index < count; index++) {
    const code = `GUESS${index}`
    recordRefusals(ctx, { companyId: companyOf(index), codes: [code] }, [{ code, reason: 'not_found' }])
  }
  await flushRefusals(ctx)
}

describe.each(ENGINES)('refused attempts on %s', (engine) => {
  test('a quote, a preview, an order and a redemption add up in one row a day', async () => {
    const api = await startApi(engine)
    const code = await api.create({ status: 'Inactive' })
    await api.order({ company_name: 'Alpha' })
    await quote(api.billing, ' intro50')
    await api.preview({ codes: ['INTRO50'] })
    await listed(api.viewer)
    await api.order({ codes: ['INTRO50'] })
    api.wait(60)
    await api.redeem()
    api.wait(DAY)
    await quote(api.billing, 'INTRO50')
    api.wait(1)
    await quote(api.billing, '<b>typo', 'B')

    const row = {
      discount_code: 'INTRO50',
      code_id: code.id,
      company_id: 'A',
      company_name: 'Alpha',
      reason: 'inactive',
    }
    expect((await api.viewer.get(`/refusals?code_id=${code.id}`)).body).toEqual([
      { ...row, day: '2030-06-16', count: 1, last_at: '2030-06-16T06:01:00.000Z' },
      { ...row, day: '2030-06-15', count: 4, last_at: '2030-06-15T06:01:00.000Z' },
    ])
    expect(await listed(api.viewer, 'company_id=B')).toEqual([['B', '<B>TYPO', 'not_found', 1]])
    expect(await listed(api.viewer, 'page=2&page_size=1')).toEqual([['A', 'INTRO50', 'inactive', 1]])
    expect(totalOf(await api.viewer.get('/refusals'))).toBe(3)
    expect((await api.viewer.get(`/refusals/reasons?code_id=${code.id}`)).body).toEqual([
      { reason: 'inactive', count: 5, companies: 1, last_at: '2030-06-16T06:01:00.000Z' },
    ])
  })

  test('each refused code of an order is recorded, and a long one by its start', async () => {
    const api = await startApi(engine)
    await api.create()
    await api.order({ codes: ['INTRO50', 'NOPE', 'X'.repeat(1000)] })
    expect(await listed(api.viewer)).toEqual([
      ['A', 'NOPE', 'not_found', 1],
      ['A', `${'X'.repeat(64)}…`, 'not_found', 1],
    ])
  })

  test('a code of invisible marks alone is one code, however often it is tried', async () => {
    const api = await startApi(engine)
    for (let again = 0; again < 10; again++) await quote(api.billing, '\u200b')
    expect(await listed(api.viewer)).toEqual([['A', ' ', 'not_found', 10]])
    expect((await api.viewer.get('/refusals/guessing')).body).toEqual([])
  })

  test('a repeat, Try it, a gift and a discount that was not typed are left out', async () => {
    const api = await startApi(engine)
    await api.create()
    for (const status of [201, 200])
      expect((await api.order({ order_id: 'one', codes: ['INTRO50'] })).status).toBe(status)
    const trial = await api.viewer.post('/orders/preview?try_it=true', { company_id: 'A', amount: 1, codes: ['NOPE'] })
    const gift = await api.editor.post('/companies/discounts', { company_id: 'A', discount_code: 'NOPE' })
    const discount = { discount_amount_type: 'fixed', discount_value: 1 }
    const deal = await api.order({ company_id: 'B', codes: ['INTRO50'], discount })
    expect([trial.body.skipped[0].reason, gift.body.code, deal.body.code]).toEqual([
      'not_found',
      'not_found',
      'not_combinable',
    ])
    expect(await listed(api.viewer)).toEqual([])
  })

  test('a company stands out at ten different unknown codes, until the day after tomorrow', async () => {
    const api = await startApi(engine)
    const guessing = async (search = '') => (await api.viewer.get(`/refusals/guessing${search}`)).body
    await guess(api, 9, () => 'A')
    for (let again = 0; again < 12; again++) await quote(api.billing, 'TYPO', 'B')
    expect(await guessing()).toEqual([])
    api.wait(DAY)
    await quote(api.billing, 'TENTH')
    expect(await guessing()).toEqual([{ company_id: 'A', unknown_codes: 10, last_at: '2030-06-16T06:00:00.000Z' }])
    expect(await guessing('?company_id=B')).toEqual([])
    api.wait(DAY)
    expect(await guessing()).toEqual([])
  })

  test('one company’s flood takes 201 rows, and every attempt is counted', async () => {
    const api = await startApi(engine)
    await api.create({ status: 'Inactive' })
    await guess(api, 3000, () => 'A')
    await quote(api.billing, 'GUESS0')
    await quote(api.billing, 'INTRO50')
    const rows = await listed(api.viewer, 'page_size=3')
    expect(rows).toEqual([
      ['A', null, 'not_found', 2800],
      ['A', 'GUESS0', 'not_found', 2],
      ['A', 'GUESS1', 'not_found', 1],
    ])
    expect([(await stored(api)).length, attemptsIn(await stored(api))]).toEqual([202, 3002])
    expect((await api.viewer.get('/refusals/guessing')).body).toMatchObject([{ unknown_codes: 3000 }])
  })

  test('a flood from made-up companies is bounded, and hides neither a real company nor a real code', async () => {
    const api = await startApi(engine)
    await api.create({ status: 'Inactive' })
    await api.order()
    await guess(api, 12_000, (index) => `FAKE${index}`)
    expect([(await stored(api)).length, attemptsIn(await stored(api))]).toEqual([5001, 12_000])
    api.wait(1)
    await quote(api.billing, 'TYPO')
    await quote(api.billing, 'INTRO50', 'NEW')
    expect(await listed(api.viewer, 'page_size=3')).toEqual([
      ['A', 'TYPO', 'not_found', 1],
      ['NEW', 'INTRO50', 'inactive', 1],
      [null, null, 'not_found', 7000],
    ])
  })

  test('a quote is answered while the database takes no writes, and is recorded afterwards', async () => {
    const api = await startApi(engine)
    const { write } = api.db
    api.db.write = () => Promise.reject(new CannotWriteError('The disk is full.'))
    expect((await quote(api.billing, 'NOPE')).body.reason).toBe('not_found')
    expect(await listed(api.viewer)).toEqual([])
    expect(api.faults.splice(0)).toHaveLength(1)
    api.db.write = write
    expect(await listed(api.viewer)).toEqual([['A', 'NOPE', 'not_found', 1]])
  })

  test('they are kept for 90 days', async () => {
    const api = await startApi(engine)
    await quote(api.billing, 'OLD')
    api.wait(DAY)
    await quote(api.billing, 'KEPT')
    api.wait(90 * DAY)
    expect(await listed(api.viewer)).toEqual([['A', 'KEPT', 'not_found', 1]])
    await removeOldRefusals(api.ctx())
    expect(await stored(api)).toMatchObject([{ discount_code: 'KEPT' }])
  })

  test(
    'a server stores them by itself and when it is stopped, and counts them in its metrics',
    { timeout: 90_000 },
    async () => {
      const { storage, serve } = await site(engine)
      const key = await storeAdminKey(storage)
      const [server, other] = [await serve(), await serve()]
      const [client, reader] = [server.client(key), other.client(key)]
      for (let index = 0; index < 10; index++) await quote(client, `GUESS${index}`)
      await expect.poll(async () => totalOf(await reader.get('/refusals')), { timeout: 30_000 }).toBe(10)
      expect((await client.get('/metrics')).body.split('\n')).toEqual(
        expect.arrayContaining([
          'discount_desk_refused_attempts_total{reason="not_found"} 10',
          'discount_desk_guessing_companies 1',
        ]),
      )

      await quote(client, 'LAST', 'B')
      expect(await server.stop()).toBe(0)
      expect(await listed(reader, 'company_id=B')).toEqual([['B', 'LAST', 'not_found', 1]])
    },
  )
})
