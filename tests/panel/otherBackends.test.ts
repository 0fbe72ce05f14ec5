import { screen } from '@testing-library/dom'
import { HttpResponse, http } from 'msw'
import { describe, expect, onTestFinished, test } from 'vitest'
import { request } from '@/api/http'
import { earlyQ3, intro50, terms } from '../support/codes'
import { backend, hold, replyOnce, server } from './support/backend'
import {
  click,
  expectAlert,
  expectCodes,
  expectError,
  expectRow,
  fill,
  fillExample,
  openForm,
  openList,
  openPanel,
  useSettings,
} from './support/panel'

describe('replies', () => {
  test('are read in a data envelope, with loose types and missing optional fields', async () => {
    const loose = {
      id: 'a/1',
      name: 'Loose',
      discount_code: 'LOOSE',
      discount_type: 'win_back',
      discount_amount_type: 'FIXED',
      discount_value: '300.50',
      discount_number_cap: '50',
      usage_count: '3',
      expiration_date: '2031-12-31 23:59:59',
      status: 'active',
    }
    replyOnce('get', '/discount-codes', 200, { data: [loose] })
    await openList()
    await expectRow({
      Type: 'Win Back',
      Discount: '300.50 BDT',
      Usage: '3 / 50 uses',
      'Expiration Date': '31 Dec 2031',
      Status: 'Active',
    })
    expect(screen.getByRole('link', { name: 'Edit LOOSE' })).toHaveAttribute('href', '/discount-codes/a%2F1/edit')
  })

  test.each([
    ['2031-12-30T18:00:00.000Z', '31 Dec 2031'],
    ['2031-12-31T23:59:59+06:00', '31 Dec 2031'],
    ['2031-12-31T23:59:59-08:00', '1 Jan 2032'],
    ['2031-12-30 18:00:00+00', '31 Dec 2031'],
    ['Wed, 31 Dec 2031 00:00:00 GMT', '31 Dec 2031'],
    ['9999-12-31T23:59:59Z', '31 Dec 9999'],
    ['0001-01-01T00:00:00Z', 'N/A'],
  ])('with the expiry %s show it as %s, the day in the business time zone', async (expiration_date, shown) => {
    replyOnce('get', '/discount-codes', 200, [intro50({ expiration_date })])
    await openList()
    await expectRow({ 'Expiration Date': shown })
  })

  test('with midnight UTC keep their day west of Greenwich', async () => {
    useSettings({ timeZone: 'America/New_York' })
    replyOnce('get', '/discount-codes', 200, [intro50({ expiration_date: '2031-12-31T00:00:00.000Z' })])
    await openList()
    await expectRow({ 'Expiration Date': '31 Dec 2031' })
  })

  test.each([null, { data: null }, { code: 0, data: { list: null, total: 0 } }])(
    'of %j are an empty list',
    async (body) => {
      replyOnce('get', '/discount-codes', 200, body)
      await openPanel()
      expect(await screen.findByText(/No discount codes available/)).toBeVisible()
    },
  )

  test('name their rows by _id', async () => {
    const { id: _id, ...row } = intro50()
    replyOnce('get', '/discount-codes', 200, [{ _id: '65f0c0ffee', ...row }])
    await openList()
    expect(await screen.findByRole('link', { name: 'Edit INTRO50' })).toHaveAttribute(
      'href',
      '/discount-codes/65f0c0ffee/edit',
    )
  })

  test.each([
    [
      { coupons: [], version: 2 },
      'expected a list of codes, as an array or under "data" or "results". The server sent { coupons, version }.',
    ],
    [{ code: 500, msg: 'Database is down', data: null }, 'Database is down'],
    [{ success: false, message: 'Wrong tenant', data: [] }, 'Wrong tenant'],
    [{ code: 10021, msg: 'Try later', data: null }, 'The server sent { code, msg, data }.'],
  ])('that hold no list say what came: %j', async (body, message) => {
    replyOnce('get', '/discount-codes', 200, body)
    await openPanel()
    await expectAlert(message)
  })

  test('with an unreadable row report it and show the rest', async () => {
    replyOnce('get', '/discount-codes', 200, [intro50({ discount_value: 'lots' }), null, earlyQ3()])
    await openList()
    await expectCodes(['EARLYQ3'])
    await expectAlert('Row 1 (INTRO50): discount_value missing or malformed')
  })

  test('with an id too large to hold exactly are reported, and not offered for editing', async () => {
    replyOnce('get', '/discount-codes', 200, [intro50({ id: 2 ** 53 + 2 }), earlyQ3()])
    await openList()
    await expectAlert('Row 1 (INTRO50): id missing or malformed')
  })

  test('to a PUT that omit usage and creation time keep what was known', async () => {
    const { usage_count: _usage, created_at: _created, ...reply } = earlyQ3({ name: 'As the server has it' })
    server.use(
      http.put('/api/discount-codes/124', () => {
        backend.codes[1].name = reply.name
        return HttpResponse.json(reply)
      }),
    )
    await openForm(124)
    await fill({ Name: 'New' })
    const release = hold('get', '/discount-codes')
    await click('Save')
    await expectRow({ Name: 'As the server has it', Usage: '10 / 50 uses' })
    release()
  })

  test.each([{ data: { id: 9, ...terms({ discount_code: 'NEW50' }) } }, { ok: true }])(
    'to a POST count as success when they hold %j',
    async (body) => {
      server.use(
        http.post('/api/discount-codes', () => {
          backend.codes.push({ id: 9, ...terms({ discount_code: 'NEW50' }) })
          return HttpResponse.json(body, { status: 201 })
        }),
      )
      await openForm()
      await fillExample()
      await click('Create')
      expect(await screen.findByText('Discount code NEW50 has been created.')).toBeVisible()
    },
  )
})

