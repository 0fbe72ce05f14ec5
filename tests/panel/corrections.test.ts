import { screen, waitFor, within } from '@testing-library/dom'
import { http, HttpResponse } from 'msw'
import { expect, test } from 'vitest'
import { lasting, percent, terms, TODAY } from '../support/codes'
import { server } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import { choose, click, expectError, expectNoDialog, expectRow, field, fill, openPanel, user } from './support/panel'

const LINES = [
  { id: 'seats', plan: 'pro', amount: 600 },
  { id: 'sms', amount: 400 },
]

/** Two companies' orders of 1000, each with 300 off its seats. The first one's page is open. */
async function openOrder(role = 'editor') {
  const { other } = await useFullBackend(role)
  const { body: code } = await other.post('/discount-codes', terms({ discount_code: 'HALF', plans: ['pro'] }))
  const place = async (order_id, company_id) =>
    (await other.post('/orders', { order_id, company_id, lines: LINES, codes: ['HALF'] })).body
  const [order, second] = [await place('INV-1', 'Z1'), await place('INV-2', 'Z2')]
  const refundsOf = async ({ id }) => (await other.get(`/orders/${id}`)).body.refunds
  await openPanel(`/orders/${order.id}`)
  await screen.findByText('Before discounts')
  return { other, code, order, second, refundsOf }
}

async function startRefund(values) {
  await click('Refund')
  await screen.findByLabelText('Amount before discount')
  await fill(values)
}

const amountBeside = (term, scope = screen) => scope.getByText(term).closest('div').querySelector('dd').textContent
const inDialog = () => within(screen.getByRole('dialog'))

test('a refund shows what goes back before it is sent, and then what is left', async () => {
  const { order, second, refundsOf } = await openOrder()
  await startRefund({ 'Amount before discount': '1,000.01', 'Refund ID': 'CN-1' })
  await click('Record refund')
  await expectError('Amount before discount', 'Only 1000 BDT is left to refund.')
  await fill({ 'Amount before discount': '৫০০' })
  await waitFor(() => expect(amountBeside('Back to the customer', inDialog())).toBe('350.00 BDT'))
  await user.dblClick(screen.getByRole('button', { name: 'Record refund' }))
  await screen.findByText('15 Jun 2030: 500 BDT, less 150 BDT of discount.')
  expect(amountBeside('CN-1')).toBe('350.00 BDT')
  expect(amountBeside('Left to refund, before discount')).toBe('500.00 BDT')
  expect(screen.getByText('Partly refunded')).toBeVisible()
  expect([(await refundsOf(order)).length, (await refundsOf(second)).length]).toEqual([1, 0])

  await startRefund({ 'Amount before discount': '500', 'Refund ID': 'CN-1' })
  await click('Record refund')
  await expectError('Refund ID', 'already has a refund with this ID')
  await fill({ 'Refund ID': '' })
  await click('Record refund')
  await screen.findByText('Refunded')
  expect(amountBeside('Back to the customer')).toBe('700.00 BDT')
  expect(screen.queryByRole('button', { name: 'Refund' })).toBeNull()
})

test('a line with no discount is refunded in full', async () => {
  const { order, refundsOf } = await openOrder()
  await startRefund({ 'Amount before discount': '5' })
  await choose('Certain lines')
  await click('Record refund')
  await expectError('seats, before discount', 'at least one line')
  await waitFor(() => expect(field('seats, before discount')).toHaveFocus())
  await fill({ 'sms, before discount': '400' })
  await click('Record refund')
  await screen.findByText('sms: 400 BDT')
  expect(await refundsOf(order)).toMatchObject([{ amount: 400, discount_amount: 0, total: 400 }])
})

