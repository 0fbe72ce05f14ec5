import { screen, waitFor, within } from '@testing-library/dom'
import { describe, expect, test } from 'vitest'
import { backend, replyOnce, writes } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import {
  choose,
  click,
  clickInDialog,
  dialog,
  expectAlert,
  expectCodes,
  expectError,
  expectNoDialog,
  expectRow,
  field,
  fill,
  fillExample,
  openForm,
  openList,
  openPanel,
  useSettings,
  user,
} from './support/panel'

const navigation = () =>
  within(screen.getByRole('navigation', { name: 'Main' }))
    .getAllByRole('link')
    .map((link) => link.textContent.trim())

async function signIn(email = 'admin@example.com') {
  await screen.findByLabelText('Password')
  // A dialog takes the focus a moment after it opens.
  if (screen.queryByRole('dialog'))
    await waitFor(() => expect(screen.getByRole('dialog')).toContainElement(document.activeElement))
  await fill({ Email: email, Password: 'any' })
  await click('Sign in')
}

test('on a five-route backend none of the full profile is shown', async () => {
  await openForm()
  expect(navigation()).toEqual(['Codes'])
  for (const label of ['Start Date', 'Minimum Order Amount', 'Metadata'])
    expect(screen.queryByLabelText(label)).toBeNull()
  await openPanel('/users')
  expect(await screen.findByRole('heading', { name: 'Page not found' })).toBeVisible()
})

test('when the bundled server is expected and fails, the panel says so', async () => {
  useSettings({ profile: 'full' })
  replyOnce('get', '/meta', 503, {})
  await openPanel()
  await expectAlert('Discount Desk could not be loaded')
})

describe('the list', () => {
  test('asks the server for each page, search and filter', async () => {
    await useFullBackend()
    await openList('?page=2')
    await screen.findByText('26–50 of 50')
    await user.selectOptions(field('Filter by state'), 'Scheduled')
    await expectCodes(['FAIRBOOTH'])
    await user.type(field(/^Search/), 'zz')
    await screen.findByText('No matching discount codes found')
    expect(backend.requests.at(-1).path).toBe('/api/discount-codes?q=zz&state=scheduled&page=1&count_limit=1000')
  })

  test('does not pass off the last rows as the result of a search that failed', async () => {
    await useFullBackend()
    await openList()
    replyOnce('get', '/discount-codes', 500, {})
    await user.selectOptions(field('Filter by state'), 'Scheduled')
    await expectAlert('Failed to load discount codes')
    await expectCodes([])
    await click('Retry')
    await expectCodes(['FAIRBOOTH'])
  })
})

test('the form sends the start date, minimum order and metadata', async () => {
  await useFullBackend()
  await openForm()
  await fillExample({ 'Start Date': '1 Jul 2030', 'Minimum Order Amount': '2,000' })
  for (const number of [1, 2]) {
    await click('Add a pair')
    await fill({ [`Key ${number}`]: 'team', [`Value ${number}`]: 'sales' })
  }
  await click('Create')
  await screen.findByText('The key “team” is used twice.')
  await click('Remove pair 2')
  await click('Create')
  await expectRow({ Code: 'NEW50', Status: 'Active Scheduled' })
  expect(writes()).toMatchObject([
    { body: { start_date: '2030-07-01', min_order_amount: 2000, metadata: { team: 'sales' } } },
  ])
})

test.each([
  [/Keep mine/, 'Mine'],
  [/Take theirs/, 'Theirs'],
])('an edit conflict shows the other change and merges field by field: %s', async (choice, name) => {
  const { editElsewhere, codeNamed } = await useFullBackend('editor')
  await openForm((await codeNamed('INTRO50')).id)
  await fill({ Name: 'Mine', 'Single Use Cap': '3' })
  await editElsewhere('INTRO50', { name: 'Theirs', discount_number_cap: 250 })
  await click('Save')

  const conflict = await dialog()
  conflict.getByText(/admin@example.com saved it first/)
  conflict.getByText('Changed from 100 to 250')
  await choose(choice)
  await clickInDialog('Merge')
  await waitFor(() => expect(field('Discount Number Cap')).toHaveValue('250'))
  await click('Save')
  await screen.findByText('Discount code updated successfully')
  expect(await codeNamed('INTRO50')).toMatchObject({ name, single_use_cap: 3, discount_number_cap: 250, version: 3 })
})

