import { screen, waitFor } from '@testing-library/dom'
import { describe, expect, test } from 'vitest'
import { earlyQ3, fixed, intro50, lasting, terms } from '../support/codes'
import { backend, hold, writes } from './support/backend'
import {
  choose,
  click,
  clickInDialog,
  dialog,
  expectError,
  expectNoDialog,
  expectRow,
  field,
  fill,
  openForm,
  openPanel,
  useSettings,
  user,
} from './support/panel'

const storedDrafts = () => Object.keys(sessionStorage).filter((key) => key.includes(':draft:'))

async function saved() {
  await screen.findByText('Discount code updated successfully')
  return writes().at(-1).body
}

async function save() {
  await click('Save')
  return saved()
}

test('the form is titled Edit Discount Code, names the code and holds its current values', async () => {
  await openForm(123)
  expect(screen.getByRole('heading', { name: 'Edit Discount Code' }).parentElement).toHaveTextContent('INTRO50')
  const shown = {
    Name: 'Intro2025 New Clients',
    'Discount Code': 'INTRO50',
    'Discount Value': '50',
    'Discount Amount Cap': '1000',
    'Discount Number Cap': '100',
    'Single Use Cap': '1',
    'Expiration Date': '2099-12-31',
  }
  for (const [label, value] of Object.entries(shown)) expect(field(label)).toHaveValue(value)
  for (const label of ['Onboarding', 'Percentage', 'Status']) expect(field(label)).toBeChecked()
})

test('the same validation applies as in create', async () => {
  await openForm(123)
  await fill({ Name: '', 'Discount Value': '101', 'Expiration Date': '2020-01-01' })
  await click('Save')
  await expectError('Name', 'This field is required')
  await expectError('Discount Value', 'Percentage cannot exceed 100.')
  await expectError('Expiration Date', 'Expiration date must be today or later.')
  expect(writes()).toEqual([])
})

test('Save sends a PUT with every field, shows it is busy, confirms and updates the list', async () => {
  const release = hold('put', '/discount-codes/123')
  await openForm(123)
  await fill({ Name: 'Extended', 'Discount Amount Cap': '1500', 'Expiration Date': '' })
  await click('Save')
  await waitFor(() => expect(screen.getByRole('button', { name: 'Save' })).toHaveAttribute('aria-busy', 'true'))
  release()
  await saved()
  expect(writes()).toEqual([
    {
      method: 'PUT',
      path: '/api/discount-codes/123',
      body: terms({ name: 'Extended', discount_amount_cap: 1500, expiration_date: null }),
    },
  ])
  await expectRow({ Name: 'Extended', Discount: '50% (max 1500 BDT)', 'Expiration Date': 'N/A' })
})

test('an unused code can be changed in every term, and the form adjusts to the types chosen', async () => {
  await openForm(123)
  await choose('Fixed')
  await choose('Introductory Period')
  await choose('Invoices')
  await fill({ 'Discount Code': 'other', 'Discount Value': '250', 'Duration Value': '2' })
  expect(screen.queryByLabelText('Discount Amount Cap')).toBeNull()
  expect(await save()).toEqual(terms({ discount_code: 'OTHER', ...fixed(250), ...lasting(2, 'invoices') }))
})

test('a duplicate refused by the API shows on its field, changes nothing, and can be corrected', async () => {
  await openForm(123)
  await fill({ 'Discount Code': 'TAKEN' })
  backend.codes.push(intro50({ id: 200, discount_code: 'TAKEN' }))
  await click('Save')
  await expectError('Discount Code', 'This code already exists.')
  expect(backend.codes[0]).toEqual(intro50())
  await fill({ 'Discount Code': 'FREE' })
  expect((await save()).discount_code).toBe('FREE')
})

test('an expired code can be renamed, and what was not touched goes back exactly as it came', async () => {
  const legacy = {
    discount_code: 'old code',
    discount_type: 'loyalty',
    expiration_date: '2020-01-01',
    companies: [7, '008'],
  }
  backend.codes = [intro50(legacy)]
  await openForm(123)
  expect(field('Loyalty')).toBeChecked()
  await fill({ Name: 'Renamed' })
  expect(await save()).toEqual(terms({ ...legacy, name: 'Renamed' }))
})

test('a code that does not exist says so', async () => {
  await openPanel('/discount-codes/999/edit')
  expect(await screen.findByText(/This discount code does not exist/)).toBeVisible()
})

