// The two promises to users: stored data opens whole, and programs keep getting their answers.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { sql } from 'kysely'
import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { isRecord } from '@/domain/shared/values'
import { totalOf } from '../support/client'
import { terms } from '../support/codes'
import { runCommand } from '../support/command'
import { ENGINES } from './support/api'
import { site } from './support/processes'
import { FORMATS, fixture, openRelease, recordingOf } from './support/releases'

/**
 * Where a release was wrong, by code or by a report's key. Format 1 counted a company again when its id had an
 * invisible mark. Format 2 counted the void of an order for July in June.
 */
const CORRECTIONS = {
  'format-1': { TWICE: { usage_count: 3 }, 'SEEMS-FULL': { usage_count: 1 }, 'SEEMS-SIX': { usage_count: 5 } },
  'format-2': {
    '2030-06': { voided_amount: 250.01, net_amount: 3674.99 },
    '2030-07': { voided_amount: 100.01, net_amount: 0 },
  },
}

/** The company lists that lose their invisible marks in an import, by the code's name. */
const IMPORTED_COMPANIES = { 'LISTED offer': ['ACME', 'BETA'], 'মেলা VIP-': ['ACME', 42] }

/** What today's answer must hold. It is matched as a subset, so fields may be added. */
function promised(recorded, format, varies = []) {
  if (Array.isArray(recorded)) return recorded.map((item) => promised(item, format, varies))
  if (!isRecord(recorded)) return recorded
  const corrected = CORRECTIONS[format]?.[recorded.discount_code ?? recorded.key] ?? {}
  return Object.fromEntries(
    Object.entries(recorded).map(([field, value]) => {
      // Only a key's last use varies and may be null: it is stored a moment after the request.
      if (varies.includes(field))
        return [
          field,
          field === 'last_used_at' ? expect.toBeOneOf([null, expect.any(String)]) : expect.any(value.constructor),
        ]
      // A CSV file has the same value as text.
      return [field, field in corrected ? value.constructor(corrected[field]) : promised(value, format)]
    }),
  )
}

function expectSameCsv(today, recorded, format) {
  const [header] = recorded.split('\r\n')
  expect(today.slice(0, header.length)).toBe(header)
  const rowsOf = (csv) => Papa.parse(csv, { header: true, newline: '\r\n', skipEmptyLines: true }).data
  expect(rowsOf(today)).toMatchObject(promised(rowsOf(recorded), format))
}

test('every release is among the formats', () => expect(FORMATS).toEqual(['format-1', 'format-2']))

describe.each(FORMATS)('%s', (format) => {
  const textOf = (name) => readFileSync(fixture(format, name), 'utf8')

  test.each(Object.entries(JSON.parse(textOf('migrations.json'))))('migration %s is unchanged', (name, hash) => {
    const source = readFileSync(`server/db/migrations/${name}`, 'utf8').replaceAll('\r\n', '\n')
    expect(createHash('sha256').update(source).digest('hex')).toBe(hash)
  })

  describe.each(ENGINES)('on %s', (engine) => {
    test('its database opens, and its recorded requests get the same answers', async () => {
      const { recording, replay } = await openRelease(format, engine)
      for (const [index, entry] of recording.entries()) {
        const {
          request,
          varies,
          answer: { body, ...head },
        } = entry
        const where = `${engine}.jsonl:${index + 1} ${request.method} ${request.path}`
        const today = await replay(entry)
        expect(today, where).toMatchObject(head)
        if (request.path.endsWith('.csv')) expectSameCsv(today.body, body, format)
        else expect(today, where).toMatchObject({ body: promised(body, format, varies) })
      }
    })

    test('its exported codes import whole', async () => {
      const { storage, serve } = await site(engine)
      const imported = await runCommand(storage, ['import', fixture(format, 'codes.csv'), '--allow-expired'])
      expect(imported.status, imported.stderr).toBe(0)

      const { lastLine: key } = await runCommand(storage, ['keys', 'create', '--role', 'viewer', '--name', 'viewer'])
      const { body: codes } = await (await serve()).client(key).get('/discount-codes')
      const exported = recordingOf(format, 'sqlite').find(({ request }) => request.path === '/discount-codes')
      const history = /^(id|usage_count|is_used|is_held|given_amount|version|source|batch_id|(created|updated)_.*)$/
      expect(codes).toMatchObject(
        exported.answer.body.map((code) => ({
          ...Object.fromEntries(Object.entries(code).filter(([field]) => !history.test(field))),
          companies: IMPORTED_COMPANIES[code.name] ?? code.companies,
        })),
      )
    })
  })

  test('its exported redemptions are exported the same', async () => {
    const { admin } = await openRelease(format, 'sqlite')
    expectSameCsv((await admin.get('/redemptions/export.csv')).body, textOf('redemptions.csv'), format)
  })
})

