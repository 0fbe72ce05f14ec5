import { screen, waitFor } from '@testing-library/dom'
import { http, HttpResponse } from 'msw'
import { expect, test } from 'vitest'
import { fixed, terms } from '../support/codes'
import { server } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import { click, expectAlert, expectRow, field, openPanel, user } from './support/panel'

test('a report that fails can be retried, and one with no orders says so', async () => {
  await useFullBackend('viewer')
  server.use(http.get('/api/reports/discounts', () => HttpResponse.json({}, { status: 500 }), { once: true }))
  await openPanel('/reports?from=2001-01-01&to=2001-12-31')
  await expectAlert('The report could not be loaded')
  await click('Retry')
  await screen.findByText('No discounts in this period')
  expect(field('Period')).toHaveDisplayValue('Other dates')
})

test('a batch shows what its codes have done', async () => {
  const { other } = await useFullBackend('viewer')
  const { body: batch } = await other.post('/batches', {
    template: terms({ name: 'Flyers', ...fixed(50) }),
    length: 10,
    count: 3,
  })
  const [code] = (await other.get(`/discount-codes?batch_id=${batch.id}`)).body
  await other.post('/orders', { order_id: 'F-1', company_id: 'F', amount: 700, codes: [code.discount_code] })
  await openPanel('/batches')
  await expectRow({
    Name: 'Flyers',
    'Codes redeemed': '1',
    'Net discount given': '50.00 BDT',
    'Net order value': '700.00 BDT',
  })
})

test('activity is filtered from the address, and into it', async () => {
  const { other } = await useFullBackend('viewer')
  await other.post('/discount-codes', terms({ discount_code: 'FILTERED' }))
  const router = await openPanel('/activity?action=deleted')
  await screen.findByText('No activity matches')
  await user.selectOptions(field('Person'), await screen.findByRole('option', { name: 'admin@example.com' }))
  await waitFor(() =>
    expect(router.currentRoute.value.query).toEqual({ action: 'deleted', actor: 'admin@example.com' }),
  )
  await user.selectOptions(field('Action'), 'Code created')
  await screen.findByText('FILTERED', { selector: 'strong' })
  expect(screen.getByText('1–1 of 1')).toBeVisible()
  await user.type(field('To'), '2001-01-01')
  await screen.findByText('No activity matches')
})