describe('a used code', () => {
  test.each([{ usage_count: 1 }, { is_used: true }])('with %j has a notice and its terms disabled', async (usage) => {
    backend.codes = [intro50({ ...lasting(3, 'months'), ...usage })]
    await openForm(123)
    screen.getByText('Note: This code has already been used by some customers; certain fields cannot be changed.')
    for (const label of [
      'Discount Code',
      'Onboarding',
      'Fixed',
      'Discount Value',
      'Discount Amount Cap',
      'Invoices',
      'Duration Value',
    ])
      expect(field(label)).toBeDisabled()
  })

  test('can still have its name, caps, companies and date changed', async () => {
    await openForm(124)
    await fill({
      Name: 'Longer',
      'Discount Number Cap': '60',
      'Single Use Cap': '2',
      Companies: 'C3',
      'Expiration Date': '2031-01-31',
    })
    expect(await save()).toMatchObject({
      name: 'Longer',
      discount_number_cap: 60,
      single_use_cap: 2,
      companies: ['COMP1001', 'COMP1002', 'C3'],
      expiration_date: '2031-01-31',
      discount_value: 300,
    })
  })

  test('first used while the form is open has its value change refused, with the reason', async () => {
    await openForm(123)
    await fill({ 'Discount Value': '60' })
    backend.codes[0].usage_count = 1
    await click('Save')
    await expectError('Discount Value', 'Cannot change discount value after code has been used')
    expect(field('Discount Code')).toBeDisabled()
  })
})

describe('status', () => {
  async function switchOff(id) {
    await openForm(id)
    await user.click(field('Status'))
    await click('Save')
    return dialog()
  }

  test('switching to Inactive asks first, and then shows in the list', async () => {
    const question = await switchOff(123)
    question.getByText(/Deactivating this code will prevent any new usage/)
    expect(writes()).toEqual([])
    await clickInDialog('Deactivate')
    expect(await saved()).toEqual(terms({ status: 'Inactive' }))
    await expectRow({ Code: 'INTRO50', Status: 'Inactive' })
  })

  test('backing out of the question saves nothing', async () => {
    await switchOff(123)
    await clickInDialog('Cancel')
    await expectNoDialog()
    expect(field('Status')).not.toBeChecked()
    expect(writes()).toEqual([])
  })

  test.each([
    [undefined, 'future_only'],
    [/cancel existing/, 'cancel_existing'],
  ])('a used code offers two ways to deactivate: choosing %s sends %s', async (choice, mode) => {
    await switchOff(124)
    if (choice) await choose(choice)
    await clickInDialog('Deactivate')
    expect(await saved()).toMatchObject({ status: 'Inactive', deactivation_mode: mode })
  })

  test('a code first used while the form is open gets the choice too', async () => {
    await openForm(123)
    backend.codes[0].usage_count = 1
    await user.click(field('Status'))
    await click('Save')
    expect((await dialog()).getAllByRole('radio')).toHaveLength(2)
  })

  test('a setting hides the choice and leaves the mode out', async () => {
    useSettings({ offersDeactivationChoice: false })
    expect((await switchOff(124)).queryByRole('radio')).toBeNull()
    await clickInDialog('Deactivate')
    expect(await saved()).not.toHaveProperty('deactivation_mode')
  })

  test('switching back to Active just saves', async () => {
    backend.codes = [earlyQ3({ status: 'Inactive' })]
    await openForm(124)
    await user.click(field('Status'))
    await save()
    await expectRow({ Code: 'EARLYQ3', Status: 'Active' })
  })
})

describe('unsaved changes', () => {
  test('that are being saved can be neither added to nor discarded', async () => {
    const release = hold('put', '/discount-codes/123')
    await openForm(123)
    await fill({ Name: 'Changed' })
    await click('Save')
    await waitFor(() => expect(writes()).toHaveLength(1))
    expect(field('Name').closest('[inert]')).not.toBeNull()
    await click('All codes', 'link')
    expect(screen.queryByRole('dialog')).toBeNull()
    release()
    await expectRow({ Name: 'Changed' })
  })

  test('Cancel asks first, and saves nothing either way', async () => {
    await openForm(123)
    await fill({ Name: 'Changed' })
    await click('Cancel')
    await clickInDialog('Keep editing')
    await expectNoDialog()
    expect(field('Name')).toHaveValue('Changed')
    await click('Cancel')
    await clickInDialog('Discard changes')
    await expectRow({ Name: 'Intro2025 New Clients' })
    expect(writes()).toEqual([])
    await openForm(123)
    expect(field('Name')).toHaveValue('Intro2025 New Clients')
  })

  test('survive a reload, laid over the code as it is now, until they are saved', async () => {
    await openForm(123)
    await fill({ Name: 'Changed', Companies: 'HALF' })
    backend.codes[0].discount_number_cap = 500
    await openForm(123)
    screen.getByText(/Your unsaved changes were restored/)
    expect(await save()).toEqual(terms({ name: 'Changed', companies: ['HALF'], discount_number_cap: 500 }))
    expect(storedDrafts()).toEqual([])
  })

  test('that were restored can be discarded', async () => {
    await openForm()
    await fill({ Name: 'Draft', 'Discount Value': '1,5', Companies: 'A B' })
    await openForm()
    expect(field('Discount Value')).toHaveValue('1,5')
    await click('Discard draft')
    expect(field('Name')).toHaveValue('')
    expect(screen.queryByRole('button', { name: 'Remove A' })).toBeNull()
    expect(storedDrafts()).toEqual([])
  })
})
