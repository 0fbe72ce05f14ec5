import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { lasting, terms } from '../support/codes'
import { ENGINES } from './support/api'
import { storeAdminKey } from './support/keys'
import { site } from './support/processes'

test.for(ENGINES)('metrics on %s count routes, new orders and refusals', async (engine, { annotate }) => {
  const { storage, serve } = await site(engine)
  const [key, server] = [await storeAdminKey(storage), await serve()]
  const api = server.client(key)
  await api.post('/discount-codes', terms({ expiration_date: null, ...lasting(3, 'months') }))
  const order = { company_id: 'PRIVATE', amount: 1000 }
  for (let round = 0; round < 2; round++) {
    const { id } = (await api.post('/redemptions', { ...order, order_id: '1', discount_code: 'INTRO50' })).body
    await api.post(`/redemptions/${id}/invoices`, { order_id: '2', amount: 1000 })
    await api.post('/orders', { ...order, order_id: '3' })
    await api.post('/orders', { ...order, order_id: '4', hold_seconds: 600 })
  }
  await api.post('/orders', { ...order, order_id: '5', codes: ['PRIVATE'] })
  await api.post('/orders/preview', { ...order, codes: ['PRIVATE'] })
  await api.post('/redemptions', { ...order, order_id: '6', discount_code: 'INTRO50' })
  await api.get('/orders/PRIVATE')
  await api.get('/PRIVATE')
  await (await fetch(`${server.url}/companies/PRIVATE`)).text()

  const { body: text, headers } = await api.get('/metrics')
  expect(headers.get('content-type')).toBe('text/plain; version=0.0.4; charset=utf-8')
  const lines = text.split('\n').map((line) => line.replace('discount_desk_', ''))
  expect(lines.filter((line) => /^(orders|refusals)_total.* [1-9]/.test(line))).toEqual([
    'orders_total{kind="order"} 1',
    'orders_total{kind="hold"} 1',
    'orders_total{kind="redemption"} 1',
    'orders_total{kind="renewal"} 1',
    'refusals_total{reason="not_found"} 1',
    'refusals_total{reason="company_limit_reached"} 1',
  ])
  expect(lines).toEqual(
    expect.arrayContaining([
      'http_requests_total{method="POST",route="/api/orders",status="200"} 2',
      'http_requests_total{method="GET",route="/api/orders/:id",status="404"} 1',
      'http_requests_total{method="GET",route="unknown",status="404"} 1',
      'http_requests_total{method="GET",route="panel",status="200"} 1',
      'http_request_duration_seconds_count{method="POST",route="/api/redemptions/:id/invoices"} 2',
      'webhook_backlog 0',
      expect.stringMatching(/^nodejs_eventloop_lag_p99_seconds \d/),
    ]),
  )
  for (const hidden of ['PRIVATE', key]) expect(text).not.toContain(hidden)

  const { error, status, stderr } = spawnSync('promtool', ['check', 'metrics'], { input: text, encoding: 'utf8' })
  if (error) await annotate('promtool is not installed, so the format was not checked.')
  else expect([status, stderr]).toEqual([0, ''])
})
