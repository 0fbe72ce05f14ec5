import { screen, waitFor, within } from '@testing-library/dom'
import { afterEach, expect, test } from 'vitest'
import { loadLocale } from '@/i18n'
import { lasting, terms } from '../support/codes'
import { replyOnce } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import { click, field, fill, openPanel, user } from './support/panel'

afterEach(() => loadLocale('en'))

test.each([
  ['inactive', 'This code is inactive.', 'এই কোডটি নিষ্ক্রিয়।'],
  // The page's copy of the code has no minimum, so only the server knows the amount.
  ['below_minimum', 'This code needs an order of at least 900 BDT.', 'at least 900 BDT.'],
])('the refusal %s is translated, unless that would change what the server said', async (reason, message, shown) => {
  await useFullBackend()
  await openPanel('/discount-codes/1')
  await screen.findByLabelText('Company ID')
  replyOnce('post', '/orders/preview', 200, {
    total: 100,
    discounts: [],
    skipped: [{ discount_code: 'X', reason, message }],
  })
  await fill({ 'Company ID': 'ACME', 'Amount in BDT': '100' })
  await click('Try')
  const answer = (await screen.findByText('Refused.')).closest('[role=status]')
  await loadLocale('bn')
  await screen.findByText('ছাড় মিলবে না।')
  expect(answer).toHaveTextContent(shown)
})

async function openCode(change) {
  const { other } = await useFullBackend('viewer')
  const make = async (made) =>
    (await other.post('/discount-codes', terms({ expiration_date: null, discount_amount_cap: null, ...made }))).body
  const code = await make({ discount_code: 'TRIED', ...change })
  await openPanel(`/discount-codes/${code.id}`)
  return { other, make, card: await screen.findByRole('region', { name: 'Try it' }) }
}

async function expectAnswer(card, text) {
  await click('Try')
  await waitFor(() => expect(within(card).getByRole('status')).toHaveTextContent(text))
}

const cellsOf = (name) =>
  within(screen.getByRole('region', { name }))
    .getAllByRole('cell')
    .map((cell) => cell.textContent)

test('before it is used, it shows what the code takes off three invoices', async () => {
  await openCode({ discount_value: 10, discount_amount_cap: 1500, min_order_amount: 2000, plans: ['pro'] })
  expect(cellsOf('Examples').join('|')).toBe(
    '2,000.00 BDT|200.00 BDT|1,800.00 BDT|10,000.00 BDT|1,000.00 BDT|9,000.00 BDT|40,000.00 BDT|1,500.00 BDT|38,500.00 BDT',
  )
})

test('it takes a plan, a first order and a billing period', async () => {
  const { card } = await openCode({
    discount_value: 40,
    ...lasting(4, 'months'),
    plans: ['pro'],
    first_order_only: true,
  })
  await fill({ 'Company ID': 'ACME', 'Amount in BDT': '12,000' })
  await user.selectOptions(field('Billing period'), 'Annual')
  await expectAnswer(card, '1600 BDT off. The company pays 10,400 BDT.')
  await user.selectOptions(field('Billing period'), 'Quarterly')
  await expectAnswer(card, '4800 BDT off.')
  expect(cellsOf('Invoice by invoice').filter((text) => text.includes('BDT'))).toEqual([
    '4,800.00 BDT',
    '7,200.00 BDT',
    '1,600.00 BDT',
    '10,400.00 BDT',
  ])
  expect(card).toHaveTextContent('6400 BDT off over 2 invoices')
  await fill({ Plan: 'basic' })
  await expectAnswer(card, 'plan_not_allowed')
  await user.click(field('Its first order'))
  await expectAnswer(card, 'not_first_order')
})

test('it shows the company’s other discounts, whether or not they combine', async () => {
  const { card, other, make } = await openCode({ discount_value: 20, combinable: true })
  const running = { discount_amount_type: 'fixed', discount_value: 10, ...lasting(3, 'invoices') }
  await make({ ...running, discount_code: 'SHARES', combinable: true })
  await make({ ...running, discount_code: 'ALONE' })
  await other.post('/orders', { order_id: '1', company_id: 'A', amount: 100, codes: ['SHARES'] })
  await other.post('/orders', { order_id: '2', company_id: 'B', subscription_id: 's', amount: 100, codes: ['ALONE'] })

  await fill({ 'Company ID': 'A', 'Amount in BDT': '100' })
  await expectAnswer(card, '18 BDT off. With its other discounts, the company pays 72 BDT.')
  expect(card).toHaveTextContent('SHARES10 BDT off.')
  await fill({ 'Company ID': 'B' })
  await expectAnswer(card, '20 BDT off. The company pays 80 BDT.')
  await fill({ Subscription: 's' })
  await expectAnswer(card, 'not_combinable')
  expect(card).toHaveTextContent('ALONE10 BDT off.Without this code, the company pays 90 BDT.')
})