test.each([
  [/Keep mine/, { discount_amount_type: 'fixed', discount_value: 90 }],
  [/Take theirs/, { discount_amount_type: 'percentage', discount_value: 5 }],
])('after a reload too, a value is merged together with its unit: %s', async (choice, price) => {
  const { editElsewhere, codeNamed } = await useFullBackend()
  await openForm((await codeNamed('SYLHET')).id)
  await fill({ 'Discount Value': '90' })
  const { body: code } = await editElsewhere('SYLHET', { discount_amount_type: 'percentage', discount_value: 5 })
  await openForm(code.id)

  await clickInDialog('Cancel')
  await click('Save')
  const conflict = await dialog()
  conflict.getByRole('radio', { name: 'Keep mine 90 BDT' })
  conflict.getByText('Changed from 400 BDT to 5%')
  expect(writes()).toEqual([])
  await choose(choice)
  await clickInDialog('Merge')
  await screen.findByText(/^Merged/)
  await click('Save')
  await screen.findByText('Discount code updated successfully')
  expect(await codeNamed('SYLHET')).toMatchObject(price)
})

describe('signing in', () => {
  test('is asked for first, names a wrong address, and leads on to the page that was wanted', async () => {
    await useFullBackend('nobody')
    const router = await openPanel('/discount-codes?q=early')
    await signIn('stranger@example.com')
    await expectAlert('admin@example.com')
    await signIn()
    await waitFor(() => expect(router.currentRoute.value.fullPath).toBe('/discount-codes?q=early'))
  })

  test('again after a 401 returns to the form with its typing', async () => {
    const { endSignIn } = await useFullBackend()
    await openForm()
    await fillExample()
    endSignIn()
    await click('Create')
    await signIn()
    await expectNoDialog()
    expect(field('Discount Code')).toHaveValue('NEW50')
    await expectAlert('You were signed out, so this did not go through. Try again.')
  })

  test('as someone else does not hand over the draft', async () => {
    const { endSignIn } = await useFullBackend()
    await openForm()
    await fillExample()
    endSignIn()
    await click('Create')
    await signIn('editor@example.com')
    await expectNoDialog()
    expect(field('Discount Code')).toHaveValue('')
  })

  test('never leads to another site', async () => {
    await useFullBackend('nobody')
    const router = await openPanel('/sign-in?next=//other.example')
    await signIn()
    await waitFor(() => expect(router.currentRoute.value.fullPath).toBe('/discount-codes'))
  })

  test('ends with Sign out, which clears the drafts', async () => {
    await useFullBackend()
    await openForm()
    await fill({ Name: 'Half done' })
    await openList()
    await click(/Account menu/)
    await click('Sign out')
    await signIn()
    await click('New Discount Code')
    expect(await screen.findByLabelText('Name')).toHaveValue('')
  })
})

test('a viewer is offered nothing that changes a code, and no admin page', async () => {
  await useFullBackend('viewer')
  await openList()
  expect(navigation()).toEqual(['Codes', 'Batches', 'Companies', 'Orders', 'Reports', 'Activity'])
  for (const name of [/^Edit /, /^Delete /]) expect(screen.queryByLabelText(name)).toBeNull()
  expect(screen.queryByText('New Discount Code')).toBeNull()
  await openPanel('/keys')
  expect(await screen.findByRole('heading', { name: 'No access' })).toBeVisible()
})

test('an admin adds and removes users, but not the last admin', async () => {
  await useFullBackend()
  await openPanel('/users')
  await click('Add user')
  await dialog()
  await fill({ Name: 'Support', Email: 'editor@example.com', Password: 'long enough now' })
  await clickInDialog('Add')
  await expectError('Email', 'Someone already has this email address.')
  await fill({ Email: 'support@example.com' })
  await clickInDialog('Add')
  await expectRow({ Email: 'support@example.com', Role: 'Editor' })

  await click('Remove admin@example.com')
  await clickInDialog('Remove')
  await expectAlert('This is the last admin.')
})

test('a new key is shown once, and can be revoked', async () => {
  await useFullBackend()
  await openPanel('/keys')
  await click('New API key')
  await dialog()
  await fill({ Name: 'Shop' })
  await clickInDialog('Create')
  const key = (await screen.findByText(/^ddk_\w{40}$/)).textContent
  await clickInDialog('Done')
  await expectNoDialog()
  expect(document.body).not.toHaveTextContent(key)
  await click('Revoke Shop')
  await clickInDialog('Revoke')
  await screen.findByText('No API keys yet')
})

test('Activity says who changed what, from which value to which', async () => {
  const { editElsewhere } = await useFullBackend('viewer')
  await editElsewhere('INTRO50', { discount_amount_cap: 1500 })
  await openPanel('/activity')
  const [latest] = await screen.findAllByRole('listitem')
  expect(latest).toHaveTextContent(
    /admin@example.com edited INTRO50.*15 Jun 2030, 12:00.*Discount Amount Cap.*from 1000 BDT to 1500 BDT/,
  )
})
