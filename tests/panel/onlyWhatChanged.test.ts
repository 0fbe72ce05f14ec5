import { screen, waitFor } from '@testing-library/dom'
import { HttpResponse, http } from 'msw'
import { describe, expect, test } from 'vitest'
import { numbered, terms } from '../support/codes'
import { backend, replyOnce, server, writes } from './support/backend'
import {
  choose,
  click,
  clickInDialog,
  dialog,
  expectAlert,
  expectError,
  expectRow,
  field,
  fill,
  fillExample,
  openForm,
  openList,
  useSettings,
  user,
} from './support/panel'
import { useQuirkyBackend } from './support/quirkyBackend'

const UPDATED = 'Discount code updated successfully'
const record = (change = {}) => ({ id: 1, ...terms(), usage_count: 7, stripe_coupon_id: 'co_1', ...change })

async function rename(name = 'Renamed') {
  await openForm(1)
  await fill({ Name: name })
  await click('Save')
}

async function renameWell(name) {
  await rename(name)
  await screen.findByText(UPDATED)
}

async function deactivate(choice) {
  await openForm(1)
  await user.click(field('Status'))
  await click('Save')
  if (choice) await choose(choice)
  await clickInDialog('Deactivate')
}

describe('a colleague’s change while the form is open', () => {
  test('is shown in the merge dialog, and survives the save', async () => {
    await openForm(123)
    await fill({ Name: 'Renamed' })
    Object.assign(backend.codes[0], { status: 'Inactive', discount_value: 5 })
    await click('Save')
    ;(await dialog()).getByText('Changed from 50% (max 1000 BDT) to 5% (max 1000 BDT)')
    expect(writes()).toEqual([])
    await clickInDialog('Merge')
    await screen.findByText(/^Merged/)
    await click('Save')
    await screen.findByText(UPDATED)
    expect(backend.codes[0]).toMatchObject({ name: 'Renamed', status: 'Inactive', discount_value: 5 })
  })

  test('that is the admin’s own earlier try is no conflict', async () => {
    await openForm(123)
    await fill({ Name: 'Renamed' })
    backend.codes[0].name = 'Renamed'
    await click('Save')
    expect(await screen.findByText(UPDATED)).toBeVisible()
  })

  test('that is a first use locks the terms, also where the backend would not', async () => {
    const state = useQuirkyBackend(record({ usage_count: 0 }))
    await openForm(1)
    await fill({ 'Discount Value': '60' })
    state.stored.usage_count = 1
    await click('Save')
    await expectError('Discount Value', 'Cannot change discount value after code has been used')
    expect(state.bodies).toEqual([])
  })
})

test('a code first used after the list loaded is not deleted, also where the backend would', async () => {
  const state = useQuirkyBackend(record({ usage_count: 0 }))
  await openList()
  state.stored.usage_count = 1
  await click('Delete INTRO50')
  await clickInDialog('Yes, Delete')
  await expectAlert('Cannot delete a used discount code.')
  expect(writes()).toEqual([])
})

describe('where PUT replaces the record', () => {
  test('what vanished is put back, and sent along from then on, also after a reload', async () => {
    const state = useQuirkyBackend(record(), { update: 'replace' })
    await renameWell('First')
    await renameWell('Second')
    const own = { usage_count: 7, stripe_coupon_id: 'co_1' }
    expect(state.bodies).toEqual([
      terms({ name: 'First' }),
      terms({ name: 'First', ...own }),
      terms({ name: 'Second', ...own }),
    ])
  })

  test('what cannot be put back is named, from what to what, in place of the success message', async () => {
    useQuirkyBackend(record(), { update: 'reset', unknownFields: 'refuse' })
    await rename()
    await expectAlert(
      'INTRO50 was saved, but needs checking. usage_count also changed, from 7 to 0. stripe_coupon_id also changed, from co_1 to none.',
    )
    expect(screen.queryByText(UPDATED)).toBeNull()
  })

  test('putting it back does not undo what a colleague changed just after the write', async () => {
    const afterWrite = (stored) => state.bodies.length === 1 && (stored.status = 'Inactive')
    const state = useQuirkyBackend(record(), { update: 'replace', reply: 'echo', afterWrite })
    await rename()
    await expectAlert('Status also changed, from Active to Inactive.')
    expect(state.stored).toMatchObject({ name: 'Renamed', status: 'Inactive', usage_count: 7 })
  })

  test('a bulk action lists what was lost, and stops', async () => {
    backend.codes = numbered(12).map((code) => ({ ...code, stripe_coupon_id: `co_${code.id}` }))
    server.use(
      http.put('/api/discount-codes/:id', async ({ params, request }) => {
        const { status } = await request.json()
        return HttpResponse.json(Object.assign(backend.codes[params.id - 1], { status, stripe_coupon_id: null }))
      }),
    )
    await openList()
    await user.click(field('Select this page'))
    await click('Deactivate')
    await screen.findByRole('dialog', { name: 'Deactivate 12 codes?' })
    await clickInDialog('Deactivate')
    await screen.findByText(/4 codes deactivated, 8 skipped\. 4 codes were saved, but need checking\./)
    expect(screen.getByRole('list', { name: 'Codes that need checking' })).toHaveTextContent(
      'CODE12 stripe_coupon_id also changed, from co_12 to none.',
    )
    expect(backend.codes.filter((code) => code.stripe_coupon_id)).toHaveLength(8)
  })

  test('a setting sends the whole record from the first save', async () => {
    useSettings({ saveMode: 'put-record' })
    const state = useQuirkyBackend(record(), { update: 'replace' })
    await renameWell()
    expect(state.bodies).toEqual([record({ name: 'Renamed' })])
  })
})

