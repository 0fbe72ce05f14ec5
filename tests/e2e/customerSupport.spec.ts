import { terms } from '../support/codes'
import { button, dialog, field, fill, link } from './support/actions'
import { bengaliCheck } from './support/bengali'
import { expect, test } from './support/fixtures'

const NAME = 'Zenith Traders and General Merchants of Chattogram'
const LINES = [
  { id: 'seats', plan: 'pro', amount: 600_000 },
  { id: 'sms', amount: 400_000 },
]

const option = (page, name) => page.getByRole('option', { name })

async function expectInSightOnPhone(page, locator) {
  await page.setViewportSize({ width: 375, height: 900 })
  const { x, width } = await locator.boundingBox()
  expect(x + width).toBeLessThanOrEqual(375)
  await page.setViewportSize({ width: 1440, height: 900 })
}

test('support finds a company by name, sees what was refused, refunds it and gives it a deal', async ({
  page,
  desk,
}) => {
  const check = bengaliCheck(page, `${NAME} (Z1)`, 'TYPO')
  await desk.api.post('/discount-codes', terms({ discount_code: 'HALF', discount_amount_cap: null, plans: ['pro'] }))
  await desk.api.post('/orders', {
    order_id: 'INV-1',
    company_id: 'Z1',
    company_name: NAME,
    lines: LINES,
    codes: ['HALF'],
  })
  for (let guess = 0; guess < 10; guess++)
    await desk.api.post('/quotes', { company_id: 'Z1', discount_code: `${'W'.repeat(60)}${guess}`, amount: 1000 })

  await page.goto(`${desk.url}/discount-codes/new`)
  await field(page, 'Companies').pressSequentially('TYPO,zenith tr')
  await option(page, NAME).waitFor()
  await expect(page.getByText(/^No company is known by the ID “TYPO”/)).toBeAttached()
  await check('suggestions')
  await field(page, 'Companies').press('Enter')
  await expect(page.getByRole('listitem').filter({ has: button(page, 'Remove Z1') })).toContainText(NAME)

  // A phone's keyboard, or a Bengali one, is still composing its word when a suggestion is tapped.
  await button(page, 'Remove Z1').click()
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Input.imeSetComposition', { text: 'zeni', selectionStart: 4, selectionEnd: 4 })
  await option(page, NAME).click()
  await expect(field(page, 'Companies')).toHaveValue('')
  await expect(page.getByText('Only these 2 companies can redeem this code.')).toBeVisible()
  await button(page, 'Cancel').click()
  await button(page, 'Discard changes').click()

  await link(page, 'Companies').click()
  await expect(page.getByText(/tried many unknown codes since yesterday/)).toBeVisible()
  await button(page, 'Give a discount').click()
  await field(page, 'Company ID').fill('zenith')
  await option(page, NAME).waitFor()
  await page.keyboard.press('Escape')
  await expect(option(page, NAME)).toBeHidden()
  await page.keyboard.press('ArrowDown')
  await option(page, NAME).click()
  await field(page, 'A deal for this company alone').check()
  await fill(page, { 'Percent off': '15' })
  await check('a deal')
  await button(page, 'Continue').click()
  await button(page, 'Give discount').click()

  await expect(page.getByRole('heading', { level: 1 })).toHaveText(NAME)
  await expect(page.getByText(/^This company has tried 10 unknown codes/)).toBeVisible()
  await expect(page.getByText('No such code')).toHaveCount(10)
  await expectInSightOnPhone(page, page.getByRole('columnheader', { name: 'Tries' }))
  await check('a company')

  await link(page, 'INV-1').click()
  await button(page, 'Refund').click()
  await field(page, 'Certain lines').check()
  await fill(page, { 'seats, before discount': '2,00,000.50' })
  await expect(dialog(page)).toContainText(/Back to the customer\s*100,000.25 BDT/)
  await check('refunding')
  await button(page, 'Record refund').click()
  await expect(dialog(page)).toBeHidden()
  await expectInSightOnPhone(page, page.getByText('799,999.50 BDT'))
  await check('a refunded order')
})
