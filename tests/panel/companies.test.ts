import { screen } from '@testing-library/dom'
import { http, HttpResponse } from 'msw'
import { expect, test } from 'vitest'
import { lasting, terms } from '../support/codes'
import { replyOnce, server } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import { click, clickInDialog, expectAlert, expectNoDialog, field, fill, openPanel, user } from './support/panel'

const offer = (change) => terms({ discount_value: 30, discount_amount_cap: null, expiration_date: null, ...change })

async function check(code) {
  await click('Give a discount')
  await screen.findByLabelText('Discount Code')
  await fill({ 'Discount Code': code })
  await click('Continue')
}

test.each(['/companies', '/companies/A', '/orders', '/orders/1'])('a five-route backend has no %s', async (path) => {
  await openPanel(path)
  expect(await screen.findByRole('heading', { name: 'Page not found' })).toBeVisible()
})

test('a viewer reads each kind of discount in words, and can change nothing', async () => {
  const { other } = await useFullBackend('viewer')
  await other.post(
    '/discount-codes',
    offer({ discount_code: 'MONTHS', plans: ['pro'], min_order_amount: 500, ...lasting(4, 'months') }),
  )
  await other.post('/companies/discounts', { company_id: 'A/1', discount_code: 'MONTHS', subscription_id: 's1' })
  const discount = { discount_amount_type: 'fixed', discount_value: 250, recurring: true }
  await other.post('/orders', { order_id: 'FIRST', company_id: 'A/1', amount: 1000, discount })

  await openPanel('/companies/A%2F1')
  for (const text of [
    '250 BDT off on every invoice',
    '30% off, 4 of 4 months left',
    'Only on these plans: pro. Only for the subscription s1. It waits for an order of at least 500 BDT.',
    'FIRST',
  ])
    expect(await screen.findByText(text)).toBeVisible()
  expect(screen.queryByRole('button', { name: /Give|End|Void/ })).toBeNull()
  await click('FIRST', 'link')
  await screen.findByText('250 BDT off, applied to 1000 BDT.')
  expect(screen.queryByRole('button', { name: /Void/ })).toBeNull()
})

test('a wrong imported row is voided on its company’s page, and can then be imported right', async () => {
  const { other } = await useFullBackend()
  await other.post('/discount-codes', offer({ discount_code: 'SIX', ...lasting(6, 'months') }))
  const importRows = (...discounts) => other.post('/companies/discounts/import', { discounts })
  const row = (company_id, ends_on) => ({ company_id, discount_code: 'SIX', ends_on })
  await importRows(row('A', '2030-07-01'), row('B', '2030-07-01'))

  await openPanel('/companies/A')
  await screen.findByText('For billing periods that start by 30 Jun 2030.')
  await click('Void the redemption of SIX')
  await clickInDialog('Void')
  await screen.findByText('Voided')
  expect(screen.queryByRole('button', { name: /Void the redemption/ })).toBeNull()

  expect((await importRows(row('A', '2030-10-01'))).body).toEqual({ count: 1, skipped_count: 0 })
  const statuses = async (id) =>
    (await other.get(`/companies/discounts?company_id=${id}`)).body.map(({ status }) => status)
  expect(await statuses('A')).toEqual(['applied', 'voided'])
  expect(await statuses('B')).toEqual(['applied'])
})

test('what is still promised leads to the companies that have a running discount', async () => {
  const { other } = await useFullBackend('viewer')
  await other.post('/discount-codes', offer({ discount_code: 'THREE', ...lasting(3, 'invoices') }))
  await other.post('/orders', { order_id: '1', company_id: '0-PROMISED', amount: 1000, codes: ['THREE'] })
  await other.post('/orders', { order_id: '2', company_id: '0-PLAIN', amount: 1000 })

  await openPanel('/reports')
  await click(/^Estimated total/, 'link')
  expect(await screen.findByRole('link', { name: '0-PROMISED' })).toBeVisible()
  expect(screen.queryByRole('link', { name: '0-PLAIN' })).toBeNull()
  await user.selectOptions(field('Filter by discount'), 'All companies')
  expect(await screen.findByRole('link', { name: '0-PLAIN' })).toBeVisible()
})

test('trying again after a lost reply gives the discount once', async () => {
  const { other } = await useFullBackend('editor')
  await other.post('/discount-codes', offer({ discount_code: 'TWICE', single_use_cap: 2 }))
  async function loseReply({ request }) {
    const key = { 'idempotency-key': request.headers.get('idempotency-key') }
    await other.post('/companies/discounts', await request.json(), key)
    return HttpResponse.error()
  }
  server.use(http.post('/api/companies/discounts', loseReply, { once: true }))

  await openPanel('/companies/A')
  await check('twice')
  await click('Give discount')
  await screen.findByRole('alert')
  await click('Give discount')
  await expectNoDialog()
  expect(await screen.findByText('30% off, 1 of 1 invoice left')).toBeVisible()
  expect((await other.get('/companies/discounts?company_id=A')).body).toHaveLength(1)
})

test('a code for first orders asks whether the company has paid before', async () => {
  const { other } = await useFullBackend('editor')
  await other.post('/discount-codes', offer({ discount_code: 'NEWCOMER', first_order_only: true }))
  await openPanel('/companies/A')
  await check('newcomer')
  await expectAlert('only for a company’s first order')
  await user.click(field('This company has never paid before'))
  await click('Continue')
  expect(await screen.findByText('30% off on one invoice')).toBeVisible()
})

test('the orders list recovers from a failure, and from filters that match nothing', async () => {
  const { codeNamed } = await useFullBackend()
  const { id } = await codeNamed('INTRO50')
  replyOnce('get', '/orders', 500, {})
  await openPanel(`/orders?q=nothing&code_id=${id}`)
  await expectAlert('Orders could not be loaded')
  await click('Retry')
  await screen.findByRole('button', { name: 'Remove the filter Code INTRO50' })
  await click('Clear filters')
  await screen.findByText(/^1–25 of/)
  expect(field('Order or company ID')).toHaveValue('')
  expect(field('Order or company ID')).toHaveFocus()

  await fill({ To: '2001-01-31' })
  expect(await screen.findByText('No order matches')).toBeVisible()
})

test.each([
  ['/orders?q=inv&status=applied', 'INV-1', 'All orders'],
  ['/companies?q=zen', 'ZENITH', 'All companies'],
])('from %s, the back link on %s keeps the filters, also after a reload', async (list, name, back) => {
  const { other } = await useFullBackend()
  await other.post('/orders', { order_id: 'INV-1', company_id: 'ZENITH', amount: 1000 })
  const router = await openPanel(list)
  await click(name, 'link')
  await screen.findByRole('heading', { name })
  await openPanel(router.currentRoute.value.fullPath)
  expect(await screen.findByRole('link', { name: back })).toHaveAttribute('href', list)
})

test('an order that does not exist says so', async () => {
  await useFullBackend()
  await openPanel('/orders/export.csv')
  expect(await screen.findByText('Order not found')).toBeVisible()
})

test.each([
  [{ period_months: 12 }, '12 months'],
  [{ period_months: 12, period_start: '2031-01-01' }, '12 months from 1 Jan 2031'],
  [{ mid_cycle: true, period_start: '2031-01-16' }, 'A change within a period, from 16 Jan 2031'],
])('the page of an order with %j says that it pays for %s', async (period, text) => {
  const { other } = await useFullBackend()
  const { body } = await other.post('/orders', { order_id: 'INV-1', company_id: 'A', amount: 1000, ...period })
  await openPanel(`/orders/${body.id}`)
  expect(await screen.findByText(text)).toBeVisible()
})
