import { screen, waitFor } from '@testing-library/dom'
import { describe, expect, test } from 'vitest'
import { fixed, intro50, lasting, terms } from '../support/codes'
import { backend, hold, replyOnce, writes } from './support/backend'
import {
  choose,
  click,
  expectAlert,
  expectCodes,
  expectError,
  expectRow,
  field,
  fill,
  fillExample,
  openForm,
  openList,
  user,
} from './support/panel'

const LABELS = [
  'Name',
  'Discount Code',
  'Discount Type',
  'Discount Amount Type',
  'Discount Value',
  'Discount Amount Cap',
  'Discount Number Cap',
  'Single Use Cap',
  'Duration Type',
  'Duration Value',
  'Expiration Date',
  'Companies',
  'Status',
]

async function create() {
  await click('Create')
  await screen.findByText(/has been created/)
  return writes().at(-1).body
}

test('the form presents all 13 fields, each with a hint', async () => {
  await openForm()
  await choose('Introductory Period')
  for (const label of LABELS) expect(field(label)).toHaveAccessibleDescription()
  expect(field('Expiration Date')).toHaveAccessibleDescription(/Asia\/Dhaka/)
})

test('a new code starts Active, with one use per company', async () => {
  await openForm()
  expect(field('Status')).toBeChecked()
  expect(field('Single Use Cap')).toHaveValue('1')
})

describe('validation', () => {
  test('an empty form sends nothing, marks every required field and focuses the first', async () => {
    await openForm()
    await click('Create')
    for (const label of ['Name', 'Discount Code', 'Discount Type', 'Discount Value', 'Discount Number Cap'])
      await expectError(label, 'This field is required')
    await waitFor(() => expect(field('Name')).toHaveFocus())
    expect(writes()).toEqual([])
  })

  test('an error shows on leaving its field, and goes when the value is mended', async () => {
    await openForm()
    await fill({ 'Discount Value': '150' })
    expect(field('Discount Value')).not.toHaveAttribute('aria-invalid')
    await user.tab()
    await expectError('Discount Value', 'Percentage cannot exceed 100.')
    expect(field('Name')).not.toHaveAttribute('aria-invalid')
    await choose('Fixed')
    await waitFor(() => expect(field('Discount Value')).not.toHaveAttribute('aria-invalid'))
  })

  test.each([
    ['a code that exists, in any case', 'Discount Code', 'intro50', 'This code already exists.'],
    ['a percentage over 100', 'Discount Value', '100.01', 'Percentage cannot exceed 100.'],
    ['a past date', 'Expiration Date', '2030-06-14', 'Expiration date must be today or later.'],
    ['text that is no date', 'Expiration Date', 'next week', 'Enter a date as YYYY-MM-DD.'],
    ['text in a numeric field', 'Discount Number Cap', 'ten', 'Enter a number'],
    ['a fraction of a use', 'Single Use Cap', '1.5', 'Enter a whole number'],
  ])('%s is refused and left as typed', async (_name, label, text, message) => {
    await openForm()
    await fillExample({ [label]: text })
    await click('Create')
    await expectError(label, message)
    expect(field(label)).toHaveValue(text)
    expect(writes()).toEqual([])
  })

  test('a fixed value of 0 is refused', async () => {
    await openForm()
    await fillExample({ 'Discount Value': '0' })
    await choose('Fixed')
    await click('Create')
    await expectError('Discount Value', 'Discount value must be greater than 0.')
    expect(writes()).toEqual([])
  })

  test('an introductory period requires both duration fields', async () => {
    await openForm()
    await fillExample()
    expect(screen.queryByLabelText('Duration Type')).toBeNull()
    await choose('Introductory Period')
    await click('Create')
    await expectError('Duration Type', 'This field is required')
    await expectError('Duration Value', 'This field is required')
    await choose('Months')
    await fill({ 'Duration Value': '3' })
    expect(await create()).toMatchObject(lasting(3, 'months'))
  })
})

test('the amount cap is hidden for a fixed discount, and sent as null', async () => {
  await openForm()
  await fillExample({ 'Discount Value': '১,৫০০' })
  await choose('Fixed')
  expect(screen.queryByLabelText('Discount Amount Cap')).toBeNull()
  expect(await create()).toMatchObject(fixed(1500))
})

