import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { batchCode } from '@/domain/campaigns/batch'
import { termsOf } from '@/domain/codes/discountCode'
import { bodyOf, interpret } from '@/domain/import/interpret'
import { readTable } from '@/domain/import/readTable'
import { tally, times, totalOf } from '../support/client'
import { SEEDED, TODAY, fixed, lasting, terms } from '../support/codes'
import { runCommand } from '../support/command'
import { workbook } from '../support/workbook'
import { ENGINES, startApi } from './support/api'
import { site } from './support/processes'

const batch = (change) => ({
  template: terms({ discount_code: undefined, discount_number_cap: 1 }),
  prefix: 'eid-',
  length: 8,
  count: 30,
  ...change,
})
const csvRows = (reply) => Papa.parse(reply.body, { header: true, skipEmptyLines: true }).data
const countOf = async (api, query = '') => totalOf(await api.viewer.get(`/discount-codes?page=1&${query}`))

test('no batch code is one that a spreadsheet would take for a number', () => {
  const codes = Array.from({ length: 50_000 }, () => batchCode({ prefix: '', length: 3 }))
  expect(codes.filter((code) => /[01OIL]/.test(code) || !Number.isNaN(Number(code)))).toEqual([])
  expect(new Set(codes.join('')).size).toBe(31)
})

