// On SQLite a large write takes many transactions, and checkout goes on between them.
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { writeCodes } from '../../server/codeStore/codeTransactions'
import { totalOf } from '../support/client'
import { terms } from '../support/codes'
import { runCommand } from '../support/command'
import { startApi } from './support/api'
import { interrupt, killOnceStored } from './support/interrupting'
import { storeAdminKey } from './support/keys'
import { site } from './support/processes'

const manyCodes = (count) => ({
  allow_expired: true,
  codes: Array.from({ length: count }, (_, index) =>
    terms({ discount_code: `BULK${index}`, name: 'Bulky', companies: ['ACME'] }),
  ),
})
const FLYERS = { template: terms({ name: 'Bulky', companies: ['ACME'] }), prefix: 'BULK-', length: 9, count: 11_000 }

const storedCodes = async ({ db }) =>
  (await sql`select code from codes where name = 'Bulky'`.execute(db.maintenance)).rows
const isPartlyStored = (api) => async () => (await storedCodes(api)).length > 0
const hasHistory = (api) => async () =>
  (await sql`select 1 from audit where code_id is not null limit 1`.execute(api.db.maintenance)).rows.length > 0

/** What readers are told about the large write's codes. */
async function sightings(client, id) {
  const total = async (path) => totalOf(await client.get(path))
  return {
    found: await total('/discount-codes?q=bulky&page=1'),
    listed: (await client.get('/discount-codes?page=1&page_size=5')).body.filter(({ name }) => name === 'Bulky').length,
    exported: (await client.get('/discount-codes/export.csv')).body.split('Bulky').length - 1,
    byId: (await client.get(`/discount-codes/${id}`)).status,
    history: await total(`/audit?code_id=${id}`),
    reserved: await total('/companies/codes?company_id=ACME'),
    batches: await total('/batches'),
  }
}
const UNSEEN = { found: 0, listed: 0, exported: 0, byId: 404, history: 0, reserved: 0, batches: 0 }