test('companies are split from a pasted list, said to restrict the code, and saved', async () => {
  await openForm()
  await fillExample({ Companies: 'A1, B2\r\nC3 A1' })
  await click('Remove B2')
  await user.type(field('Companies'), 'D4')
  expect(field('Companies')).toHaveAccessibleDescription('Only these 3 companies can redeem this code.')
  expect((await create()).companies).toEqual(['A1', 'C3', 'D4'])
})

test('Generate fills in a valid code', async () => {
  await openForm()
  await fillExample()
  await click('Generate')
  expect((await create()).discount_code).toMatch(/^[A-Z2-9]{8}$/)
})

test('the summary says what is being made and the most that it can cost', async () => {
  await openForm()
  await fillExample()
  const summary = screen.getByRole('region', { name: 'Summary' })
  expect(summary).toHaveTextContent(
    '50% off, up to 1000 BDT, for the first 100 companies, once each, until 31 Dec 2099',
  )
  expect(summary).toHaveTextContent('100,000 BDT')
  await fill({ 'Discount Amount Cap': '' })
  expect(summary).toHaveTextContent('The cost is unbounded')
})

test('Create posts the ticket’s body as JSON, confirms, and lists the new code first as Active', async () => {
  await openForm()
  await fillExample({ 'Discount Code': ' new50 ' })
  await create()
  expect(writes()).toEqual([{ method: 'POST', path: '/api/discount-codes', body: terms({ discount_code: 'NEW50' }) }])
  expect(backend.requests.find(({ method }) => method === 'POST').headers.get('content-type')).toBe('application/json')
  await expectCodes(['NEW50', 'INTRO50', 'EARLYQ3'])
  await expectRow({ Code: 'NEW50', Status: 'Active' })
})

test('a code can be created Inactive, with no question asked', async () => {
  await openForm()
  await fillExample()
  await user.click(field('Status'))
  expect((await create()).status).toBe('Inactive')
})

test('while the request runs the button is busy, and a double click sends one request', async () => {
  const release = hold('post', '/discount-codes')
  await openForm()
  await fillExample()
  const button = screen.getByRole('button', { name: 'Create' })
  await user.dblClick(button)
  await waitFor(() => expect(writes()).toHaveLength(1))
  await user.type(field('Name'), '{Enter}')
  expect(button).toHaveAttribute('aria-busy', 'true')
  release()
  await screen.findByText(/has been created/)
  expect(writes()).toHaveLength(1)
})

test('a form opened from the list reads the list again when a code is typed, and not before', async () => {
  const listReads = () =>
    backend.requests.filter(({ method, path }) => `${method} ${path}` === 'GET /api/discount-codes')
  await openList()
  backend.codes.push(intro50({ id: 200, discount_code: 'new50' }))
  await click('New Discount Code')
  await screen.findByLabelText('Name')
  await fill({ Name: 'New year' })
  expect(listReads()).toHaveLength(1)
  await fill({ 'Discount Code': 'NEW50' })
  await user.tab()
  await user.tab()
  await expectError('Discount Code', 'This code already exists.')
  expect(listReads()).toHaveLength(2)
})

describe('server errors', () => {
  test('a duplicate made meanwhile by someone else is shown on the code field', async () => {
    await openForm()
    await fillExample()
    backend.codes.push(intro50({ id: 200, discount_code: 'NEW50' }))
    await click('Create')
    await expectError('Discount Code', 'This code already exists.')
    expect(writes()).toHaveLength(1)
  })

  test('each sits by its field until that field changes', async () => {
    replyOnce('post', '/discount-codes', 400, {
      errors: { discount_value: ['Over budget.'], expiration_date: ['Too far off.'] },
    })
    await openForm()
    await fillExample()
    await click('Create')
    await expectError('Discount Value', 'Over budget.')
    await fill({ Name: 'Other', 'Expiration Date': '2031-01-01' })
    await waitFor(() => expect(field('Expiration Date')).not.toHaveAttribute('aria-invalid'))
    await expectError('Discount Value', 'Over budget.')
  })

  test('one for no visible field appears above the form', async () => {
    replyOnce('post', '/discount-codes', 422, { errors: { duration_value: ['Needed.'], region: ['Unknown.'] } })
    await openForm()
    await fillExample()
    await click('Create')
    await expectAlert('Duration Value: Needed.')
    await expectAlert('Region: Unknown.')
  })
})
