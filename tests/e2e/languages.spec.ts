import { readFileSync } from 'node:fs'
import { button, dialog, field, fill, fillExample, row } from './support/actions'
import { bengaliCheck, switchLanguage } from './support/bengali'
import { ADMIN, expect, test } from './support/fixtures'

test.describe('in a Bengali browser', () => {
  test.use({ locale: 'bn-BD' })

  test('the panel opens in Bengali, and a choice of English is remembered', async ({ page, core }) => {
    await page.goto(core.url)
    await expect(row(page, 'INTRO50')).toContainText(/৫০%.*৳১,০০০.*ডিসেম্বর/)
    await expect(page.locator('html')).toHaveAttribute('lang', 'bn')
    await expect(page).toHaveTitle(/^ডিসকাউন্ট কোড/)
    await button(page, 'English').click()
    await page.reload()
    await expect(row(page, 'INTRO50')).toContainText('50% (max 1000 BDT)')
  })

  test('the server’s refusal is in Bengali, and the switch is there before signing in', async ({ page, desk }) => {
    await page.context().clearCookies()
    await page.goto(desk.url)
    await page.locator('[name=email]').fill(ADMIN.email)
    await page.locator('[name=password]').fill('not the password')
    await page.keyboard.press('Enter')
    await expect(page.getByRole('alert')).toHaveText('ইমেইল ঠিকানা বা পাসওয়ার্ড ভুল।')
    await button(page, 'English').click()
    await expect(page.getByRole('alert')).toHaveText('The email address or the password is wrong.')
    await expect(field(page, 'Email')).toHaveValue(ADMIN.email)
  })
})

test('switching loses nothing typed, and changes no request and no export', async ({ page, core }) => {
  await page.goto(`${core.url}/discount-codes/new`)
  await fillExample(page, 'BOTH')
  await field(page, 'Discount Value').fill('101')
  await button(page, 'Create').click()
  await button(page, 'বাংলা').click()
  await expect(field(page, 'ছাড়ের পরিমাণ')).toHaveAccessibleDescription(/শতকরা হার ১০০-এর বেশি হতে পারবে না।/)
  await field(page, 'ছাড়ের পরিমাণ').fill('১২.৫')
  await page.keyboard.press('Enter')
  await row(page, 'BOTH').waitFor()
  expect(core.writes[0].body).toMatchObject({
    discount_type: 'onboarding',
    discount_value: 12.5,
    discount_amount_cap: 1000,
    expiration_date: '2099-12-31',
    status: 'Active',
  })

  async function exported(name) {
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()])
    return [download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]
  }
  const inBengali = await exported('এক্সপোর্ট')
  await switchLanguage(page, 'en')
  expect(await exported('Export')).toEqual(inBengali)
})

test('the list, the form and their dialogs are whole in Bengali, and pass axe', async ({ page, desk }) => {
  const expectBengali = bengaliCheck(page)
  await page.goto(desk.url)
  await page
    .getByRole('link', { name: /Live codes/i })
    .getByText(/\d/)
    .waitFor()
  await page
    .getByRole('checkbox', { name: /^Select / })
    .nth(1)
    .check()
  await button(page, 'Set expiry').click()
  await field(page, 'Expiration Date').waitFor()
  await expectBengali('list')

  await page.goto(`${desk.url}/discount-codes/new`)
  await field(page, 'Introductory Period').check()
  await fill(page, { 'Discount Value': '20', 'Duration Value': '3', 'Expiration Date': '1/2/2099' })
  await button(page, 'Create').click()
  await expectBengali('form')

  await page.goto(`${desk.url}/discount-codes?q=EARLYQ3`)
  await button(page, 'Delete EARLYQ3').click()
  await dialog(page).waitFor()
  await expectBengali('delete')
})

test('a code’s page, batches and import are whole in Bengali, and pass axe', async ({ page, desk }) => {
  const cells = 'Name\tCode\tDiscount\tNumber Cap\tExpiry\nA\tNEWA\t150%\tten\t01/02/2099'
  const expectBengali = bengaliCheck(page, cells)
  await page.goto(`${desk.url}/discount-codes?q=STARTUP3`)
  await row(page, 'STARTUP3').getByRole('link').first().click()
  await button(page, 'Try').waitFor()
  await page.waitForLoadState('networkidle')
  await expectBengali('code')

  await page.goto(`${desk.url}/batches/new`)
  await button(page, 'Create batch').click()
  await expectBengali('batch')

  await page.goto(`${desk.url}/discount-codes/import`)
  await field(page, 'File').setInputFiles({ name: 'A', mimeType: '', buffer: Buffer.from(cells) })
  await page.getByRole('radio', { name: /Day first/ }).waitFor()
  await expectBengali('import')
})

test('the other pages are whole in Bengali, and pass axe', async ({ page, desk }) => {
  const expectBengali = bengaliCheck(page)
  for (const path of ['/batches', '/activity', '/users', '/keys', '/account', '/nowhere']) {
    await page.goto(desk.url + path, { waitUntil: 'networkidle' })
    await expectBengali(path)
  }
})
