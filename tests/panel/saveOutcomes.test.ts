import { HttpResponse, http } from 'msw'
import { expect, test } from 'vitest'
import { listCodes } from '@/features/codes/api/discountCodes'
import { createCode } from '@/features/codes/api/save/createCode'
import { deleteCode } from '@/features/codes/api/save/deleteCode'
import { updateCode } from '@/features/codes/api/save/updateCode'
import { toEnglish } from '@/i18n/format'
import { numbered, terms } from '../support/codes'
import { backend, replyOnce, server } from './support/backend'
import { useQuirkyBackend } from './support/quirkyBackend'

// Habits of real backends that could pass for success, or for a fault.

const record = (own) => ({ id: 1, ...terms(), ...own })
const warningAfter = async (change) => toEnglish((await updateCode('core', 1, () => ({ change }))).warning ?? '')

/** Answers a PUT with what `refuse` returns for its body, if anything. */
const refusing = (refuse) =>
  server.use(http.put('/api/discount-codes/1', async ({ request }) => refuse(await request.clone().json())))

test.each([
  ['enabled', false, true],
  ['max_uses_per_day', 5, 100],
  ['label', 'VIP', 'General'],
  ['valid_from', '2031-01-01T00:00:00Z', '2030-06-15T06:00:00Z'],
  ['stripe_synced', true, false],
])('%s going from %s to %s is named, and not written back', async (key, before, after) => {
  const state = useQuirkyBackend(record({ [key]: before }), { afterWrite: (stored) => (stored[key] = after) })
  expect(await warningAfter({ discount_number_cap: 200 })).toBe(`${key} also changed, from ${before} to ${after}.`)
  expect(state.bodies).toHaveLength(1)
})

test.each([
  [{ companies: [] }, 'companies_count', 2, 0],
  [{ name: 'New' }, 'concurrency_stamp', 'a1', 'b2'],
  [{ name: 'New name' }, 'slug', 'old', 'new-name'],
  [{ discount_value: 20 }, 'caption', '50% off', '20% off'],
])('after %j, a new %s is no fault', async (change, key, before, after) => {
  useQuirkyBackend(record({ companies: ['A', 'B'], [key]: before }), { afterWrite: (stored) => (stored[key] = after) })
  expect(await warningAfter(change)).toBe('')
})

test('a team’s own `data` and `error` fields are no envelope', async () => {
  useQuirkyBackend(record({ data: { team: 'growth' }, error: 'Sync failed' }))
  expect(await warningAfter({ name: 'New' })).toBe('')
})

test.each([
  ['a whole instant', (body) => !body.expiration_date.includes('T')],
  ['the id in the body', (body) => body.id !== 1],
])('a backend that wants %s, and does not say so, gets it', async (_name, isRefused) => {
  const state = useQuirkyBackend(record({ expiration_date: '2099-12-31T00:00:00.000Z' }), { dateColumn: 'instant' })
  refusing((body) => (isRefused(body) ? new HttpResponse('Bad Request', { status: 400 }) : undefined))
  expect(await warningAfter({ name: 'New' })).toBe('')
  expect(state.stored).toMatchObject({ name: 'New', expiration_date: '2099-12-31T00:00:00.000Z' })
})

test('an expiry is cleared where only another null is refused', async () => {
  const state = useQuirkyBackend(record())
  const errors = { duration_value: ['The duration value must be an integer.'] }
  refusing((body) => (body.duration_value === null ? HttpResponse.json({ errors }, { status: 422 }) : undefined))
  expect(await warningAfter({ expiration_date: null })).toBe('')
  expect(state.stored.expiration_date).toBeNull()
})

test('what a failed write has emptied is named', async () => {
  const state = useQuirkyBackend(record({ companies: ['A'] }))
  refusing(() => ((state.stored.companies = []), new HttpResponse(null, { status: 500 })))
  await expect(warningAfter({ name: 'New' })).rejects.toThrow('Companies also changed, from A to Any company.')
})

test('a create that fails on an old code with the same terms is a failure', async () => {
  replyOnce('post', '/discount-codes', 500, {})
  await expect(createCode('core', terms())).rejects.toThrow('The server had a problem.')
})

test('a refused delete of a code that a cut list leaves out is a failure', async () => {
  backend.codes = numbered(31)
  server.use(http.get('/api/discount-codes', () => HttpResponse.json(backend.codes.slice(0, 30))))
  replyOnce('delete', '/discount-codes/31', 200, { message: 'Not today.' })
  await expect(deleteCode('core', 31)).rejects.toThrow('Not today.')
})

test('a code that is only marked as deleted does not make the list partial', async () => {
  backend.codes = numbered(3)
  server.use(http.get('/api/discount-codes', () => HttpResponse.json(backend.codes.filter((code) => !code.deleted_at))))
  await listCodes()
  backend.codes = numbered(4)
  backend.codes[0].deleted_at = '2030-06-15T06:00:00Z'
  expect((await listCodes()).codes.map(({ id }) => id)).toEqual([2, 3, 4])
})
