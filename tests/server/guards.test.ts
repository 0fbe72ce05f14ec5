import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { terms } from '../support/codes'
import { ENGINES, startApi } from './support/api'

const ANYONE = 'nobody viewer editor admin billing'
const ANY_ROLE = 'viewer editor admin billing'
const READERS = 'viewer editor admin'
const EDITORS = 'editor admin'

// Written out apart from the product's own table. A new route fails the walk until it is listed here.
const WHO_MAY = {
  'GET /meta': ANYONE,
  'GET /health': ANYONE,
  'POST /sign-in': ANYONE,
  'POST /sign-in/link': ANYONE,
  'GET /sso/start': ANYONE,
  'GET /sso/callback': ANYONE,
  'POST /setup': ANYONE,
  'GET /metrics': ANY_ROLE,
  'POST /sign-out': ANY_ROLE,
  'GET /openapi.json': ANY_ROLE,
  'GET /discount-codes': READERS,
  'GET /discount-codes/:id': READERS,
  'POST /discount-codes': EDITORS,
  'PUT /discount-codes/:id': EDITORS,
  'DELETE /discount-codes/:id': EDITORS,
  'GET /discount-codes/count': READERS,
  'GET /discount-codes/:id/renewals': READERS,
  'GET /discount-codes/export.csv': READERS,
  'GET /discount-codes/:id/usage': READERS,
  'POST /discount-codes/import': EDITORS,
  'POST /discount-codes/import/taken': EDITORS,
  'POST /discount-codes/import/existing': EDITORS,
  'POST /discount-codes/import/updates': EDITORS,
  'POST /discount-codes/bulk': EDITORS,
  'GET /batches': READERS,
  'POST /batches': EDITORS,
  'GET /overview': READERS,
  'GET /audit': READERS,
  'GET /audit/actors': READERS,
  'GET /reports/discounts': READERS,
  'GET /reports/discounts/export.csv': READERS,
  'GET /reports/promised': READERS,
  'GET /redemptions/export.csv': ANY_ROLE,
  'POST /quotes': ANY_ROLE,
  'GET /redemptions': ANY_ROLE,
  'POST /redemptions': 'admin billing',
  'POST /redemptions/:id/invoices': 'admin billing',
  'POST /redemptions/:id/void': 'editor admin billing',
  'GET /redemptions/:id': ANY_ROLE,
  'POST /redemptions/:id/cancel': 'editor admin billing',
  'POST /orders/preview': ANY_ROLE,
  'GET /orders': ANY_ROLE,
  'GET /orders/:id': ANY_ROLE,
  'GET /orders/export.csv': ANY_ROLE,
  'POST /orders': 'admin billing',
  'POST /orders/:id/confirm': 'admin billing',
  'POST /orders/:id/refunds': 'editor admin billing',
  'POST /orders/:id/void': 'editor admin billing',
  'GET /orders/:id/breakdown': READERS,
  'GET /companies': READERS,
  'GET /companies/codes': READERS,
  'GET /companies/discounts': READERS,
  'POST /companies/discounts': EDITORS,
  'POST /companies/discounts/preview': EDITORS,
  'POST /companies/discounts/import': EDITORS,
  'POST /companies/discounts/import/preview': EDITORS,
  'POST /companies/lookup': READERS,
  'PUT /companies/name': EDITORS,
  'PUT /batches/:id': EDITORS,
  'GET /plans': READERS,
  'GET /refusals': READERS,
  'GET /refusals/reasons': READERS,
  'GET /refusals/guessing': READERS,
  'PUT /account': READERS,
  'PUT /account/password': READERS,
  'GET /users': 'admin',
  'POST /users': 'admin',
  'PUT /users/:id': 'admin',
  'DELETE /users/:id': 'admin',
  'DELETE /users/:id/sso': 'admin',
  'GET /users/:id/keys': 'admin',
  'GET /keys': 'admin',
  'POST /keys': 'admin',
  'DELETE /keys/:id': 'admin',
  'GET /webhooks': 'admin',
  'POST /webhooks': 'admin',
  'GET /webhooks/:id': 'admin',
  'PUT /webhooks/:id': 'admin',
  'DELETE /webhooks/:id': 'admin',
  'POST /webhooks/:id/rotate-secret': 'admin',
  'POST /webhooks/:id/test': 'admin',
  'GET /webhooks/:id/deliveries': 'admin',
  'POST /webhooks/:id/resend-failed': 'admin',
  'POST /webhook-deliveries/:id/resend': 'admin',
}

const registered = (api) =>
  api.app.routes.map(({ method, path }) => ({
    name: `${method} ${path.slice(4)}`,
    method: method.toLowerCase(),
    path: path.slice(4),
  }))