describe.each(ENGINES)('on %s', (engine) => {
  describe('batches', () => {
    test('make codes that can be listed, exported and redeemed, each with the batch in its history', async () => {
      const api = await startApi(engine)
      await api.create()
      const made = await api.editor.post('/batches', batch({ count: 1200 }))
      expect(made).toMatchObject({ status: 201, body: { count: 1200 } })

      const rows = csvRows(await api.viewer.get(`/discount-codes/export.csv?batch_id=${made.body.id}`))
      expect(new Set(rows.map((row) => /^EID-[2-9A-HJKMNP-Z]{8}$/.exec(row.discount_code)[0])).size).toBe(1200)
      expect((await api.redeem({ discount_code: rows[0].discount_code })).status).toBe(201)
      expect((await api.viewer.get(`/audit?code_id=${rows[0].id}`)).body).toMatchObject([
        { action: 'first_redeemed' },
        { action: 'batch_created' },
      ])
      expect([
        await countOf(api, 'source=batch&state=active'),
        await countOf(api, `q=${rows[5].discount_code.slice(2)}`),
      ]).toEqual([1199, 1])
    })

    test('are made once for one Idempotency-Key, while redemptions go on', async () => {
      const api = await startApi(engine)
      await api.create()
      const send = (change) =>
        api.editor.post('/batches', batch({ count: 2000, ...change }), { 'idempotency-key': 'one' })
      const [batches, redemptions] = await Promise.all([
        times(3, () => send()),
        times(20, (company_id) => api.redeem({ company_id })),
      ])
      expect([tally(batches), tally(redemptions), await countOf(api)]).toEqual([{ 201: 1, 200: 2 }, { 201: 20 }, 2001])
      expect((await send({ count: 5 })).status).toBe(409)
    })

    test('refuse a length that could be guessed, counting earlier batches, and say which would do', async () => {
      const api = await startApi(engine)
      const send = (change) => api.editor.post('/batches', batch(change))
      expect(await send({ count: 100_000, length: 7 })).toMatchObject({
        status: 400,
        body: { errors: { length: [expect.stringContaining('at least 8')] } },
      })
      expect((await send({ count: 20, length: 5 })).status).toBe(201)
      expect((await send({ count: 20, length: 5 })).body.errors.length[0]).toContain('at least 6')
      expect(
        Object.keys((await send({ count: 100_001, prefix: '-', template: terms({ discount_value: 0 }) })).body.errors),
      ).toEqual(['discount_value', 'prefix', 'count'])
      expect(await countOf(api)).toBe(20)
    })
  })

  describe('bulk actions', () => {
    const bulk = (api, body) => api.editor.post('/discount-codes/bulk', body)

    test('skip what they must, say why, and are audited', async () => {
      const api = await startApi(engine)
      const [used, unused] = [await api.create(), await api.create({ discount_code: 'B', start_date: '2031-01-01' })]
      await api.redeem()
      const ids = [used.id, unused.id]

      expect((await bulk(api, { action: 'set_expiry', expiration_date: '2030-12-31', ids })).body).toEqual({
        done: 1,
        skipped_count: 1,
        skipped: [{ id: unused.id, discount_code: 'B', reason: 'Expiration date cannot be before the start date.' }],
      })
      expect(await api.read(used)).toMatchObject({ expiration_date: '2030-12-31', version: 2 })
      const { body } = await bulk(api, { action: 'delete', ids: [...ids, 999] })
      expect([body.done, body.skipped.map(({ reason }) => reason)]).toEqual([
        1,
        ['Cannot delete a used discount code.', expect.stringContaining('does not exist')],
      ])
      expect((await api.viewer.get('/audit')).body.map(({ action }) => action).slice(0, 4)).toEqual([
        'bulk_action',
        'deleted',
        'bulk_action',
        'updated',
      ])
      expect(await countOf(api)).toBe(1)
    })

    test('deactivate a whole batch by its filter, and can cancel its running discounts', async () => {
      const api = await startApi(engine)
      await api.create()
      const { id } = (await api.editor.post('/batches', batch({ template: terms(lasting(3, 'months')) }))).body
      const [code] = (await api.viewer.get('/discount-codes?page=1')).body
      const redemption = (await api.redeem({ discount_code: code.discount_code })).body

      const request = { action: 'deactivate', deactivation_mode: 'cancel_existing', filter: { batch_id: id } }
      expect((await bulk(api, { ...request, expected_count: 29 })).body.code).toBe('count_mismatch')
      expect((await bulk(api, { ...request, expected_count: 30 })).body.done).toBe(30)
      expect([await countOf(api, 'state=inactive'), await countOf(api, 'state=active')]).toEqual([30, 1])
      expect((await api.invoice(redemption)).body.reason).toBe('cancelled')
      expect((await api.viewer.get(`/audit?code_id=${code.id}`)).body[0].action).toBe('deactivated')
    })

    test('leave out except_ids, as the count and the export do, whether or not they still match', async () => {
      const api = await startApi(engine)
      const ids = []
      for (const discount_code of ['EID1', 'EID2', 'EID3', 'OTHER']) ids.push((await api.create({ discount_code })).id)
      const except_ids = [ids[1], ids[3], 9999]
      const count = async (query) => (await api.viewer.get(`/discount-codes/count?${query}`)).body
      expect(await count(`q=eid&except_ids=${except_ids}`)).toEqual({ count: 2 })
      expect(await count(`except_ids=${ids[0]}`)).toEqual({ count: 3 })
      expect(await count('')).toEqual({ count: 4 })
      expect((await api.viewer.get('/discount-codes/count?except_ids=1,x')).status).toBe(400)
      const { body: csv } = await api.viewer.get(`/discount-codes/export.csv?q=eid&except_ids=${except_ids}`)
      expect(csv.match(/EID\d/g)).toEqual(['EID1', 'EID3'])

      const request = { action: 'deactivate', filter: { q: 'eid' }, except_ids }
      expect((await bulk(api, { action: 'delete', ids, except_ids })).status).toBe(400)
      expect((await bulk(api, { ...request, expected_count: 3 })).body.code).toBe('count_mismatch')
      expect((await bulk(api, { ...request, expected_count: 2 })).body.done).toBe(2)
      const active = (await api.viewer.get('/discount-codes?state=active')).body
      expect(active.map(({ discount_code }) => discount_code).sort()).toEqual(['EID2', 'OTHER'])
    })

    test('refuse a request that does not say exactly which codes, or to what', async () => {
      const api = await startApi(engine)
      await api.create()
      for (const request of [
        { action: 'delete' },
        { action: 'delete', ids: [] },
        { action: 'delete', filter: { batch: 1 } },
        { action: 'set_expiry', filter: {} },
        { action: 'set_expiry', filter: {}, expiration_date: '2020-01-01' },
      ])
        expect((await bulk(api, request)).status).toBe(400)
      expect(await api.read({ id: 1 })).toMatchObject({ version: 1 })
    })
  })

  test('an import is all or nothing, and takes expired rows only when told to', async () => {
    const api = await startApi(engine)
    await api.create()
    const send = (codes, more) => api.editor.post('/discount-codes/import', { codes, ...more })
    const [good, old] = [terms({ discount_code: 'A' }), terms({ discount_code: 'B', expiration_date: '2020-01-01' })]
    expect(Object.keys((await send([good, old, good])).body.errors)).toEqual([
      'codes.1.expiration_date',
      'codes.2.discount_code',
    ])
    expect((await send([good, terms()])).body.errors).toEqual({
      'codes.1.discount_code': ['This code already exists.'],
    })
    expect(await countOf(api)).toBe(1)
    expect(await send([good, old], { allow_expired: true })).toMatchObject({ status: 201, body: { count: 2 } })
    expect((await api.editor.post('/discount-codes/import/taken', { codes: ['a', 'c'] })).body).toEqual(['A'])
  })

  test('an import may be gzipped, to outgrow the limit on a request', async () => {
    const api = await startApi(engine)
    const send = (body) => api.editor.post('/discount-codes/import', body, { 'content-encoding': 'gzip' })
    const packed = gzipSync(JSON.stringify({ codes: [terms()] }) + ' '.repeat(51 * 1024 * 1024), { level: 1 })
    expect((await send(packed.subarray(0, 200))).status).toBe(400)
    expect((await send(packed)).body).toEqual({ count: 1 })
    const bomb = gzipSync(' '.repeat(6 * 1024 * 1024))
    expect((await api.editor.post('/discount-codes', bomb, { 'content-encoding': 'gzip' })).status).toBe(413)
  })

  test('export and then import gives the same terms, and no cell starts a formula', async () => {
    const pieces = [
      'ঈদ',
      'অফার',
      'য়',
      '"',
      "'",
      ',',
      ';',
      '\n',
      '\r\n',
      '\t',
      '=',
      '+',
      '-',
      '@',
      '007',
      ' ',
      '🎉',
      'N/A',
      '#N/A',
      '???',
      '[',
      'A1',
      'SUM(A1)',
    ]
    const text = fc
      .string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 5 })
      .filter((value) => value.trim() !== '')
    const money = fc.integer({ min: 1, max: 1e11 }).map((poisha) => poisha / 100)
    const code = fc
      .tuple(
        fc.record({
          name: text,
          discount_code: fc.stringMatching(/^[-0E1_Z]{1,9}$/),
          discount_number_cap: fc.integer({ min: 1, max: 1e9 }),
          companies: fc.array(fc.oneof(text, fc.nat()), { maxLength: 3 }),
          metadata: fc.dictionary(text, text, { maxKeys: 2 }),
          min_order_amount: fc.option(money),
          start_date: fc.constantFrom(null, '2030-01-02'),
          expiration_date: fc.constantFrom(null, '2031-03-04'),
          status: fc.constantFrom('Active', 'Inactive'),
        }),
        fc.oneof(
          money.map(fixed),
          fc.record({
            discount_value: fc.integer({ min: 100, max: 10_000 }).map((value) => value / 100),
            discount_amount_cap: fc.option(money),
          }),
        ),
        fc.constantFrom({}, lasting(3, 'months'), lasting(1200, 'invoices')),
      )
      .map((parts) => terms(Object.assign({}, ...parts)))

    const api = await startApi(engine)
    const importAndList = async (codes) => {
      await api.editor.post('/discount-codes/bulk', { action: 'delete', filter: {} })
      expect((await api.editor.post('/discount-codes/import', { codes })).body).toEqual({ count: codes.length })
      return (await api.viewer.get('/discount-codes')).body.map(termsOf)
    }
    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(code, { minLength: 1, maxLength: 12, selector: (made) => made.discount_code }),
        async (codes) => {
          const before = await importAndList(codes)
          const exported = await api.viewer.get('/discount-codes/export.csv')
          expect(exported.body[0]).toBe('\ufeff')
          expect(
            csvRows(exported)
              .flatMap(Object.values)
              .filter((cell) => /^[=+\-@\t\r]/.test(cell)),
          ).toEqual([])

          const { rows, sources } = interpret(
            readTable(Buffer.from(exported.body)),
            {},
            { today: TODAY, profile: 'full' },
          )
          expect(rows.flatMap(({ problems }) => Object.values(problems))).toEqual([])
          expect(await importAndList(rows.map((row) => bodyOf(row, sources)))).toEqual(before)
        },
      ),
      { ...SEEDED, numRuns: 40 },
    )
  })

  test('usage and the overview count by Dhaka’s days, with renewals and without voids', async () => {
    const api = await startApi(engine)
    const code = await api.create({ ...lasting(2, 'invoices'), discount_number_cap: 6, expiration_date: '2030-06-23' })
    await api.create({ discount_code: 'LATER', expiration_date: '2030-06-24' })
    const first = (await api.redeem({ amount: 100.1, company_id: '=1+1' })).body
    await api.void((await api.redeem({ company_id: 'refunded' })).body)
    api.now = new Date('2030-06-15T18:00:00Z')
    await times(4, (company_id) => api.redeem({ company_id, amount: 0.2 }))
    await times(2, () => api.invoice(first, { amount: 10 }))

    expect((await api.viewer.get(`/discount-codes/${code.id}/usage`)).body).toEqual({
      redemptions: 5,
      discount_amount: 55.45,
      holds: 0,
      held_amount: 0,
      order_amount: 110.9,
      days: [
        { date: '2030-06-15', redemptions: 1, discount_amount: 50.05 },
        { date: '2030-06-16', redemptions: 4, discount_amount: 5.4 },
      ],
    })
    expect((await api.viewer.get('/overview')).body).toEqual({ live: 2, expiring: 1, nearly_used_up: 1, given: 55.45 })
    api.now = new Date('2030-07-15T06:00:00Z')
    expect((await api.viewer.get('/overview')).body).toEqual({ live: 0, expiring: 0, nearly_used_up: 0, given: 5.4 })
    expect(csvRows(await api.billing.get(`/redemptions/export.csv?code_id=${code.id}`))).toMatchObject({
      length: 6,
      0: { company_id: "'=1+1", total: '50.05' },
    })
  })
})

