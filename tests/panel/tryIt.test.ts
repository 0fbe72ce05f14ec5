import { screen } from '@testing-library/dom'
import { afterEach, expect, test } from 'vitest'
import { loadLocale } from '@/i18n'
import { replyOnce } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import { click, fill, openPanel } from './support/panel'

afterEach(() => loadLocale('en'))

test.each([
  ['inactive', 'This code is inactive.', 'এই কোডটি নিষ্ক্রিয়।'],
  // The page's copy of the code has no minimum, so only the server knows the amount.
  ['below_minimum', 'This code needs an order of at least 900 BDT.', 'at least 900 BDT.'],
])('the refusal %s is translated, unless that would change what the server said', async (reason, message, shown) => {
  await useFullBackend()
  await openPanel('/discount-codes/1')
  await screen.findByLabelText('Company ID')
  replyOnce('post', '/quotes', 200, { valid: false, reason, message, discount_amount: 0, total: 100 })
  await fill({ 'Company ID': 'ACME', 'Amount in BDT': '100' })
  await click('Try')
  const answer = (await screen.findByText('Refused.')).closest('[role=status]')
  await loadLocale('bn')
  await screen.findByText('ছাড় মিলবে না।')
  expect(answer).toHaveTextContent(shown)
})
