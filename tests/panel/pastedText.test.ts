import { screen } from '@testing-library/dom'
import { expect, test } from 'vitest'
import { earlyQ3, intro50 } from '../support/codes'
import { backend, writes } from './support/backend'
import { click, expectCodes, field, fill, fillExample, openForm, openList, openPanel, user } from './support/panel'

test('the form saves a pasted code and company ids without their marks, and points out Bengali digits', async () => {
  await openForm()
  await fillExample({ 'Discount Code': '\u200eeid–২৫', Companies: 'AC\ufeffME, ACME\u200b \u200f C২৫ ' })
  expect(await screen.findByText(/^The ID “C২৫” has Bengali digits\./)).toBeVisible()
  await user.type(field('Companies'), 'D৭ ')
  expect(await screen.findByText(/^2 IDs have Bengali digits, starting with “C২৫”\./)).toBeVisible()
  await click('Create')
  await screen.findByRole('table', { name: 'Discount codes' })
  expect(writes()[0].body).toMatchObject({ discount_code: 'EID-25', companies: ['ACME', 'C২৫', 'D৭'] })
})

test('a code and companies that were not touched go back exactly as they came', async () => {
  const stored = { discount_code: 'eid–২৫\u200b', companies: ['A\u200b', 'A', '\u200e'] }
  backend.codes = [intro50(stored)]
  await openForm(123)
  await user.click(field('Companies'))
  await fill({ Name: 'Renamed' })
  await click('Save')
  await screen.findByText('Discount code updated successfully')
  expect(writes()[0].body).toMatchObject({ name: 'Renamed', ...stored })
})

test('the list finds a pasted code', async () => {
  backend.codes = [intro50({ discount_code: 'EID-25' }), earlyQ3()]
  await openList(`?q=${encodeURIComponent('EID–২৫\u200b')}`)
  await expectCodes(['EID-25'])
})

test('Try it lets a company in whichever side has the mark', async () => {
  backend.codes = [earlyQ3({ companies: ['COMP\xad1001'] })]
  await openPanel('/discount-codes/124')
  await screen.findByLabelText('Company ID')
  await fill({ 'Company ID': '\u200eCOMP1001', 'Amount in BDT': '1000' })
  await click('Try')
  expect(await screen.findByText('300 BDT off.')).toBeVisible()
})