test('the command names the option that answers each question', async () => {
  const { storage } = await site('sqlite')
  const file = join(storage.data, 'codes.xlsx')
  const rows = [
    [
      'Name',
      'Code',
      'Type',
      'Amount Off',
      'Max Redemptions',
      'Times Redeemed',
      'Companies',
      'Plan',
      'Ends',
      'Uses per user',
    ],
    ['Eid', 'EID', 'onboarding', 5500, 10, 3, 'Acme Ltd, Beta', 'Gold', '2099-01-31T18:00:00Z', 0],
    ['Draft', 'DRAFT', 'onboarding', 900000, 10],
    ['Cancelled', 'OLD', 'onboarding', 900000, 10],
  ]
  const edit = (xml) =>
    xml
      .replace('<row r="3"', '$& hidden="1"')
      .replace('<t>OLD</t>', '<r><rPr><strike/></rPr>$&</r>')
      .replace('<sheetData>', '<cols><col min="9" max="9" hidden="1"/></cols>$&')
  writeFileSync(file, workbook({ Codes: rows }, { edit }))
  const run = (...args) => runCommand(storage, ['import', file, '--dry-run', ...args])
  const answers = [
    '--hidden-rows skip',
    '--hidden-columns import',
    '--struck-rows skip',
    '--zero-limits unlimited',
    '--company-separator commas',
    '--amounts-in poisha',
    '--prior-usage subtract',
    '--ignore-column "Plan"',
  ]

  const asked = await run()
  expect(asked).toMatchObject({ status: 1, stdout: '' })
  for (const answer of answers) expect(asked.stderr).toContain(answer)
  const answered = await run('--time-zone', 'Asia/Tokyo', ...answers.join(' ').replaceAll('"', '').split(' '))
  expect(answered.stderr).toContain('a different day in Asia/Tokyo')
  expect(JSON.parse(answered.stdout)).toMatchObject([
    { discount_value: 55, discount_number_cap: 7, companies: ['Acme Ltd', 'Beta'], expiration_date: '2099-02-01' },
  ])
})

