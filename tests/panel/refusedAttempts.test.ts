import { screen, waitFor, within } from '@testing-library/dom'
import { expect, test } from 'vitest'
import { terms } from '../support/codes'
import { replyOnce } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import { click, expectAlert, openPanel } from './support/panel'

const refusedRows = () =>
  [...screen.getByRole('region', { name: 'Refused attempts' }).querySelectorAll('tbody tr')]
    .map((row) => [...row.cells].map((cell) => cell.textContent.replace(/\s+/g, ' ').trim()))
    .sort()
const expectRefused = (expected) => waitFor(() => expect(refusedRows()).toEqual(expected))

async function useRefusals() {
  const { other } = await useFullBackend('viewer')
  const { body: code } = await other.post('/discount-codes', terms({ discount_code: 'BIG', min_order_amount: 5000 }))
  const attempt = (company_id, discount_code) => other.post('/quotes', { company_id, discount_code, amount: 1000 })
  return { code, attempt }
}

test('a company’s page lists what it typed, and a code’s page says why it is refused', async () => {
  const { code, attempt } = await useRefusals()
  for (const [company, typed] of [
    ['Z1', 'big'],
    ['Z1', 'BIG'],
    ['Z1', '<i>oops'],
    ['Z2', 'BIG'],
  ])
    await attempt(company, typed)

  await openPanel('/companies/Z1')
  await expectRefused([
    ['<I>OOPS No such code', '15 Jun 2030, 12:00', '1'],
    ['BIG The order was below the minimum', '15 Jun 2030, 12:00', '2'],
  ])
  expect(screen.queryByText(/may be guessing/)).toBeNull()

  await openPanel(`/discount-codes/${code.id}`)
  await expectRefused([
    ['Z1 The order was below the minimum', '15 Jun 2030, 12:00', '2'],
    ['Z2 The order was below the minimum', '15 Jun 2030, 12:00', '1'],
  ])
  expect((await screen.findByText('3 tries')).parentElement).toHaveTextContent('By 2 companies')
})

test('a company that tries many unknown codes stands out', async () => {
  const { attempt } = await useRefusals()
  for (let guess = 0; guess < 12; guess++) await attempt('GUESSER', `GUESS${guess}`)
  await attempt('HONEST', 'TYPO')

  await openPanel('/companies')
  const notice = within((await screen.findByText(/tried many unknown codes since yesterday/)).parentElement)
  expect(notice.queryByRole('link', { name: 'HONEST' })).toBeNull()
  await click('GUESSER', 'link')
  expect(await screen.findByText(/^This company has tried 12 unknown codes since yesterday/)).toBeVisible()
})

test('refusals that fail to load are not shown as none', async () => {
  await useRefusals()
  replyOnce('get', '/refusals', 500, {})
  await openPanel('/companies/Z1')
  await expectAlert('Refused attempts could not be loaded')
  await click('Retry')
  expect(await screen.findByText('No attempt was refused in the last 90 days.')).toBeVisible()
})
