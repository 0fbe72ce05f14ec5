import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { totalOf } from '../support/client'
import { terms } from '../support/codes'
import { runCommand } from '../support/command'
import { ENGINES, startApi } from './support/api'
import { site } from './support/processes'
import { addEndpoint } from './support/webhooks'

const PATH = '/discount-codes/import/updates'
const update = ({ id, version }, change) => ({ id, version, ...change })

describe.each(ENGINES)('on %s', (engine) => {
  async function start() {
    const api = await startApi(engine)
    const intro = await api.create({ companies: ['A', 'B'], budget_amount: 9000 })
    const other = await api.create({ discount_code: 'OTHER', companies: ['B'] })
    return { api, intro, other, send: (body) => api.editor.post(PATH, body) }
  }

  test('codes are changed and created together, and a repeat changes nothing', async () => {
    const { api, intro, other, send } = await start()
    const third = await api.create({ discount_code: 'THIRD', name: 'Third' })
    const endpoint = await addEndpoint(api, undefined, ['codes.bulk_changed'])
    const request = {
      updates: [
        update(intro, { name: 'ঈদ "Sale"', companies: ['C'], budget_amount: null, metadata: { team: 'sales' } }),
        update(third, { status: 'Inactive', discount_value: 12.5 }),
        update(other, { name: other.name }),
      ],
      codes: [terms({ discount_code: 'NEW' })],
    }
    expect(await send(request)).toMatchObject({
      status: 200,
      body: { created_count: 1, updated_count: 2, unchanged_count: 1 },
    })
    expect((await send(request)).body).toEqual({ created_count: 0, updated_count: 0, unchanged_count: 4 })

    expect(await api.read(intro)).toEqual({
      ...intro,
      name: 'ঈদ "Sale"',
      companies: ['C'],
      budget_amount: null,
      metadata: { team: 'sales' },
      version: 2,
    })
    expect(await api.read(other)).toEqual(other)
    const listed = async (path) => (await api.viewer.get(path)).body.map((code) => code.discount_code)
    expect(await listed('/discount-codes?q=sale')).toEqual(['INTRO50'])
    expect(await listed('/discount-codes?state=inactive')).toEqual(['THIRD'])
    expect(totalOf(await api.viewer.get('/discount-codes?state=active&page=1'))).toBe(3)
    expect(await listed('/companies/codes?company_id=B')).toEqual(['OTHER'])
    expect(await listed('/companies/codes?company_id=C')).toEqual(['INTRO50'])
    expect((await api.viewer.get(`/audit?code_id=${third.id}`)).body[0]).toMatchObject({
      action: 'deactivated',
      changes: { discount_value: { old: 50, new: 12.5 }, status: { old: 'Active', new: 'Inactive' } },
    })
    expect((await api.viewer.get('/audit?action=bulk_action')).body).toMatchObject([
      { subject: '2 codes', changes: { action: { new: 'update' } } },
    ])
    expect(await endpoint.deliveries()).toHaveLength(2)
  })

  test('a change made since the code was read is not overwritten, and nothing else is stored', async () => {
    const { api, intro, other, send } = await start()
    await api.edit(intro, { name: 'Theirs' })
    const updates = [update(other, { name: 'Mine' }), update(intro, { name: 'Mine' })]
    expect(await send({ updates, codes: [terms({ discount_code: 'NEW' })] })).toMatchObject({
      status: 409,
      body: { code: 'edit_conflict', errors: { 'updates.1.version': [expect.any(String)] } },
    })
    expect((await api.viewer.get('/discount-codes?sort=discount_code')).body.map(({ name }) => name)).toEqual([
      'Theirs',
      other.name,
    ])
  })

  test('bad rows are named, and nothing is stored', async () => {
    const { api, intro, other, send } = await start()
    await api.order({ codes: ['INTRO50'] })
    await api.order({ company_id: 'B', codes: ['INTRO50'], hold_seconds: 60 })
    const errorsOf = async (bad, more) =>
      (await send({ updates: [update(other, { name: 'Mine' }), bad], ...more })).body.errors
    expect(
      await errorsOf(update(intro, { discount_value: 60, discount_number_cap: 1, expiration_date: '2020-01-01' })),
    ).toEqual({
      'updates.1.discount_value': ['Cannot change discount value after code has been used'],
      'updates.1.discount_number_cap': ['Cannot be below 2, the companies that have used it.'],
      'updates.1.expiration_date': ['Expiration date must be today or later.'],
    })
    const pathsOf = async (...request) => Object.keys(await errorsOf(...request))
    expect(await pathsOf(update(intro, { nam: 'x', discount_code: 'X' }))).toEqual([
      'updates.1.nam',
      'updates.1.discount_code',
    ])
    expect(await pathsOf({ id: intro.id })).toEqual(['updates.1.version'])
    expect(await pathsOf({ id: 99, version: 1 })).toEqual(['updates.1.id'])
    expect(await pathsOf(update(other, {}))).toEqual(['updates.1.id'])
    expect(await pathsOf(update(intro, {}), { codes: [terms()] })).toEqual(['codes.0.discount_code'])
    expect(await pathsOf(update(intro, {}), { codes: [terms({ discount_code: 'N', cap: 1 })] })).toEqual([
      'codes.0.cap',
    ])
    expect(await api.read(other)).toEqual(other)
  })

  test('the look-up finds a code whose zeros a spreadsheet dropped', async () => {
    const { api } = await start()
    for (const discount_code of ['007', '070']) await api.create({ discount_code })
    const { body } = await api.editor.post('/discount-codes/import/existing', { codes: ['intro50', '7', 'NONE'] })
    expect(body.map((code) => code.discount_code).sort()).toEqual(['007', 'INTRO50'])
  })

  test('the command takes its own export back: unedited, edited, and skipped', async () => {
    const { storage } = await site(engine)
    const file = join(storage.data, 'codes.csv')
    const run = (text, ...args) => (writeFileSync(file, text), runCommand(storage, ['import', file, ...args]))
    const exported = async () => (await runCommand(storage, ['export'])).stdout
    await run(
      'name,code,type,discount,number cap,expiry\nEid,EID,onboarding,৳500,10,2020-01-01\nBond,007,onboarding,5%,10,\n',
      '--allow-expired',
    )
    const before = await exported()

    expect(await run(before)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Use --existing skip or --existing update.'),
    })
    expect((await run(before, '--existing', 'update')).stdout).toBe(
      'Imported 0 codes. Updated 0 codes, and left 2 codes unchanged.\n',
    )
    const edited = before.replace(',500,', ',600,')
    expect((await run(edited, '--existing', 'skip')).stdout).toBe(
      'Imported 0 codes. Skipped 2 codes that already existed.\n',
    )
    expect(JSON.parse((await run(edited, '--existing', 'update', '--dry-run')).stdout)).toEqual([
      { discount_code: 'EID', changes: { discount_value: { old: 500, new: 600 } } },
    ])
    expect(await exported()).toBe(before)
    expect((await run(edited, '--existing', 'update')).stdout).toBe(
      'EID discount_value: 500 -> 600\nImported 0 codes. Updated 1 code, and left 1 code unchanged.\n',
    )
    expect(await exported()).toBe(edited)
  })
})

test.each([
  ['locks a term', { discount_value: 60 }, 400, { discount_value: 50, usage_count: 1 }, 0],
  ['fills the code', { discount_number_cap: 1 }, 200, { discount_number_cap: 1, usage_count: 1, given_amount: 500 }, 1],
])(
  'on SQLite, an order that %s after the update was planned is respected',
  async (_name, change, status, after, usedUp) => {
    const api = await startApi('sqlite')
    const code = await api.create()
    const { write } = api.db
    api.db.write = async (work, limits) => {
      if (limits === undefined) {
        api.db.write = write
        await api.order({ codes: ['INTRO50'] })
      }
      return write(work, limits)
    }
    const request = { updates: [update(code, change)], codes: [terms({ discount_code: 'NEW' })] }
    expect((await api.editor.post(PATH, request)).status).toBe(status)
    expect(await api.read(code)).toMatchObject(after)
    expect(totalOf(await api.viewer.get('/discount-codes?state=used_up&page=1'))).toBe(usedUp)
    expect(totalOf(await api.viewer.get('/discount-codes?state=active&page=1'))).toBe(1)
  },
)
