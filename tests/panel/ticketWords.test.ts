import { screen } from '@testing-library/dom'
import { expect, test } from 'vitest'
import { backend, replyOnce } from './support/backend'
import {
  choose,
  click,
  clickInDialog,
  fill,
  fillExample,
  openForm,
  openList,
  openPanel,
  user,
  field,
} from './support/panel'

async function expectWords(...texts) {
  for (const text of texts)
    await expect.poll(() => document.body.textContent.replace(/\s+/g, ' '), { timeout: 10_000 }).toContain(text)
}

test('every message that the ticket quotes appears word for word', { timeout: 120_000 }, async () => {
  await openForm()
  await click('Create')
  await expectWords('This field is required')
  await fillExample({ 'Discount Code': 'INTRO50', 'Discount Value': '101', 'Expiration Date': '2001-01-01' })
  await click('Create')
  await expectWords(
    'This code already exists.',
    'Percentage cannot exceed 100.',
    'Expiration date must be today or later.',
  )
  await choose('Fixed')
  await fill({ 'Discount Value': '0' })
  await click('Create')
  await expectWords('Discount value must be greater than 0.')

  backend.codes[0].expiration_date = null
  await openList()
  await expectWords('New Discount Code', '50% (max 1000 BDT)', '300 BDT', '0 / 100 uses', '10 / 50 uses', 'N/A')
  await openPanel('/discount-codes?q=nothing')
  await screen.findByText('No matching discount codes found')
  replyOnce('get', '/discount-codes', 500, {})
  await openPanel()
  await screen.findByText('Failed to load discount codes. Please try again.')
  replyOnce('get', '/discount-codes', 200, [])
  await openPanel()
  await expectWords("No discount codes available. Click 'New Discount Code' to create one.")

  await openList()
  await click('Delete EARLYQ3')
  await expectWords(
    'Cannot delete a used discount code.',
    'This code has already been redeemed by some customers; deleting it is not allowed. You may need to deactivate it instead.',
  )

  await openForm(124)
  await expectWords(
    'Edit Discount Code',
    'Note: This code has already been used by some customers; certain fields cannot be changed',
  )
  await user.click(field('Status'))
  await click('Save')
  await expectWords(
    'Deactivating this code will prevent any new usage',
    'Do you also want to cancel existing discounts for users who have used this code?',
    'Deactivate future use only',
    'Deactivate and cancel existing',
  )
  await clickInDialog('Deactivate')
  await expectWords('Discount code updated successfully')

  await openForm(123)
  backend.codes[0].usage_count = 1
  await fill({ 'Discount Value': '60' })
  await click('Save')
  await expectWords('Cannot change discount value after code has been used')

  backend.codes[0].usage_count = 0
  replyOnce('delete', '/discount-codes/123', 500, {})
  await openList()
  await click('Delete INTRO50')
  await expectWords('Are you sure you want to delete the discount code INTRO50? This action cannot be undone.')
  await clickInDialog('Yes, Delete')
  await expectWords('Deletion failed due to a server error. Please try again later.')
  await clickInDialog('Yes, Delete')
  await expectWords('Discount code INTRO50 has been deleted.')
})
