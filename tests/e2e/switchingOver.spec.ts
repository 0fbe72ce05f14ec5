import { button, downloaded, field, row, upload } from './support/actions'
import { bengaliCheck } from './support/bengali'
import { expect, test } from './support/fixtures'

test('an export is edited and imported, and a code that changed meanwhile is kept', async ({ page, desk }) => {
  const expectBengali = bengaliCheck(page, 'codes.csv, Renamed, Mine')
  const codeNamed = async (spelling) => (await desk.api.get(`/discount-codes?q=${spelling}`)).body[0]
  const [intro, early] = [await codeNamed('INTRO50'), await codeNamed('EARLYQ3')]
  await page.goto(desk.url)
  const exported = (await downloaded(page, button(page, 'Export'))).toString()
  await button(page, 'Import').click()
  await upload(page, 'codes.csv', exported)
  await page.getByRole('radio', { name: /Update them/ }).check()
  await expect(page.getByText('Every code is already as the file has it.')).toBeVisible()

  await button(page, 'Choose another').click()
  await upload(page, 'codes.csv', exported.replace(intro.name, 'Renamed').replace(early.name, 'Mine'))
  await page.getByRole('radio', { name: /Update them/ }).check()
  await expect(page.getByRole('definition')).toHaveText([
    'from EarlyBird Q3 Promo to Mine',
    'from Intro2025 New Clients to Renamed',
  ])
  await expectBengali('changes')

  await desk.api.put(`/discount-codes/${early.id}`, { ...early, name: 'Theirs' })
  await button(page, 'Update 2 codes').click()
  await expect(page.getByText('Someone changed this code after the preview')).toBeVisible()
  expect((await codeNamed('INTRO50')).name).toBe(intro.name)
  await page.getByLabel(/Leave out/).check()
  await button(page, 'Update 1 code').click()
  await expect(page.getByText('1 code updated, 1 skipped.')).toBeVisible()
  expect([(await codeNamed('INTRO50')).name, (await codeNamed('EARLYQ3')).name]).toEqual(['Renamed', 'Theirs'])
})

const DISCOUNTS = [
  'Customer,Customer ID,Coupon,Discount,Cycles Left,End Date',
  'Padma Traders,SW1,intro50,,9,',
  'মেঘনা ফুডস,SW2,,15%,,31 Dec 2099',
  'Jamuna Ltd,SW3,GONE,,1,',
].join('\n')

test('running discounts are imported from a spreadsheet, once', async ({ page, desk }) => {
  const expectBengali = bengaliCheck(page, 'running.csv', DISCOUNTS)
  await page.goto(`${desk.url}/companies`)
  await button(page, 'Import discounts').click()
  await upload(page, 'running.csv', DISCOUNTS)
  await page.getByRole('radio', { name: /The last day covered/ }).check()
  await expect(page.getByText('15% off · Last day 31 Dec 2099')).toBeVisible()
  await expect(field(page, 'Invoices Left in row 2')).toHaveAccessibleDescription(/for only 1 invoice/)
  await expectBengali('preview')

  await field(page, 'Invoices Left in row 2').fill('1')
  await page.keyboard.press('Enter')
  await page.getByLabel(/Leave out/).check()
  await button(page, 'Import 2 discounts').click()
  await expect(page.getByText('2 discounts imported.')).toBeVisible()
  const leftOut = await downloaded(page, button(page, 'Download the rows that were left out'))
  expect(leftOut.toString()).toContain('Jamuna Ltd,SW3,GONE')

  await button(page, 'Import another file').click()
  await upload(page, 'running.csv', 'company_id,discount_code,invoices_left\nSW1,INTRO50,1')
  await expect(page.getByText('Every row was imported before.')).toBeVisible()

  const totalFor = async (order_id, company_id) =>
    (await desk.api.post('/orders', { order_id, company_id, amount: 1000 })).body.total
  expect([await totalFor('A', 'SW1'), await totalFor('B', 'SW1'), await totalFor('C', 'SW2')]).toEqual([500, 1000, 850])
  await page.goto(`${desk.url}/companies?q=SW1`)
  await expect(row(page, 'SW1')).toContainText('Padma Traders')
})
