import { fireEvent, screen, waitFor } from '@testing-library/dom'
import { HttpResponse } from 'msw'
import { describe, expect, test } from 'vitest'
import { earlyQ3, intro50, numbered } from '../support/codes'
import { backend, hold, replyOnce } from './support/backend'
import { click, expectAlert, expectCodes, expectRow, field, openList, openPanel, user } from './support/panel'

const search = () => field(/^Search/)
const listRequests = () => backend.requests.filter(({ path }) => path === '/api/discount-codes')

test('opening the list sends one GET and shows a row for each code, newest first', async () => {
  const router = await openPanel('/')
  await expectCodes(['INTRO50', 'EARLYQ3'])
  expect(router.currentRoute.value.fullPath).toBe('/discount-codes')
  expect(listRequests()).toHaveLength(1)
})

test('the table shows the ticket’s columns in the ticket’s formats', async () => {
  await openList()
  await expectRow({
    Name: 'Intro2025 New Clients',
    Code: 'INTRO50',
    Type: 'Onboarding',
    Discount: '50% (max 1000 BDT)',
    Usage: '0 / 100 uses',
    'Expiration Date': '31 Dec 2099',
    Status: 'Active',
    Actions: '',
  })
  await expectRow({ Type: 'Early Access', Discount: '300 BDT', Usage: '10 / 50 uses', 'Expiration Date': 'N/A' })
})

test('the state shows beside the status, and filters the list', async () => {
  backend.codes = [intro50({ expiration_date: '2030-06-14' }), earlyQ3({ usage_count: 50 })]
  await openList()
  await expectRow({ Code: 'INTRO50', Status: 'Active Expired' })
  await user.selectOptions(field('Filter by state'), 'Used up')
  await expectCodes(['EARLYQ3'])
})

test('markup in a name is shown as text', async () => {
  backend.codes = [intro50({ name: '<img src=x> & <b>bold</b>' })]
  await openList()
  await expectRow({ Name: '<img src=x> & <b>bold</b>' })
})

describe('search', () => {
  test.each([
    ['lyq', ['EARLYQ3']],
    ['NEW CLI', ['INTRO50']],
    ['.*', []],
  ])('for %j matches code or name literally, in any case, as it is typed', async (text, codes) => {
    const router = await openList()
    await user.type(search(), text)
    await expectCodes(codes)
    await waitFor(() => expect(router.currentRoute.value.query).toEqual({ q: text }))
    expect(search()).toHaveValue(text)
  })

  test('works together with the type filter, and no match offers to clear both', async () => {
    await openList('?q=r')
    await user.selectOptions(field('Filter by type'), 'Early Access')
    await expectCodes(['EARLYQ3'])
    await user.type(search(), 'o5')
    await screen.findByText('No matching discount codes found')
    await click('Clear filters')
    await expectCodes(['INTRO50', 'EARLYQ3'])
    expect(search()).toHaveValue('')
  })

  test('follows a word that is still being composed', async () => {
    await openList()
    fireEvent.compositionStart(search())
    fireEvent.input(search(), { target: { value: 'early' }, isComposing: true })
    await expectCodes(['EARLYQ3'])
  })

  test('is focused by the slash key', async () => {
    await openList()
    await user.keyboard('/')
    expect(search()).toHaveFocus()
    expect(search()).toHaveValue('')
  })
})

test.each([
  ['Usage', ['B', 'C', 'A'], ['A', 'C', 'B']],
  ['Expiration Date', ['C', 'B', 'A'], ['B', 'C', 'A']],
  ['Name', ['C', 'A', 'B'], ['B', 'A', 'C']],
  ['Code', ['A', 'B', 'C'], ['C', 'B', 'A']],
])('the %s header sorts up, then down', async (heading, up, down) => {
  backend.codes = [
    intro50({ id: 1, discount_code: 'A', name: 'beta', usage_count: 100, expiration_date: null }),
    intro50({ id: 2, discount_code: 'B', name: 'Gamma', usage_count: 9, expiration_date: '2032-01-01' }),
    intro50({ id: 3, discount_code: 'C', name: 'Alpha', usage_count: 20, expiration_date: '2031-12-31' }),
  ]
  await openList()
  await click(heading)
  await waitFor(() => expect(screen.getByRole('columnheader', { name: heading })).toHaveAttribute('aria-sort'))
  await expectCodes(up)
  await click(heading)
  await expectCodes(down)
  expect(screen.getByRole('columnheader', { name: heading })).toHaveAttribute('aria-sort', 'descending')
})

test('pages hold 25 rows and live in the URL; a page past the end becomes the last', async () => {
  backend.codes = numbered(27)
  const router = await openList('?page=9&sort=nonsense')
  await expectCodes(['CODE2', 'CODE1'])
  expect(router.currentRoute.value.query).toEqual({ page: '2' })
  await click('Previous page')
  await screen.findByText('1–25 of 27')
})

test('with no codes, a friendly message stands in for the table', async () => {
  backend.codes = []
  await openPanel()
  await screen.findByText("No discount codes available. Click 'New Discount Code' to create one.")
  expect(screen.queryByRole('table')).toBeNull()
})

test('while loading, the table is marked busy and the list is not called empty', async () => {
  const release = hold('get', '/discount-codes')
  await openPanel()
  expect(await screen.findByRole('table', { name: 'Loading discount codes' })).toHaveAttribute('aria-busy', 'true')
  expect(screen.queryByText(/No discount codes/)).toBeNull()
  release()
  await expectCodes(['INTRO50', 'EARLYQ3'])
})

test('New Discount Code opens the create form', async () => {
  await openList()
  await click('New Discount Code')
  expect(await screen.findByRole('heading', { name: 'Create Discount Code' })).toBeVisible()
})

test('a row’s Edit opens that code, and Cancel returns to the same search', async () => {
  const router = await openList('?q=early')
  await click('Edit EARLYQ3', 'link')
  expect(await screen.findByLabelText('Name')).toHaveValue('EarlyBird Q3 Promo')
  await click('Cancel')
  await waitFor(() => expect(router.currentRoute.value.fullPath).toBe('/discount-codes?q=early'))
})

describe('when the tab regains focus', () => {
  test('the list refreshes', async () => {
    await openList()
    backend.codes = [earlyQ3()]
    fireEvent.focus(window)
    await expectCodes(['EARLYQ3'])
  })

  test('a failure keeps the rows and says that they may be old', async () => {
    await openList()
    replyOnce('get', '/discount-codes', 500, {})
    fireEvent.focus(window)
    await expectAlert('may be out of date')
    await expectCodes(['INTRO50', 'EARLYQ3'])
  })

  test('an older, slower reply does not overwrite the newer one', async () => {
    const release = hold('get', '/discount-codes')
    await openPanel()
    await waitFor(() => expect(listRequests()).toHaveLength(1))
    fireEvent.focus(window)
    await expectCodes(['INTRO50', 'EARLYQ3'])
    release(HttpResponse.json([]))
    await waitFor(() => expect(screen.queryByRole('progressbar')).toBeNull())
    await expectCodes(['INTRO50', 'EARLYQ3'])
  })
})

test('an unknown address shows a not-found page', async () => {
  await openPanel('/nowhere')
  expect(await screen.findByRole('heading', { name: 'Page not found' })).toBeVisible()
})