test('the command imports a file, previews it with no database, and exports it again', async () => {
  const { storage } = await site('sqlite')
  const file = join(storage.data, 'codes.csv')
  writeFileSync(file, 'Name;Voucher;Discount;Expiry\nঈদ;007;৳500;01/02/2099\n')
  const run = (...args) => runCommand(storage, ['import', file, ...args])

  expect(await run('--dry-run')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/No column is named discount_code.*\n.*--date-order/),
  })
  const answers = [
    '--column',
    'discount_code=Voucher',
    '--set',
    'discount_type=onboarding',
    '--set',
    'discount_number_cap=100',
    '--date-order',
    'dmy',
  ]
  expect(JSON.parse((await run('--dry-run', ...answers)).stdout)).toEqual([
    terms({ name: 'ঈদ', discount_code: '007', ...fixed(500), expiration_date: '2099-02-01' }),
  ])
  expect((await runCommand(storage, ['export'])).stderr).toContain('There is no database')

  expect((await run(...answers)).stdout).toBe('Imported 1 code.\n')
  expect(await run(...answers)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('row 2, discount_code "007": This code already exists.'),
  })
  expect(csvRows({ body: (await runCommand(storage, ['export'])).stdout })).toMatchObject([
    { name: 'ঈদ', discount_code: '007', source: 'import' },
  ])
})
