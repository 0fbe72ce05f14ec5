import { screen, waitFor, within } from '@testing-library/dom'
import { expect, test } from 'vitest'
import { lasting, percent, terms, TODAY } from '../support/codes'
import { replyOnce } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import {
  click,
  clickInDialog,
  expectError,
  expectNoDialog,
  expectRow,
  field,
  fill,
  fillExample,
  openForm,
  openPanel,
  user,
} from './support/panel'

async function useNamedCompanies(role = 'editor') {
  const desk = await useFullBackend(role)
  const { body: code } = await desk.other.post(
    '/discount-codes',
    terms({ discount_code: 'NAMED', companies: ['Z1', 'Z2', 'TYPO'] }),
  )
  const lines = [{ plan: 'Zeta Annual', amount: 1000 }]
  const { body: order } = await desk.other.post('/orders', {
    order_id: 'Z-INV',
    company_id: 'Z1',
    company_name: 'Zenith <b>Traders</b>',
    lines,
    codes: ['NAMED'],
  })
  await desk.other.post('/orders', {
    order_id: 'Z-OTHER',
    company_id: 'Z2',
    company_name: 'জেনিথ বস্ত্রালয়',
    amount: 500,
  })
  return { ...desk, code, order }
}

test('the form suggests companies and plans, and marks an id that is only on another code', async () => {
  const { codeNamed } = await useNamedCompanies()
  await openForm()
  await fillExample()
  await user.type(field('Companies'), 'জেনিথ ব')
  await click('জেনিথ বস্ত্রালয় Z2', 'option')
  await user.paste('Z1, TYPO')
  await screen.findByText('Zenith <b>Traders</b>')
  await screen.findByText(/^No company is known by the ID “TYPO”/)
  await user.type(field('Plans'), 'zeta')
  await click('Zeta Annual', 'option')
  await click('Create')
  await screen.findByRole('table', { name: 'Discount codes' })
  expect(await codeNamed('NEW50')).toMatchObject({ companies: ['Z2', 'Z1', 'TYPO'], plans: ['Zeta Annual'] })
})

test('a look-up that fails marks no id', async () => {
  const { code } = await useNamedCompanies()
  replyOnce('post', '/companies/lookup', 500, {})
  await openForm(code.id)
  await screen.findByText(/^3 IDs have not been checked\./)
  expect(screen.queryByText('Unknown')).toBeNull()
  await click('Check now')
  expect(await screen.findByText('Unknown')).toBeVisible()
})

test('wherever a company is shown, its name leads and its id follows', async () => {
  const { code, order } = await useNamedCompanies('viewer')
  for (const path of [
    '/companies?q=zenith',
    '/orders?q=zenith',
    `/orders/${order.id}`,
    `/reports?by=company&from=${TODAY}`,
    `/discount-codes/${code.id}`,
  ]) {
    await openPanel(path)
    expect(await screen.findByRole('link', { name: 'Zenith <b>Traders</b> Z1' })).toHaveAttribute(
      'href',
      '/companies/Z1',
    )
  }
  await screen.findByText('Zenith <b>Traders</b> (Z1), জেনিথ বস্ত্রালয় (Z2), TYPO (unknown)')
  await screen.findByText('Zenith <b>Traders</b> (Z1)')

  await openPanel('/orders?company_id=Z1')
  await screen.findByRole('button', { name: 'Remove the filter Company Zenith <b>Traders</b> (Z1)' })
  await openPanel('/companies/Z1')
  await screen.findByRole('heading', { level: 1, name: 'Zenith <b>Traders</b>' })
  expect(screen.queryByRole('button', { name: 'Rename' })).toBeNull()
})

test('Try it takes a company by its name, and says when an id is unknown', async () => {
  const { code } = await useNamedCompanies()
  await openPanel(`/discount-codes/${code.id}`)
  await user.type(await screen.findByLabelText('Company ID'), 'Z9{Tab}')
  await waitFor(() => expect(field('Company ID')).toHaveAccessibleDescription('Unknown company'))
  await fill({ 'Company ID': 'জেনিথ' })
  await click('জেনিথ বস্ত্রালয় Z2', 'option')
  expect(field('Company ID')).toHaveValue('Z2')
  expect(field('Company ID')).toHaveAccessibleDescription('জেনিথ বস্ত্রালয়')
  await fill({ 'Amount in BDT': '1000' })
  await click('Try')
  expect(await screen.findByText('500 BDT off.')).toBeVisible()
})

