import { expect, test } from 'vitest'
import { createKey } from '../../server/access/keys'
import { bearer } from '../support/client'
import { startApi } from './support/api'

async function startAsking(role) {
  const api = await startApi('sqlite')
  const headers = role ? bearer((await createKey(api.ctx(), { name: 'Asker', role })).key) : {}
  return async (request) => {
    const [method, path] = request.split(' ')
    const reply = await api.app.request(`/api${path}`, { method, headers })
    return [reply.status, reply.headers.get('allow')]
  }
}

test('a wrong method gets 405 with the right ones, whatever the role', async () => {
  const ask = await startAsking('billing')
  for (const [request, allowed] of [
    ['DELETE /orders', 'GET, HEAD, POST'],
    ['OPTIONS /orders', 'GET, HEAD, POST'],
    ['PATCH /discount-codes/1', 'DELETE, GET, HEAD, PUT'],
    ['GET /orders/1/void', 'POST'],
    ['HEAD /quotes', 'POST'],
    // These are not ids.
    ['GET /orders/preview', 'POST'],
    ['HEAD /discount-codes/import', 'POST'],
    ['DELETE /discount-codes/export.csv', 'GET, HEAD'],
    ['PUT /discount-codes/count', 'GET, HEAD'],
  ])
    expect(await ask(request), request).toEqual([405, allowed])

  expect(await ask('HEAD /orders')).toEqual([200, null])
  for (const request of ['GET /orders/abc', 'DELETE /unknown', 'DELETE /orders/', 'GET /orders/1/unknown'])
    expect(await ask(request), request).toEqual([404, null])
})

test('a stranger gets 405 only on a path that is open to all', async () => {
  const ask = await startAsking()
  expect(await ask('GET /sign-in')).toEqual([405, 'POST'])
  expect(await ask('POST /health')).toEqual([405, 'GET, HEAD'])
  for (const request of ['DELETE /orders', 'GET /orders/preview', 'DELETE /unknown'])
    expect(await ask(request), request).toEqual([401, null])
})

test('the refusal says which method to use', async () => {
  const api = await startApi('sqlite')
  expect((await api.billing.get('/quotes')).body).toEqual({
    code: 'method_not_allowed',
    message: '/api/quotes takes POST, not GET.',
    errors: {},
  })
})
