import { screen, waitFor, within } from '@testing-library/dom'
import { expect, test } from 'vitest'
import { mostCost, summarise } from '@/domain/codes/summary'
import { toEnglish } from '@/i18n/format'
import { intro50, lasting, terms } from '../support/codes'
import { backend, writes } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import {
  choose,
  click,
  dialog,
  expectError,
  field,
  fill,
  fillExample,
  openForm,
  openPanel,
  user,
} from './support/panel'

const MORE = { plans: ['pro', 'Team Annual'], first_order_only: true, budget_amount: 5000, combinable: true }
const LABELS = ['Plans', 'First Order Only', 'Budget', 'Combinable']
const fold = () => user.click(screen.getByText('More terms'))

async function lastWrite() {
  await waitFor(() => expect(writes().at(-1)?.body).toBeDefined())
  return writes().at(-1).body
}

async function withCode(change = MORE) {
  const full = await useFullBackend()
  const { body } = await full.other.post(
    '/discount-codes',
    terms({ discount_code: 'MORE', expiration_date: null, ...change }),
  )
  return { ...full, id: body.id }
}

test('they are folded away until opened, survive a reload, and are saved', async () => {
  const { codeNamed } = await useFullBackend()
  await openForm()
  expect(field('Budget')).not.toBeVisible()
  await fillExample()
  await fold()
  await user.type(field('Plans'), 'pro, pro,Team Annual')
  await user.click(field('First Order Only'))
  await user.click(field('Combinable'))
  await fill({ Budget: '৫,০০০' })
  await openForm()
  expect(field('Budget')).toBeVisible()
  await click('Create')
  await screen.findByText('Discount code NEW50 has been created.')
  expect(await codeNamed('NEW50')).toMatchObject(MORE)
})

test('an error unfolds them, and takes the focus', async () => {
  await useFullBackend()
  await openForm()
  await fillExample()
  await fold()
  await fill({ Budget: '-5' })
  await fold()
  expect(field('Budget')).not.toBeVisible()
  await click('Create')
  await waitFor(() => expect(field('Budget')).toHaveFocus())
  await expectError('Budget', '0')
  expect(field('Budget')).toBeVisible()
})

test('a hold locks the plans and Combinable; the others can be emptied, and the history says so', async () => {
  const { other, id, codeNamed } = await withCode()
  const lines = [{ plan: 'pro', amount: 100 }]
  await other.post('/orders', {
    order_id: 'H',
    company_id: 'A',
    lines,
    codes: ['MORE'],
    first_order: true,
    hold_seconds: 600,
  })
  await openForm(id)
  screen.getByText(/An order that is waiting for payment holds this code/)
  expect(LABELS.filter((label) => field(label).disabled)).toEqual(['Plans', 'Combinable'])
  await fill({ Budget: '' })
  await user.click(field('First Order Only'))
  expect(field('Budget')).toBeVisible()
  await click('Save')
  await screen.findByText('Discount code updated successfully')
  expect(await codeNamed('MORE')).toMatchObject({ ...MORE, first_order_only: false, budget_amount: null })

  await openPanel(`/discount-codes/${id}`)
  const history = await screen.findByRole('region', { name: 'History' })
  await waitFor(() => expect(history).toHaveTextContent(/First Order Only.*Yes.*No.*Budget.*5000 BDT.*None/))
})

test('another admin’s change to them is merged with this one’s', async () => {
  const { id, editElsewhere, codeNamed } = await withCode({})
  await openForm(id)
  await editElsewhere('MORE', { plans: ['pro'], combinable: true })
  await fill({ Name: 'Mine' })
  await click('Save')
  const conflict = await dialog()
  expect(screen.getByRole('dialog')).toHaveTextContent(/Plans.*Any plan.*pro.*Combinable.*No.*Yes/)
  await user.click(conflict.getAllByRole('button').at(-1))
  await waitFor(() => expect(screen.getByRole('button', { name: 'Remove pro' })).toBeVisible())
  await click('Save')
  await screen.findByText('Discount code updated successfully')
  expect(await codeNamed('MORE')).toMatchObject({ name: 'Mine', plans: ['pro'], combinable: true })
})

test('Duplicate carries them', async () => {
  const { id } = await withCode()
  await openPanel(`/discount-codes/new?from=${id}`)
  await screen.findByLabelText('Name')
  await fill({ 'Discount Code': 'COPY' })
  await click('Create')
  expect(await lastWrite()).toMatchObject(MORE)
})

test('a batch has them, with a budget for each code', async () => {
  await useFullBackend()
  await openPanel('/batches/new')
  await screen.findByLabelText('Name')
  await choose('Onboarding')
  await fold()
  await fill({ Name: 'Fair', 'Discount Value': '10', Budget: '200', Plans: 'pro\nteam' })
  expect(field('Budget')).toHaveAccessibleDescription(/For each code/)
  within(screen.getByRole('region', { name: 'Summary' })).getByText(/on 2 plans \(pro, team\).*budget of 200 BDT/)
})

test('the form for an introductory code says how an annual invoice is treated', async () => {
  await useFullBackend()
  await openForm()
  expect(screen.queryByText(/An annual invoice/)).toBeNull()
  await choose('Introductory Period')
  await choose('Months')
  screen.getByText(/An annual invoice gets the percentage only on the months/)
  await choose('Fixed')
  screen.getByText(/An annual invoice gets the fixed amount once/)
  await choose('Invoices')
  expect(screen.getByText(/An annual invoice/).textContent).toMatch(/counts as one invoice/)
})

test.each([
  ['/discount-codes/123/edit', 'Save'],
  ['/discount-codes/new?from=123', 'Create'],
])('a five-route backend never sees them, even with fields of the same names: %s', async (path, submit) => {
  backend.codes = [intro50({ ...MORE, usage_count: 0, expiration_date: null })]
  await openPanel(path)
  await screen.findByLabelText('Name')
  expect(LABELS.filter((label) => screen.queryByLabelText(label))).toEqual([])
  expect(screen.queryByText(/More terms|budget/)).toBeNull()
  await fill({ 'Discount Code': 'OTHER' })
  await click(submit)
  expect(Object.keys(await lastWrite()).filter((name) => name in MORE)).toEqual([])
})

test('the summary says them in plain words', () => {
  const offer = { discount_amount_type: 'fixed', discount_value: 100 }
  expect(toEnglish(summarise({ ...offer, ...MORE }))).toBe(
    '100 BDT off, on 2 plans (pro, Team Annual), on a company’s first order only, while its budget of 5000 BDT lasts, combinable with other discounts',
  )
  expect(toEnglish(summarise({ ...offer, plans: [...'abcdefg'] }))).toBe('100 BDT off, on 7 plans (a, b, c, d, e…)')
})

test.each([
  ['a budget below the caps', { budget_amount: 5000 }, 500_000n],
  ['a budget above the caps', { budget_amount: 500_000 }, 10_000_000n],
  ['a budget and no amount cap', { budget_amount: 5000, discount_amount_cap: null }, 500_000n],
  ['renewals, which run on', { budget_amount: 5000, ...lasting(3, 'months') }, 1_500_000n],
  ['a budget lowered below what was given', { budget_amount: 5000, given_amount: 7000 }, 700_000n],
])('the most it can cost, with %s', (_name, change, poisha) => {
  expect(mostCost(terms(change)).poisha).toBe(poisha)
})