test('an editor renames a company, and removes its name', async () => {
  const { other } = await useNamedCompanies()
  const names = async () =>
    (await other.post('/companies/lookup', { company_ids: ['Z1', 'Z2'] })).body.map(({ name }) => name)
  await openPanel('/companies/Z1')
  await click('Rename')
  await screen.findByLabelText('Company Name')
  await fill({ 'Company Name': 'x'.repeat(201) })
  await clickInDialog('Save')
  await expectError('Company Name', '200')
  await fill({ 'Company Name': ' Zenith Ltd ' })
  await clickInDialog('Save')
  await screen.findByRole('heading', { level: 1, name: 'Zenith Ltd' })
  expect(await names()).toEqual(['Zenith Ltd', 'জেনিথ বস্ত্রালয়'])

  await click('Rename')
  await user.clear(await screen.findByLabelText('Company Name'))
  await clickInDialog('Save')
  await screen.findByRole('heading', { level: 1, name: 'Z1' })
  expect(await names()).toEqual([null, 'জেনিথ বস্ত্রালয়'])
})

test('a deal is given to one company, with no code', async () => {
  const { other } = await useNamedCompanies()
  await openPanel('/companies/Z2')
  await click('Give a discount')
  await click('A deal for this company alone', 'radio')
  await user.selectOptions(field('Lasts'), 'Several invoices')
  await fill({ 'Percent off': '120' })
  await click('Continue')
  await expectError('Percent off', '100')
  await expectError('Number of invoices', 'required')
  await waitFor(() => expect(field('Percent off')).toHaveFocus())

  await fill({ 'Percent off': '১৫%', 'Most BDT off one invoice': '1,000', 'Number of invoices': '3' })
  await click('Continue')
  const confirming = within(await screen.findByRole('dialog', { name: 'Give this deal to জেনিথ বস্ত্রালয় (Z2)?' }))
  expect(confirming.getByText('15% off (max 1000 BDT) for 3 invoices')).toBeVisible()
  await click('Give discount')
  await expectNoDialog()
  await screen.findByText('15% off (max 1000 BDT), 3 of 3 invoices left')
  const totalFor = async (company_id) => (await other.post('/orders/preview', { company_id, amount: 2000 })).body.total
  expect([await totalFor('Z2'), await totalFor('Z1')]).toEqual([1700, 2000])
})

test('a fixed deal with no end says so, and ignores the fields that no longer apply', async () => {
  await useNamedCompanies()
  await openPanel('/companies/Z2')
  await click('Give a discount')
  await click('A deal for this company alone', 'radio')
  await fill({ 'Most BDT off one invoice': 'lots' })
  await user.selectOptions(field('Kind of discount'), 'Fixed')
  await user.selectOptions(field('Lasts'), 'Until it is ended')
  await fill({ 'BDT off': '250' })
  await click('Continue')
  expect(await screen.findByText('250 BDT off on every invoice')).toBeVisible()
})

test('an imported discount is marked, and what it gave before comes off the budget', async () => {
  const { other } = await useFullBackend()
  const old = terms({ discount_code: 'OLD30', ...percent(30), ...lasting(3, 'invoices'), budget_amount: 5000 })
  const { body: code } = await other.post('/discount-codes', old)
  await other.post('/companies/discounts/import', {
    discounts: [{ company_id: 'Z1', discount_code: 'OLD30', invoices_left: 2, given_amount: 1200 }],
  })
  await openPanel('/companies/Z1')
  await expectRow({
    Discount: expect.stringMatching(/^OLD30.*Running.*Imported.*30% off, 2 of 3 invoices left/),
    'Given so far': '1,200.00 BDT',
  })
  await openPanel(`/discount-codes/${code.id}`)
  await screen.findByText(/^Imported discounts had already given 1200 BDT\./)
  expect(screen.getByText('Budget left').parentElement).toHaveTextContent('3800 BDT of 5000 BDT')
})
