import jsQR from 'jsqr'
import Papa from 'papaparse'
import { PNG } from 'pngjs'
import { workbook } from '../support/workbook'
import { button, dialog, downloaded, expectAccessible, field, fill, link, row, upload } from './support/actions'
import { expect, test } from './support/fixtures'

const csvRows = (file) => Papa.parse(file.toString(), { header: true, skipEmptyLines: true }).data

const MESSY = [
  'Partner list;;;;;',
  '',
  'Campaign Name;CODE;Discount;Number Cap;Expiry;Notes',
  'ঈদ অফার;007;12,5%;১০০;01/02/2099;first',
  'Too much;P2;150%;10;;',
  'Mangled;2.19E+26;৳500;10;;',
  'Taken;intro50;5%;5;;',
].join('\r\n')

test('a messy file is imported, after its questions are answered and its bad rows fixed', async ({ page, desk }) => {
  await page.goto(desk.url)
  await button(page, 'Import').click()
  await button(page, 'Choose a file').waitFor()
  await upload(page, 'notes.pdf', '%PDF-1.7')
  await expect(page.getByRole('alert')).toContainText('not a CSV, TSV or xlsx file')
  await expectAccessible(page)

  await upload(page, 'partner.csv', Buffer.from(`\ufeff${MESSY}`, 'utf16le'))
  await expect(page.getByText('Answer the questions under Columns first.')).toBeVisible()
  await expectAccessible(page)
  await field(page, 'Discount Type').selectOption('One value for all rows')
  await field(page, 'Discount Type for all rows').selectOption('Early Access')
  await page.getByRole('radio', { name: /Day first/ }).check()
  await page.getByRole('radio', { name: /Skip them/ }).check()
  await expect(page.getByText('2 with problems')).toBeVisible()
  const bad = csvRows(await downloaded(page, button(page, 'Download them with the reasons')))
  expect(bad).toMatchObject([{ row: '5', problems: 'Discount Value: Percentage cannot exceed 100.' }, { row: '6' }])

  for (const [label, text] of Object.entries({ 'Discount Value in row 5': '15%', 'Discount Code in row 6': 'P3' })) {
    await field(page, label).fill(text)
    await page.keyboard.press('Enter')
    await expect(field(page, label)).toHaveAccessibleDescription('Corrected')
  }
  expect((await desk.api.get('/discount-codes?source=import')).body).toEqual([])

  await button(page, 'Import 3 codes').click()
  await expect(page.getByText('3 codes imported, 1 skipped.')).toBeVisible()
  await expectAccessible(page)
  await button(page, 'See the codes').click()
  await expect(row(page, 'ঈদ অফার')).toContainText(/007.*Early Access.*12.5%.*0 \/ 100 uses.*1 Feb 2099/)
  await expect(row(page, 'Mangled')).toContainText(/P3.*500 BDT/)
})

test('hidden rows, earlier uses and a restriction are asked about before an import', async ({ page, desk }) => {
  const rows = [
    ['Name', 'Code', 'Type', 'Discount', 'Usage Limit', 'Times Used', 'Plan', 'Starts'],
    ['Draft', 'DRAFT', 'Onboarding', { taka: 9000 }, 10],
    ['Eid', { value: 42, format: '"EID"000' }, 'Onboarding', { taka: 50 }, 10, 3, 'Gold', '2099-01-31T18:00:00Z'],
  ]
  await page.goto(`${desk.url}/discount-codes/import`)
  await upload(
    page,
    'codes.xlsx',
    workbook({ Codes: rows }, { edit: (xml) => xml.replace('<row r="2"', '$& hidden="1"') }),
  )
  await expect(page.getByText('hidden or filtered out in the spreadsheet: 2.')).toBeVisible()
  await expect(page.getByText('falls on a different day in Asia/Dhaka')).toBeVisible()
  await expectAccessible(page)
  await page.getByRole('radio', { name: 'Skip the hidden rows' }).check()
  await page.getByRole('radio', { name: /Lower each cap/ }).check()
  await expect(button(page, 'Import 1 code')).toBeDisabled()
  await page.getByLabel('Import without “Plan”').check()
  await button(page, 'Import 1 code').click()
  await expect(page.getByText('1 code imported.')).toBeVisible()
  expect((await desk.api.get('/discount-codes?source=import')).body).toMatchObject([
    { discount_code: 'EID042', discount_value: 50, discount_number_cap: 7, start_date: '2099-02-01' },
  ])
})