describe('on SQLite', { timeout: 90_000 }, () => {
  test.each([
    ['an import', '/discount-codes/import', manyCodes(11_000), 0],
    ['a batch', '/batches', FLYERS, 1],
  ])(
    'orders are placed in the middle of %s, whose codes do not exist until its end',
    async (_name, path, body, batches) => {
      const api = await startApi('sqlite')
      await api.create()
      let early
      const seen = interrupt(api, isPartlyStored(api), async () => {
        const [{ code }] = await storedCodes(api)
        const discount = { discount_amount_type: 'fixed', discount_value: 7 }
        early = {
          ...(await sightings(api.admin, 2)),
          other: (await api.redeem()).status,
          byApi: (await api.order({ company_id: 'B', discount })).body.discount_amount,
          quote: (await api.preview({ company_id: 'ACME', codes: [code] })).body.discount_amount,
          own: (await api.redeem({ company_id: 'ACME', discount_code: code })).body.code,
        }
      })
      expect((await api.editor.post(path, body)).status).toBe(201)
      expect([seen.times, early]).toEqual([1, { ...UNSEEN, other: 201, byApi: 7, quote: 0, own: 'not_found' }])
      expect(await sightings(api.admin, 2)).toEqual({
        found: 11_000,
        listed: 5,
        exported: 11_000,
        byId: 200,
        history: 1,
        reserved: 11_000,
        batches,
      })
      expect(totalOf(await api.admin.get('/discount-codes?page=1'))).toBe(11_001)
    },
  )

  test.each([
    ['its rows', isPartlyStored],
    ['their history', hasHistory],
  ])('an import that fails after storing %s leaves nothing, and its codes are free', async (_stored, isDue) => {
    const api = await startApi('sqlite')
    interrupt(api, isDue(api), () => Promise.reject(new Error('The disk is gone.')))
    expect((await api.editor.post('/discount-codes/import', manyCodes(5000))).status).toBe(500)
    expect(api.faults.splice(0)).toHaveLength(1)
    expect(await sightings(api.admin, 1)).toEqual(UNSEEN)
    expect(await storedCodes(api)).toEqual([])

    await api.create({ discount_code: 'BULK7' })
    expect(totalOf(await api.admin.get('/discount-codes?q=bulk7&page=1'))).toBe(1)
    const left = sql`select (select count(*) from audit where code_id <= 5000) + (select count(*) from code_lists)
      + (select count(*) from list_companies) + (select count(*) from code_search where rowid <= 5000) as rows`
    expect((await left.execute(api.db.maintenance)).rows).toEqual([{ rows: 0 }])
  })

  describe.each([
    ['an import', '/discount-codes/import', manyCodes(11_000)],
    ['a batch', '/batches', FLYERS],
  ])('%s fails, and leaves nothing,', (_name, path, body) => {
    const isAllStored = (api) => async () => (await storedCodes(api)).length === 11_000
    const clearWithoutLock = ({ db }) =>
      writeCodes({ ...db, file: { ...db.file, withLock: (work) => work() } }, async () => {})
    async function loseOneRow({ db }) {
      await db.maintenance.deleteFrom('code_lists').where('code_id', '=', 7).execute()
      await db.maintenance.deleteFrom('codes').where('id', '=', 7).execute()
    }

    test.each([
      ['a process without the lock clears its first rows away', isPartlyStored, clearWithoutLock],
      ['a process without the lock clears all its rows away', isAllStored, clearWithoutLock],
      ['one row is missing at its end', isAllStored, loseOneRow],
    ])('if %s', async (_fault, isDue, fault) => {
      const api = await startApi('sqlite')
      await api.create()
      interrupt(api, isDue(api), () => fault(api))
      expect(await api.editor.post(path, body)).toMatchObject({
        status: 503,
        body: {
          message: 'Another process removed the new codes before they were complete, so none was stored. Try again.',
        },
      })
      expect(api.faults.splice(0)).toHaveLength(1)
      expect([await storedCodes(api), await sightings(api.admin, 2)]).toEqual([[], UNSEEN])
      expect(totalOf(await api.admin.get('/discount-codes?page=1'))).toBe(1)
    })
  })

  test('a code that is redeemed while a bulk delete is being planned is kept', async () => {
    const api = await startApi('sqlite')
    const codes = [await api.create(), await api.create({ discount_code: 'OTHER' })]
    interrupt(
      api,
      () => true,
      () => api.redeem(),
    )
    const { body } = await api.editor.post('/discount-codes/bulk', { action: 'delete', ids: codes.map(({ id }) => id) })
    expect(body).toMatchObject({ done: 1, skipped: [{ discount_code: 'INTRO50' }] })
    expect((await api.admin.get('/discount-codes')).body).toMatchObject([{ discount_code: 'INTRO50', usage_count: 1 }])
  })

  test('after kill -9 in the middle of an import there is none of it, and it can be sent again', async () => {
    const { storage, serve } = await site('sqlite')
    const key = await storeAdminKey(storage)
    const server = await serve()
    const body = manyCodes(21_000)
    const sending = server
      .client(key)
      .post('/discount-codes/import', body)
      .catch(() => 'cut off')

    await killOnceStored(storage, server, 'codes')
    expect(await sending).toBe('cut off')

    const client = (await serve()).client(key)
    expect(await sightings(client, 1)).toEqual(UNSEEN)
    expect((await runCommand(storage, ['export'])).stdout).not.toContain('Bulky')
    expect((await client.post('/discount-codes/import', body)).body).toEqual({ count: 21_000 })
    expect(totalOf(await client.get('/discount-codes?q=bulky&page=1'))).toBe(21_000)
  })
})

test.each([2000, 2001, 4500])('a read of %i rows crosses from its thread whole and in order', async (count) => {
  const { db } = await startApi('sqlite')
  const numbers = sql`with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${count})
    select n from numbers`
  const { rows } = await numbers.execute(db.reader)
  expect(rows).toEqual(Array.from({ length: count }, (_, index) => ({ n: index + 1 })))
})
