import { button, dialog, expectAccessible, field, fillExample, row } from './support/actions'
import { expect, test } from './support/fixtures'

test('the list passes axe in each of its states', async ({ page, core }) => {
  core.codes.push(
    { ...core.codes[0], id: 1, discount_code: 'X'.repeat(64), name: 'W'.repeat(200), expiration_date: '2020-01-01' },
    { id: 2 },
  )
  await page.goto(core.url)
  await row(page, 'INTRO50').waitFor()
  await expectAccessible(page)

  await page.getByLabel(/^Search/).fill('nothing')
  await page.getByText('No matching discount codes found').waitFor()
  await expectAccessible(page)

  core.codes = []
  await page.goto(core.url)
  await page.getByText('No discount codes available').waitFor()
  await expectAccessible(page)

  const held = page.waitForRequest('**/api/discount-codes')
  let fail
  await page.route('**/api/discount-codes', (route) => (fail = () => route.abort()))
  await page.reload()
  await held
  await expectAccessible(page)
  await fail()
  await button(page, 'Retry').waitFor()
  await expectAccessible(page)
})

test('the delete and deactivate dialogs pass axe', async ({ page, core }) => {
  await page.goto(core.url)
  await button(page, 'Delete INTRO50').click()
  await dialog(page).waitFor()
  await expectAccessible(page)
  await button(page, 'Yes, Delete').click()
  await button(page, 'Delete EARLYQ3').click()
  await dialog(page).waitFor()
  await expectAccessible(page)
  await button(page, 'Deactivate').click()
  await expect(page.getByRole('radio')).toHaveCount(2)
  await expectAccessible(page)
})

test('the form passes axe with errors, locks and its dialogs', async ({ page, core }) => {
  await page.goto(`${core.url}/discount-codes/new`)
  await field(page, 'Introductory Period').check()
  await button(page, 'Create').click()
  await expect(field(page, 'Name')).toBeFocused()
  await expectAccessible(page)

  await fillExample(page, 'NEW')
  await button(page, 'Cancel').click()
  await dialog(page).waitFor()
  await expectAccessible(page)
  await button(page, 'Discard changes').click()

  await page.goto(`${core.url}/discount-codes/124/edit`)
  await expect(field(page, 'Discount Value')).toBeDisabled()
  await expectAccessible(page)
})

for (const path of ['/nowhere', '/discount-codes/999/edit'])
  test(`the not-found page at ${path} passes axe`, async ({ page, core }) => {
    await page.goto(core.url + path)
    await page.getByRole('heading', { name: /not found/ }).waitFor()
    await expectAccessible(page)
  })