test('a batch is made, exported, redeemed, seen in the chart and history, and deactivated', async ({ page, desk }) => {
  await page.goto(`${desk.url}/batches`)
  await link(page, 'Expo Flyers').waitFor()
  await expectAccessible(page)
  await button(page, 'New Batch').click()
  await fill(page, { 'Number of Codes': '2,000', Prefix: 'fly-', Length: '6', Name: 'Flyers' })
  await field(page, 'Onboarding').check()
  await field(page, 'Fixed').check()
  await fill(page, { 'Discount Value': '200' })
  await button(page, 'Create batch').click()
  await expect(field(page, 'Length')).toBeFocused()
  await expect(field(page, 'Length')).toHaveAccessibleDescription(/at least 7/)
  await fill(page, { Length: '7' })
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText(/FLY-\w{7}.*400,000 BDT/)
  await expectAccessible(page)
  await button(page, 'Create batch').click()

  const codes = csvRows(await downloaded(page, button(page, 'Download CSV')))
  expect(codes).toHaveLength(2000)
  const { discount_code, id } = codes[0]
  await desk.api.post('/redemptions', { discount_code, company_id: 'ACME', amount: 999, order_id: 'INV-1' })

  await page.goto(`${desk.url}/discount-codes/${id}`)
  await expect(row(page, 'INV-1')).toContainText(/ACME.*999.00 BDT.*200.00 BDT/)
  await page.getByText('Show as a table').click()
  await expect(page.getByRole('region', { name: 'Redemptions by day' }).getByRole('cell')).toHaveText([
    /\d{4}/,
    '1',
    '200.00 BDT',
  ])
  const bar = () =>
    page.locator('canvas').evaluate(
      (canvas) =>
        canvas
          .getContext('2d')
          .getImageData(0, 0, canvas.width, canvas.height)
          .data.filter((value, index, all) => value === 0x51 && all[index + 2] === 0xcd).length,
    )
  await expect.poll(bar).toBeGreaterThan(1000)
  await expect(page.getByRole('region', { name: 'History' }).getByRole('listitem')).toHaveText([
    /first redemption.*ACME/,
    /made the batch +Flyers/,
  ])
  await expectAccessible(page)

  await link(page, 'Batches').click()
  await link(page, 'Flyers').click()
  await expect(page.getByText('1–25 of 2000')).toBeVisible()
  await field(page, 'Select this page').check()
  await button(page, 'Select all 2000 matching').click()
  await expectAccessible(page)
  await button(page, 'Deactivate').click()
  await expect(dialog(page)).toContainText('Deactivate 2000 codes?')
  await expectAccessible(page)
  await button(dialog(page), 'Deactivate').click()
  await expect(dialog(page)).toContainText('2000 codes deactivated.')
  const refused = await desk.api.post('/quotes', { discount_code: codes[1].discount_code, company_id: 'B', amount: 1 })
  expect(refused.body.reason).toBe('inactive')
})

test('the QR code decodes to the link or the code, and a redemption is announced', async ({ page, desk }) => {
  const decode = (png) => {
    const { data, width, height } = PNG.sync.read(png)
    return jsQR(new Uint8ClampedArray(data), width, height).data
  }
  await page.goto(desk.url)
  await link(page, 'Startup Quarter').click()
  await fill(page, { 'Company ID': 'ACME', 'Amount in BDT': '1000' })
  await button(page, 'Try').click()
  await page.getByText('300 BDT off.').waitFor()
  await expectAccessible(page)

  await Promise.all([page.waitForResponse(/page_size=1$/), button(page, 'Share').click()])
  await desk.api.post('/redemptions', { discount_code: 'STARTUP3', company_id: 'ACME', amount: 1000, order_id: '1' })
  await expect(dialog(page)).toContainText('Redeemed. ACME got 300 BDT off.')
  await expectAccessible(page)
  expect(decode(await downloaded(page, button(page, 'Download PNG')))).toBe('https://shop.example/?code=STARTUP3')

  await field(page, 'Code only').check()
  const svg = await downloaded(page, button(page, 'Download SVG'))
  await page.goto('about:blank')
  await page.setContent(`<div style="width: 400px">${svg}</div>`)
  expect(decode(await page.locator('div').screenshot())).toBe('STARTUP3')
})

test('on five routes: an import and a bulk action in which some rows fail, and an export', async ({ page, core }) => {
  await page.goto(`${core.url}/discount-codes/import`)
  const lines = ['A1', 'B2', 'C3'].map((code) => ['=Sheet', code, 'Onboarding', { percent: 0.1 }, 5])
  await upload(page, 'codes.xlsx', workbook({ Codes: [['Name', 'Code', 'Type', 'Discount', 'Number Cap'], ...lines] }))
  await expect(button(page, 'Import 3 codes')).toBeEnabled()
  core.codes.push({ ...core.codes[0], id: 1, discount_code: 'B2' })
  await button(page, 'Import 3 codes').click()
  await expect(page.getByText('2 codes imported, 1 skipped.')).toBeVisible()
  await expect(page.getByRole('list', { name: 'Skipped codes' })).toHaveText('B2 This code already exists.')
  expect(Object.keys(core.writes[0].body)).toHaveLength(13)

  await button(page, 'See the codes').click()
  await page.getByLabel(/^Search/).fill('sheet')
  await expect(page.getByText('1–2 of 2')).toBeVisible()
  const exported = csvRows(await downloaded(page, button(page, 'Export')))
  expect(exported.map((code) => [code.name, code.discount_code, code.discount_value]).sort()).toEqual([
    ["'=Sheet", 'A1', '10'],
    ["'=Sheet", 'C3', '10'],
  ])

  await page.getByLabel(/^Search/).fill('')
  await expect(page.getByText('1–5 of 5')).toBeVisible()
  await page.route('**/api/discount-codes/123', (route) =>
    route.request().method() === 'DELETE' ? route.fulfill({ status: 500 }) : route.fallback(),
  )
  await field(page, 'Select INTRO50').check()
  core.codes[0].discount_value = 45
  expect(csvRows(await downloaded(page, button(page, 'Export selected')))).toMatchObject([{ discount_value: '45' }])
  await field(page, 'Select this page').check()
  await button(page, 'Delete').click()
  await button(page, 'Yes, Delete').click()
  await expect(dialog(page)).toContainText('3 codes deleted, 2 skipped.')
  await expect(dialog(page).getByRole('listitem')).toHaveText([
    /INTRO50 The server had a problem/,
    /EARLYQ3 Cannot delete a used/,
  ])
  await expectAccessible(page)
  await button(page, 'Done').click()
  await expect(page.getByText('1–2 of 2')).toBeVisible()
})