test('a setting sends only the change, by PATCH', async () => {
  useSettings({ saveMode: 'patch' })
  useQuirkyBackend(record(), { method: 'PATCH' })
  await renameWell()
  expect(writes()).toEqual([{ method: 'PATCH', path: '/api/discount-codes/1', body: { name: 'Renamed' } }])
})

test('fields that a backend keeps by itself are no fault', async () => {
  const own = { version: 3, is_active: true, deactivated_at: null, remaining_uses: 93 }
  const afterWrite = (stored) =>
    Object.assign(stored, {
      version: 4,
      is_active: false,
      deactivated_at: '2030-06-15T06:00:00Z',
      usage_count: 8,
      remaining_uses: 92,
    })
  const state = useQuirkyBackend(record(own), { afterWrite })
  await deactivate()
  await screen.findByText(UPDATED)
  expect(state.bodies).toHaveLength(1)
})

describe('an expiry that comes as an instant', () => {
  test.each([
    ['dateShownInDhaka', '2031-12-31', '2031-12-31'],
    ['dateShownForHttp', '2031-12-31', '2031-12-31'],
    ['instant', '2031-12-31T17:59:59.000Z', '2031-12-31T17:59:59.000Z'],
  ])('from a %s column shows its day in Dhaka, and stays after one PUT', async (dateColumn, stored, sent) => {
    const state = useQuirkyBackend(record({ expiration_date: stored }), { dateColumn })
    await renameWell()
    await expectRow({ Name: 'Renamed', 'Expiration Date': '31 Dec 2031' })
    expect(state.stored.expiration_date).toBe(stored)
    expect(state.bodies).toEqual([terms({ name: 'Renamed', expiration_date: sent })])
  })

  test('is named when the backend will not keep its time', async () => {
    useQuirkyBackend(record({ expiration_date: '2031-12-31T17:59:59.000Z' }), { dateColumn: 'instantCutToDay' })
    await rename()
    await expectAlert('Expiration Date also changed, from 31 Dec 2031, 23:59 to 31 Dec 2031, 06:00.')
  })
})

describe('a backend that stores null as 0', () => {
  test('is named after a create', async () => {
    server.use(
      http.post('/api/discount-codes', async ({ request }) => {
        backend.codes.push({ ...(await request.json()), id: 200, discount_amount_cap: 0, duration_value: 0 })
        return HttpResponse.json(backend.codes.at(-1), { status: 201 })
      }),
    )
    await openForm()
    await fillExample({ 'Discount Amount Cap': '' })
    await click('Create')
    await waitFor(() =>
      expect(screen.getByRole('alert').textContent.trim()).toBe(
        'NEW50 was saved, but needs checking. Discount Amount Cap: the server stored 0 BDT where none was meant.',
      ),
    )
    expect(screen.queryByText(/has been created/)).toBeNull()
  })

  test('blocks no rename by its zeros, and gets them back as they came', async () => {
    const zeros = { discount_amount_cap: 0, duration_value: 0, duration_type: '', single_use_cap: 0 }
    const state = useQuirkyBackend(record({ ...zeros, usage_count: 0 }), { nulls: 'zero' })
    await renameWell()
    expect(state.bodies).toEqual([terms({ ...zeros, name: 'Renamed' })])
  })
})

describe('a backend that refuses deactivation_mode', () => {
  test('is asked again without it, for future use only', async () => {
    const state = useQuirkyBackend(record(), { unknownFields: 'refuse' })
    await deactivate()
    await screen.findByText(UPDATED)
    expect(state.bodies.at(-1)).toEqual(terms({ status: 'Inactive' }))
  })

  test('is said not to offer cancelling, and the code stays active', async () => {
    const state = useQuirkyBackend(record(), { unknownFields: 'refuse' })
    await deactivate(/cancel existing/)
    await expectAlert('This backend does not offer cancelling existing discounts')
    expect(state.stored.status).toBe('Active')
  })
})

test('a write whose reply was lost is found by reading, and is not repeated', async () => {
  server.use(
    http.put('/api/discount-codes/123', async ({ request }) => {
      Object.assign(backend.codes[0], await request.json())
      return HttpResponse.error()
    }),
  )
  await openForm(123)
  await fill({ Name: 'Renamed' })
  await click('Save')
  await screen.findByText(UPDATED)
  expect(writes()).toHaveLength(1)
})

test('a write that a lagging read does not show yet is waited for', async () => {
  const state = useQuirkyBackend(record(), { afterWrite: () => replyOnce('get', '/discount-codes/1', 200, record()) })
  await renameWell()
  expect(state.bodies).toHaveLength(1)
})

test('a write that is confirmed, but cannot be read back, says so and names what its reply lacks', async () => {
  const afterWrite = () => server.use(http.get('/api/discount-codes/1', () => new HttpResponse(null, { status: 503 })))
  useQuirkyBackend(record(), { update: 'replace', afterWrite })
  await rename()
  await expectAlert('It could not be read back from the server. The reply lacks usage_count, which was 7.')
})

test('a DELETE that is confirmed, and leaves the code listed, is a failure', async () => {
  server.use(http.delete('/api/discount-codes/123', () => new HttpResponse(null, { status: 204 })))
  await openList()
  await click('Delete INTRO50')
  await clickInDialog('Yes, Delete')
  await expectAlert('The server answered, but the code is still there.')
})
