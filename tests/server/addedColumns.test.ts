import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { EVENT_TYPES } from '@/domain/webhooks/events'
import { issueLinkToken } from '../../server/access/signInLinks'
import { routesWith } from '../../server/app'
import { keysAndCookies } from '../../server/node/signIn/authentication'
import { lasting, terms } from '../support/codes'
import { ENGINES, startApi } from './support/api'

/** Calls every route, and fails if a new one is left out. */
async function tour(api, round) {
  const called = new Set()
  async function call(route, { id, body, query = '', client = api.admin, status } = {}) {
    const [method, path] = route.split(' ')
    const reply = await client[method](path.replace(':id', id) + query, body)
    expect(reply.status, `${route}, round ${round}`).toBeOneOf(status ? [status] : [200, 201, 204])
    called.add(route)
    return reply
  }

  const endpoint = { url: 'http://127.0.0.1/hook', events: EVENT_TYPES }
  const webhook = (await call('post /webhooks', { body: endpoint })).body
  await call('put /webhooks/:id', { id: webhook.id, body: { paused: true } })
  await call('post /webhooks/:id/rotate-secret', { id: webhook.id })
  const delivery = (await call('post /webhooks/:id/test', { id: webhook.id })).body
  await call('post /webhook-deliveries/:id/resend', { id: delivery.id })
  await call('post /webhooks/:id/resend-failed', { id: webhook.id })
  await call('delete /webhooks/:id', { id: (await call('post /webhooks', { body: endpoint })).body.id })

  const code = terms({ discount_code: `CODE${round}`, single_use_cap: 2, ...lasting(3, 'months') })
  const { id } = (await call('post /discount-codes', { body: code })).body
  const order = { discount_code: code.discount_code, company_id: 'A', amount: 1000, order_id: `${round}-first` }
  const redemption = (await call('post /redemptions', { body: order })).body
  const discount = { discount_amount_type: 'fixed', discount_value: 5 }
  for (const change of [
    {},
    { order_id: `${round}-again` },
    { order_id: `${round}-B`, company_id: 'B' },
    { order_id: `${round}-api`, discount },
  ])
    await call('post /redemptions', { body: { ...order, ...change } })
  await call('post /quotes', { body: order })
  await call('post /redemptions/:id/invoices', { id: redemption.id, body: { order_id: `${round}-next`, amount: 5 } })
  const gift = { company_id: 'D', discount_code: code.discount_code }
  await call('post /companies/discounts/preview', { body: gift })
  await call('post /companies/discounts', { body: gift })
  for (const part of ['codes', 'discounts']) await call(`get /companies/${part}`, { query: '?company_id=D' })
  const discounts = [{ ...gift, company_id: 'E', company_name: 'Imported' }]
  for (const step of ['/preview', '']) await call(`post /companies/discounts/import${step}`, { body: { discounts } })
  await call('put /companies/name', { body: { company_id: 'D', name: `Name ${round}` } })
  await call('post /companies/lookup', { body: { company_ids: ['D'] } })
  const held = { company_id: 'C', amount: 10, codes: [code.discount_code], hold_seconds: 60 }
  await call('post /orders/preview', { body: held })
  const hold = (await call('post /orders', { body: { ...held, order_id: `${round}-held` } })).body
  await call('post /orders/:id/confirm', { id: hold.id })
  await call('post /orders/:id/refunds', { id: hold.id, body: { refund_id: round, amount: 1 } })
  await call('post /redemptions/:id/cancel', { id: hold.discounts[0].redemption_id })
  await call('post /orders/:id/void', { id: hold.id })
  await call('post /orders', { body: { company_id: 'B', amount: 9, order_id: `${round}-new`, replaces: `${round}-B` } })
  await call('post /redemptions/:id/void', { id: redemption.id })
  await call('put /discount-codes/:id', {
    id,
    body: { ...code, status: 'Inactive', deactivation_mode: 'cancel_existing' },
  })
  await call('post /discount-codes/bulk', { body: { action: 'activate', ids: [id] } })
  await call('post /discount-codes/import', { body: { codes: [terms()] } })
  await call('post /discount-codes/import/taken', { body: { codes: ['INTRO50'] } })
  const [{ id: importedId, version }] = (
    await call('post /discount-codes/import/existing', { body: { codes: ['INTRO50'] } })
  ).body
  await call('post /discount-codes/import/updates', {
    body: { updates: [{ id: importedId, version, name: 'Renamed' }] },
  })
  await call('delete /discount-codes/:id', {
    id: (await call('get /discount-codes', { query: '?q=intro50' })).body[0].id,
  })
  await call('post /batches', { body: { template: terms(), length: 10, count: 2 } })
  await call('put /batches/:id', { id: 1, body: { company_limit: round } })

  const user = { name: 'Editor', email: 'editor@example.com', password: 'a long password', role: 'editor' }
  const userId = (await call('post /users', { body: user })).body.id
  await call('post /setup', { body: { ...user, token: 'spent' }, status: 400 })
  const signedIn = await call('post /sign-in', { body: user })
  const client = api.client({ cookie: signedIn.headers.get('set-cookie').split(';')[0] })
  await call('put /account', { client, body: { ...user, name: 'Renamed' } })
  await call('put /account/password', {
    client,
    body: { current_password: user.password, new_password: 'another long one' },
  })
  await call('post /sign-out', { client })
  await call('post /sign-in/link', { body: { token: await issueLinkToken(api.ctx(), userId) } })
  await call('delete /users/:id/sso', { id: userId })
  // Only a served app has these.
  for (const path of ['/sso/start', '/sso/callback', '/metrics']) await call(`get ${path}`, { status: 404 })
  await call('put /users/:id', { id: userId, body: { ...user, role: 'viewer' } })
  await call('get /users/:id/keys', { id: userId })
  await call('delete /users/:id', { id: userId })
  await call('delete /keys/:id', { id: (await call('post /keys', { body: { name: 'Key', role: 'viewer' } })).body.id })

  const routes = routesWith(keysAndCookies(api.ctx()))
  for (const { method, path } of routes)
    if (method === 'get' && !/^\/(companies\/|sso\/|users\/|metrics)/.test(path))
      await call(`get ${path}`, {
        id: path.startsWith('/discount-codes') ? id : 1,
        query: path === '/refusals/reasons' ? `?code_id=${id}` : '',
      })
  expect([...called].sort()).toEqual(routes.map(({ method, path }) => `${method} ${path}`).sort())
}

describe.runIf(ENGINES.includes('postgres'))('on postgres', () => {
  test('a running instance keeps answering on every route after a newer one adds columns', async () => {
    const api = await startApi('postgres')
    await tour(api, 1)
    const { rows } = await sql`select tablename from pg_tables where schemaname = current_schema()`.execute(
      api.db.reader,
    )
    expect(rows).toContainEqual({ tablename: 'codes' })
    for (const { tablename } of rows)
      await sql`alter table ${sql.table(tablename)} add column added text`.execute(api.db.maintenance)
    await tour(api, 2)
  })
})