describe.each(ENGINES)('company ids that format 1 stored with invisible marks, on %s', (engine) => {
  async function open() {
    const { admin } = await openRelease('format-1', engine)
    const reasonFor = async (discount_code, company_id) =>
      (await admin.post('/quotes', { discount_code, company_id, amount: 1000 })).body.reason
    const find = async (code) => (await admin.get(`/discount-codes?q=${code}`)).body[0]
    return { admin, reasonFor, find }
  }

  test('let the company in, and hold it to its cap', async () => {
    const { reasonFor } = await open()
    expect(await reasonFor('LISTED', 'BETA')).toBe(null)
    expect(await reasonFor('LISTED', 'ACME')).toBe('company_limit_reached')
    expect(await reasonFor('LISTED', 'OTHER')).toBe('company_not_allowed')
    expect(await reasonFor('TWICE', 'র্যাব')).toBe('company_limit_reached')
    expect(await reasonFor('TWICE', 'BETA')).toBe(null)
  })

  test('are found by the plain id, and repeated with it', async () => {
    const { admin } = await open()
    const { body: found } = await admin.get('/redemptions?company_id=ACME')
    expect(found.map(({ order_id }) => order_id)).toEqual(['twice-marked', 'twice-plain', 'listed'])
    const request = { discount_code: 'LISTED', company_id: 'ACME', amount: 1000, order_id: 'listed' }
    expect(await admin.post('/redemptions', request)).toMatchObject({ status: 200, body: found[2] })
    expect(found[2].company_id).toBe('\u200eACME')
    expect((await admin.post('/redemptions', { ...request, company_id: 'BETA' })).status).toBe(409)
  })

  test('give the place back only when every spelling is voided', async () => {
    const { admin, reasonFor, find } = await open()
    const { body: redemptions } = await admin.get('/redemptions?company_id=ACME&page_size=2')
    const outcomes = []
    for (const { id } of redemptions) {
      await admin.post(`/redemptions/${id}/void`)
      outcomes.push([await reasonFor('TWICE', 'ACME'), (await find('TWICE')).usage_count])
    }
    expect(outcomes).toEqual([
      ['company_limit_reached', 3],
      [null, 2],
    ])
  })

  test('no longer fill a code, in a quote or in a filter', async () => {
    const { admin, reasonFor } = await open()
    await admin.post('/discount-codes/bulk', { action: 'activate', filter: { q: 'seems' } })
    expect(await reasonFor('SEEMS-FULL', 'Y')).toBe(null)
    expect(await reasonFor('SEEMS-SIX', 15)).toBe('company_limit_reached')
    const expected = { used_up: ['FULL'], nearly_used_up: ['SEEMS-SIX', 'NEARLY'], inactive: ['007', 'PAUSED'] }
    for (const [state, codes] of Object.entries(expected)) {
      const reply = await admin.get(`/discount-codes?state=${state}`)
      expect(reply.body.map(({ discount_code }) => discount_code)).toEqual(codes)
      expect(totalOf(reply)).toBe(codes.length)
    }
  })
})

test('codes that format 2 left staged on SQLite stay hidden, and the next change clears them away', async () => {
  const { admin, db } = await openRelease('format-2', 'sqlite')
  const stored = async () =>
    (await sql`select code from codes where name = 'Staged' limit 1`.execute(db.maintenance)).rows
  const [{ code }] = await stored()
  expect((await admin.post('/quotes', { discount_code: code, company_id: 'A', amount: 1 })).body.reason).toBe(
    'not_found',
  )
  expect((await admin.post('/discount-codes', terms({ discount_code: 'NEW' }))).status).toBe(201)
  expect(await stored()).toEqual([])
})