const takingBodies = (api) =>
  registered(api).filter(
    ({ method, path }) =>
      ['post', 'put'].includes(method) && !/void|confirm|cancel|rotate-secret|test|resend|sign-out/.test(path),
  )

async function dump({ db }) {
  const tables = (await db.reader.introspection.getTables()).filter(({ name }) => !name.startsWith('code_search'))
  // Even a refused request is a use of its key.
  const withoutUse = ({ last_used_at, ...row }) => row
  return Promise.all(
    tables.map(async ({ name }) =>
      (await sql`select * from ${sql.table(name)} order by 1`.execute(db.reader)).rows.map(withoutUse),
    ),
  )
}

describe.each(ENGINES)('guards on %s', (engine) => {
  test('every registered route admits exactly its roles', async () => {
    const api = await startApi(engine)
    const clients = {
      nobody: api.client(),
      viewer: api.viewer,
      editor: api.editor,
      admin: api.admin,
      billing: api.billing,
    }
    const admitted = {}
    for (const { name, method, path } of registered(api)) {
      const roles = []
      for (const [role, client] of Object.entries(clients)) {
        const { status } = await client[method](path.replace(':id', '999'), method === 'get' ? undefined : {})
        if (status !== (role === 'nobody' ? 401 : 403)) roles.push(role)
      }
      admitted[name] = roles.join(' ')
    }
    expect(admitted).toEqual(WHO_MAY)
    expect([(await api.client().get('/unknown')).status, (await api.admin.get('/unknown')).status]).toEqual([401, 404])
    expect((await api.client({ authorization: 'Bearer wrong' }).get('/discount-codes')).status).toBe(401)
  })

  test('the OpenAPI document describes every route', async () => {
    const api = await startApi(engine)
    const { paths, components } = (await api.billing.get('/openapi.json')).body
    const described = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.slice(4).replace('{id}', ':id')}`),
    )
    expect(described.sort()).toEqual(Object.keys(WHO_MAY).sort())
    expect(components.schemas.RedeemRequest.required).toEqual(['company_id', 'amount', 'order_id'])
  })

  test('malformed and oversized bodies get a clear 4xx and store nothing', async () => {
    const api = await startApi(engine)
    await api.create()
    await api.redeem()
    const before = await dump(api)

    const deep = '['.repeat(100_000) + ']'.repeat(100_000)
    const everyField = (value) =>
      `{${[...Object.keys(terms()), 'metadata', 'amount', 'company_id', 'order_id', 'email', 'password', 'discount'].map((field) => `"${field}":${value}`)}}`
    const malformed = [
      '',
      '{',
      'null',
      '[]',
      '"text"',
      deep,
      new Uint8Array([123, 255, 125]),
      ...['"\\u0000"', '"\\ud800"', '1e999', '{"length":1}', '['.repeat(20_000) + ']'.repeat(20_000)].map(everyField),
    ]
    for (const { name, method, path } of takingBodies(api)) {
      const send = (body, headers) => api.admin[method](path.replace(':id', '1'), body, headers)
      for (const body of malformed)
        expect(await send(body), `${name} ${body.slice(0, 30)}`).toMatchObject({
          status: 400,
          body: { message: expect.stringMatching(/\w/) },
        })

      const oversized = new Uint8Array((path.includes('import') ? 50 : 1) * 1024 * 1024 + 1)
      expect((await send(oversized, { 'content-length': String(oversized.length) })).status, name).toBe(413)
      expect((await send(new Blob([oversized]).stream())).status, name).toBe(413)
    }
    expect(await dump(api)).toEqual(before)
  })

  test('an id that is no number is not found', async () => {
    const api = await startApi(engine)
    for (const id of ['abc', '1.5', '-1', '9'.repeat(30), '%00'])
      expect((await api.admin.get(`/discount-codes/${id}`)).status).toBe(404)
  })

  test('a write from a page on another origin is refused', async () => {
    const api = await startApi(engine)
    const statusWith = async (headers) =>
      (
        await api.admin.post(
          '/quotes',
          { discount_code: 'X', company_id: 'A', amount: 1 },
          { host: 'desk.example', ...headers },
        )
      ).status
    for (const headers of [{ origin: 'https://other.example' }, { origin: 'null' }, { 'sec-fetch-site': 'same-site' }])
      expect(await statusWith(headers)).toBe(403)
    for (const headers of [{}, { origin: 'https://desk.example' }, { 'sec-fetch-site': 'same-origin' }])
      expect(await statusWith(headers)).toBe(200)
  })
})
