import { getResponse } from 'msw'
import { beforeEach, describe, expect, test } from 'vitest'
import { coreHandlers } from '../../mocks/coreHandlers'
import { clientOf } from '../support/client'
import { TODAY, fixed, terms } from '../support/codes'
import { ENGINES, startApi } from './support/api'

function startMocks() {
  let codes = []
  const handlers = coreHandlers('http://mock/api', { read: () => codes, write: (next) => (codes = next) }, () => TODAY)
  return {
    client: clientOf((path, init) => getResponse(handlers, new Request(`http://mock${path}`, init))),
    use: async () => (codes[0].usage_count = 1),
  }
}

async function startServer(engine) {
  const api = await startApi(engine)
  return { client: api.editor, use: () => api.redeem() }
}

describe.each(['mocks', ...ENGINES])('the five routes on %s', (backend) => {
  let client, use, code, url

  beforeEach(async () => {
    ;({ client, use } = backend === 'mocks' ? startMocks() : await startServer(backend))
    const created = await client.post('/discount-codes', terms())
    expect(created.status).toBe(201)
    code = created.body
    url = `/discount-codes/${code.id}`
  })

  test('POST gives the code with an id, and both GETs return it', async () => {
    expect(code).toMatchObject({ ...terms(), id: expect.any(Number), usage_count: 0, created_at: expect.any(String) })
    expect(await client.get(url)).toMatchObject({ status: 200, body: code })
    expect(await client.get('/discount-codes')).toMatchObject({ status: 200, body: [code] })
  })

  test('POST fills in defaults, keeps text as text, and ignores read-only fields', async () => {
    const name = `বাংলা '); drop table codes; -- <b>`
    const body = {
      name,
      discount_code: '007',
      discount_type: 'early_access',
      ...fixed(0.07),
      discount_number_cap: 5,
      companies: [1, '01'],
    }
    const { body: made } = await client.post('/discount-codes', { ...body, id: 999, usage_count: 4, created_by: 'me' })
    expect(made).toMatchObject({ ...body, status: 'Active', single_use_cap: 1, expiration_date: null, usage_count: 0 })
    expect([made.id, made.created_by]).not.toContain(999)
    expect(made.created_by).not.toBe('me')
  })

  test('invalid input gets 400 with every field’s error, and stores nothing', async () => {
    const reply = await client.post(
      '/discount-codes',
      terms({ name: '', discount_code: 'intro50', discount_value: 150, expiration_date: '2020-01-01' }),
    )
    expect(reply.status).toBe(400)
    expect(reply.body.errors).toEqual({
      name: ['This field is required'],
      discount_code: ['This code already exists.'],
      discount_value: ['Percentage cannot exceed 100.'],
      expiration_date: ['Expiration date must be today or later.'],
    })
    expect((await client.get('/discount-codes')).body).toHaveLength(1)
  })

  test('PUT replaces the terms, and refuses another code’s spelling', async () => {
    const changed = terms({ name: 'Extended', discount_amount_cap: null, expiration_date: null, status: 'Inactive' })
    expect(await client.put(url, changed)).toMatchObject({ status: 200, body: { ...changed, id: code.id } })
    await client.post('/discount-codes', terms({ discount_code: 'OTHER' }))
    expect((await client.put(url, terms({ discount_code: 'other' }))).body.errors).toEqual({
      discount_code: ['This code already exists.'],
    })
    expect((await client.get(url)).body).toMatchObject(changed)
  })

  test('DELETE removes an unused code, after which it is not found', async () => {
    expect((await client.delete(url)).status).toBe(204)
    for (const reply of [await client.get(url), await client.put(url, terms()), await client.delete(url)])
      expect(reply.status).toBe(404)
  })

  test('a used code keeps its terms and cannot be deleted, but can be renamed and deactivated', async () => {
    await use()
    expect(await client.put(url, terms({ discount_value: 60 }))).toMatchObject({
      status: 400,
      body: { errors: { discount_value: ['Cannot change discount value after code has been used'] } },
    })
    expect(await client.delete(url)).toMatchObject({
      status: 400,
      body: { message: 'Cannot delete a used discount code.' },
    })
    expect((await client.put(url, terms({ status: 'Inactive', deactivation_mode: 'all' }))).status).toBe(400)
    const saved = await client.put(url, terms({ name: 'New', status: 'Inactive', deactivation_mode: 'future_only' }))
    expect(saved.body).toMatchObject({ name: 'New', status: 'Inactive', usage_count: 1 })
  })
})
