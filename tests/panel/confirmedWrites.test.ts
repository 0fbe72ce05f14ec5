import { screen } from '@testing-library/dom'
import { HttpResponse, http } from 'msw'
import { describe, expect, test } from 'vitest'
import { earlyQ3, intro50 } from '../support/codes'
import { backend, replyOnce, server } from './support/backend'
import {
  click,
  clickInDialog,
  expectAlert,
  expectCodes,
  expectRow,
  fill,
  fillExample,
  openForm,
  openList,
} from './support/panel'

const WRITES = {
  post: {
    path: '/discount-codes',
    success: 'Discount code NEW50 has been created.',
    store: (body) => backend.codes.push({ ...body, id: 200 }),
    async perform() {
      await openForm()
      await fillExample()
      await click('Create')
    },
  },
  put: {
    path: '/discount-codes/123',
    success: 'Discount code updated successfully',
    store: (body) => Object.assign(backend.codes[0], body),
    async perform() {
      await openForm(123)
      await fill({ Name: 'Renamed' })
      await click('Save')
    },
  },
  delete: {
    path: '/discount-codes/123',
    success: 'Discount code INTRO50 has been deleted.',
    store: () => backend.codes.shift(),
    async perform() {
      await openList()
      await click('Delete INTRO50')
      await clickInDialog('Yes, Delete')
    },
  },
}

describe.each(Object.entries(WRITES))('a %s answered with status 200', (method, { path, success, store, perform }) => {
  test.each([
    [{ errors: ['Not today.'] }, 'Not today.'],
    [{ code: 500, message: 'Not today.', data: null }, 'Not today.'],
    [{ code: 10021, msg: 'Not today.' }, 'Not today.'],
    [{ success: false, error: { message: 'Not today.' } }, 'Not today.'],
    [{ message: 'Not today.' }, 'Not today.'],
    [[earlyQ3()], 'The server answered, but'],
    [{}, 'The server answered, but'],
  ])('and %j is a failure when nothing was stored', async (body, message) => {
    replyOnce(method, path, 200, body)
    await perform()
    await expectAlert(message)
    expect(screen.queryByText(success)).toBeNull()
  })

  test.each([
    { code: 0, msg: 'ok', data: null },
    { code: 200, message: 'ok' },
    undefined,
    { code: 1, msg: 'Saved' },
    { affected: 1 },
  ])('and %j is a success when it was stored', async (body) => {
    server.use(
      http[method](`/api${path}`, async ({ request }) => {
        store(await request.json().catch(() => undefined))
        return body ? HttpResponse.json(body) : new HttpResponse()
      }),
    )
    await perform()
    expect(await screen.findByText(success)).toBeVisible()
  })
})

test('a PUT that is answered with the code as it was names what was not stored', async () => {
  replyOnce('put', '/discount-codes/123', 200, intro50())
  await WRITES.put.perform()
  await expectAlert('The server answered, but did not store the change to: Name.')
})

test('a PUT that is stored, and answered with the code as it was, shows the stored code', async () => {
  server.use(
    http.put('/api/discount-codes/123', async ({ request }) => {
      WRITES.put.store(await request.json())
      return HttpResponse.json(intro50())
    }),
  )
  await WRITES.put.perform()
  await expectRow({ Name: 'Renamed' })
})

test('an older code with the same spelling is not taken for the new one', async () => {
  server.use(
    http.post('/api/discount-codes', () => {
      backend.codes.push(earlyQ3({ id: 200, discount_code: 'NEW50' }))
      return HttpResponse.json({ inserted: 0 })
    }),
  )
  await WRITES.post.perform()
  await expectAlert('The server answered, but did not store the code.')
})

test('a write that cannot be read back says that it may have gone through', async () => {
  server.use(
    http.put('/api/discount-codes/123', () => {
      replyOnce('get', '/discount-codes/123', 503, {})
      return HttpResponse.json({ queued: true })
    }),
  )
  await WRITES.put.perform()
  await expectAlert('It may have gone through, so check before repeating it.')
})

test('a 404 from a backend without the DELETE route keeps the row', async () => {
  replyOnce('delete', '/discount-codes/123', 404, {})
  await WRITES.delete.perform()
  await expectAlert('The server answered, but the code is still there.')
  await expectCodes(['INTRO50', 'EARLYQ3'])
})

test('a bulk action reports a refusal with status 200 as skipped', async () => {
  replyOnce('put', '/discount-codes/123', 200, { code: 500, message: 'Not today.', data: null })
  await openList()
  await click('Select INTRO50', 'checkbox')
  await click('Deactivate')
  await screen.findByRole('dialog', { name: 'Deactivate 1 code?' })
  await clickInDialog('Deactivate')
  expect(await screen.findByText(/0 codes deactivated, 1 skipped/)).toBeVisible()
  expect(screen.getByRole('list', { name: 'Skipped codes' })).toHaveTextContent('INTRO50 Not today.')
})