test('a refund whose reply was lost is found, and made once', async () => {
  const { other, order, refundsOf } = await openOrder()
  async function loseReply({ request }) {
    await other.post(`/orders/${order.id}/refunds`, await request.json())
    return HttpResponse.error()
  }
  server.use(http.post('/api/orders/:id/refunds', loseReply, { once: true }))
  await startRefund({ 'Amount before discount': '100' })
  await click('Record refund')
  await screen.findByText('The refund of order INV-1 is recorded: 70 BDT goes back to the customer.')
  await expectNoDialog()
  expect(await refundsOf(order)).toHaveLength(1)
})

test('a refund that a colleague has made meanwhile lowers what is left', async () => {
  const { other, order, refundsOf } = await openOrder()
  await startRefund({ 'Amount before discount': '800' })
  await other.post(`/orders/${order.id}/refunds`, { refund_id: 'THEIRS', amount: 800 })
  await click('Record refund')
  await expectError('Amount before discount', 'Up to 200 BDT.')
  expect(field('Amount before discount')).toHaveValue('800')
  expect(await refundsOf(order)).toHaveLength(1)
})

test('a viewer cannot refund, and sees refunds in the report and on the code’s page', async () => {
  const { other, code, order } = await openOrder('viewer')
  expect(screen.queryByRole('button', { name: 'Refund' })).toBeNull()
  await other.post(`/orders/${order.id}/refunds`, { refund_id: 'CN-1', lines: [{ id: 'seats', amount: 200 }] })

  await openPanel(`/discount-codes/${code.id}`)
  await screen.findByText('−100.00 BDT refunded')

  await openPanel(`/reports?by=code&from=${TODAY}`)
  await expectRow({ Code: 'HALF', 'Discount given': '600.00 BDT', Refunded: '100.00 BDT', 'Net cost': '500.00 BDT' })
  await user.click(
    within(screen.getByRole('link', { name: 'HALF' }).closest('tr')).getByRole('link', { name: '100.00 BDT' }),
  )
  await screen.findByRole('link', { name: 'INV-1' })
  expect(screen.queryByRole('link', { name: 'INV-2' })).toBeNull()
})

test('a reissued order and its replacement lead to each other', async () => {
  const { other, order } = await openOrder()
  const { body: next } = await other.post('/orders', {
    order_id: 'INV-1B',
    company_id: 'Z1',
    lines: LINES,
    replaces: 'INV-1',
  })
  const expectLink = (name, id) =>
    waitFor(() => expect(screen.getByRole('link', { name })).toHaveAttribute('href', `/orders/${id}`))

  await openPanel(`/orders/${order.id}`)
  await screen.findByText(/^This order was voided on 15 Jun 2030 and reissued\./)
  await expectLink('INV-1B', next.id)
  await click('INV-1B', 'link')
  await screen.findByText('Replaces')
  await expectLink('INV-1', order.id)
})

test('Try it and the order both name the discount that a better code ends', async () => {
  const { other } = await useFullBackend()
  await other.post('/discount-codes', terms({ discount_code: 'SMALL', ...percent(5), ...lasting(6, 'invoices') }))
  const { body: better } = await other.post('/discount-codes', terms({ discount_code: 'BETTER' }))
  await other.post('/orders', { order_id: 'INV-1', company_id: 'Z1', amount: 1000, codes: ['SMALL'] })

  await openPanel(`/discount-codes/${better.id}`)
  await user.click(await screen.findByLabelText('Replace running discounts that are in its way'))
  await fill({ 'Company ID': 'Z1', 'Amount in BDT': '1000' })
  await click('Try')
  await screen.findByText('500 BDT off.')
  expect(screen.getByText('SMALL')).toBeVisible()

  const { body: order } = await other.post('/orders', {
    order_id: 'INV-2',
    company_id: 'Z1',
    amount: 1000,
    codes: ['BETTER'],
    replace_running: true,
  })
  await openPanel(`/orders/${order.id}`)
  const heading = await screen.findByRole('heading', { name: 'Discounts replaced by a new code' })
  expect(heading.closest('section')).toHaveTextContent('SMALL')
})