describe('refusals', () => {
  async function createRefusedWith(status, body) {
    replyOnce('post', '/discount-codes', status, body)
    await openForm()
    await fillExample()
    await click('Create')
  }

  test.each([
    ['Laravel', 422, { message: 'Invalid.', errors: { name: ['Too plain.'] } }],
    ['Rails', 422, { errors: { name: ['too plain.'] } }],
    ['Django REST', 400, { name: ['Too plain.'] }],
    ['FastAPI', 422, { detail: [{ loc: ['body', 'name'], msg: 'Too plain.', type: 'value_error' }] }],
    ['express-validator 7', 400, { errors: [{ type: 'field', path: 'name', msg: 'Too plain.' }] }],
    ['express-validator 6', 409, { errors: [{ param: 'name', msg: 'Too plain.' }] }],
    [
      'ASP.NET',
      400,
      { title: 'One or more validation errors occurred.', status: 400, errors: { Name: ['Too plain.'] } },
    ],
    ['Spring', 400, { error: 'Bad Request', errors: [{ field: 'name', defaultMessage: 'too plain.' }] }],
    ['express-validator’s guide', 200, { errors: [{ type: 'field', path: 'name', msg: 'Too plain.' }] }],
    ['an envelope', 200, { code: 422, message: 'Invalid.', data: { name: ['Too plain.'] } }],
  ])('from %s land on their field', async (_name, status, body) => {
    await createRefusedWith(status, body)
    await expectError('Name', 'Too plain.')
    expect(screen.queryByRole('alert')).toBeNull()
  })

  test.each([
    [
      { statusCode: 400, message: ['discount_number_cap must not be greater than 10'], error: 'Bad Request' },
      'Discount Number Cap must not be greater than 10',
    ],
    [{ status: 400, errors: { DiscountNumberCap: ['Too many.'] } }, 'Too many.'],
    [{ status: 400, errors: { '$.discount_number_cap': ['Not an integer.'] } }, 'Not an integer.'],
  ])('in NestJS’s and ASP.NET’s spelling land on their field: %j', async (body, message) => {
    await createRefusedWith(400, body)
    await expectError('Discount Number Cap', message)
    expect(screen.queryByRole('alert')).toBeNull()
  })

  test('with status 403 show their own reason, and the sign-in link', async () => {
    useSettings({ signInUrl: '/login' })
    await createRefusedWith(403, { detail: 'CSRF Failed: CSRF token missing.' })
    await expectAlert('CSRF Failed: CSRF token missing.')
    expect(screen.getByRole('link', { name: 'Sign in' })).toHaveAttribute('href', '/login')
  })

  test.each([{ errors: { 'companies.0': ['Unknown.'] } }, { companies: { 0: ['Unknown.'] } }])(
    'about one company land on Companies: %j',
    async (body) => {
      await createRefusedWith(422, body)
      await expectError('Companies', 'Unknown.')
    },
  )

  test.each([{ discount_code: ['has already been taken'] }, { error: 'This code already exists.' }])(
    'of a duplicate use the ticket’s words: %j',
    async (body) => {
      await createRefusedWith(409, body)
      await expectError('Discount Code', 'This code already exists.')
    },
  )

  test.each([
    { message: 'Budget spent.' },
    { error: 'Budget spent.' },
    { error: { message: 'Budget spent.' } },
    { detail: 'Budget spent.' },
    { non_field_errors: ['Budget spent.'] },
    { errors: ['Budget spent.'] },
    'Budget spent.\n',
  ])('with only %j show above the form', async (body) => {
    await createRefusedWith(400, body)
    await expectAlert('Budget spent.')
  })
})

test('Django’s CSRF cookie is echoed to the panel’s own origin, and to no other', async () => {
  document.cookie = 'csrftoken=secret'
  onTestFinished(() => void (document.cookie = 'csrftoken=; max-age=0'))
  await openForm()
  await fillExample()
  await click('Create')
  await screen.findByText('Discount code NEW50 has been created.')
  expect(backend.requests.find(({ method }) => method === 'POST').headers.get('x-csrftoken')).toBe('secret')

  server.use(http.post('https://api.example/codes', () => HttpResponse.json({})))
  await request({ method: 'POST', url: 'https://api.example/codes' })
  expect(backend.requests.at(-1)).toMatchObject({ path: '/codes' })
  expect(backend.requests.at(-1).headers.get('x-csrftoken')).toBeNull()
})

test.each(['abc', '"abc"'])('a bearer token stored as %s is sent from the key in the settings', async (stored) => {
  useSettings({ authTokenKey: 'token' })
  localStorage.setItem('token', stored)
  await openList()
  expect(backend.requests.at(-1).headers.get('authorization')).toBe('Bearer abc')
})

test.each([
  [200, '<!doctype html>'],
  [401, {}],
  [500, {}],
])('a %i from /meta leaves the five routes working', async (status, body) => {
  replyOnce('get', '/meta', status, body)
  await openList()
  await expectCodes(['INTRO50', 'EARLYQ3'])
})
