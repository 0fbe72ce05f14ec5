import { readFileSync } from 'node:fs'
import Papa from 'papaparse'
import { lasting, terms } from '../support/codes'
import { button, dialog, field, fill, link, row } from './support/actions'
import { bengaliCheck } from './support/bengali'
import { expect, test } from './support/fixtures'

const COMPANY = '=ঢাকা Traders/Ltd. 50%?#'
const STARTUP = terms({
  discount_code: 'THIRTY3',
  discount_value: 30,
  discount_amount_cap: null,
  expiration_date: null,
  ...lasting(3, 'invoices'),
})
const LINES = [
  { id: 'seats', plan: 'pro', amount: 4000 },
  { id: 'sms', amount: 999 },
]

const goTo = (page, name) => link(page.getByRole('navigation', { name: 'Main' }), name).click()

async function csvFrom(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()])
  return Papa.parse(readFileSync(await download.path(), 'utf8'), { header: true, skipEmptyLines: true }).data
}

async function give(page, values) {
  await button(page, 'Give a discount').click()
  await fill(page, values)
  await button(page, 'Continue').click()
}

test('a discount is given, billed, voided once, read back, reported and ended', async ({ page, desk }) => {
  await desk.api.post('/discount-codes', STARTUP)
  const bill = async (order_id, date, company_id = COMPANY) =>
    (await desk.api.post('/orders', { order_id, company_id, date, lines: LINES })).body.total

  await page.goto(desk.url)
  await goTo(page, 'Companies')
  await give(page, { 'Company ID': COMPANY, 'Discount Code': 'thirty3' })
  await expect(dialog(page)).toContainText('No order or code has this company ID yet.')
  await button(page, 'Give discount').dblclick()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(COMPANY)
  await expect(row(page, 'THIRTY3')).toContainText(/Not started.*30% off, 3 of 3 invoices left/)

  // Far ahead, since an invoice for a period before the discount was given gets nothing.
  const totals = []
  for (const month of [1, 2, 3]) totals.push(await bill(`=INV/${month}`, `2090-0${month}-01`))
  expect([...totals, await bill('OTHER', '2090-01-01', 'Another')]).toEqual([3499.3, 3499.3, 3499.3, 4999])
  await page.reload()
  await expect(row(page, '30% off')).toContainText('Finished')
  await button(page, 'Void =INV/2').click()
  await button(dialog(page), 'Void').click()
  await expect(row(page, '=INV/2')).toContainText('Voided')
  await expect(page.locator('main:focus, main :focus')).toHaveCount(1)

  await goTo(page, 'Companies')
  await field(page, 'Search by company ID').fill('ঢাকা traders/')
  await expect(page.getByText('1–1 of 1', { exact: true })).toBeVisible()
  await link(page, COMPANY).click()
  await expect(row(page, '30% off')).toContainText(/Running.*30% off, 1 of 3 invoices left.*2,999.40 BDT/)

  await link(page, '=INV/3').click()
  await expect(page.getByText('30% off, applied to 4999 BDT.')).toBeVisible()
  await expect(row(page, 'seats')).toContainText(/pro.*4,000.00 BDT.*−1,200.00 BDT.*2,800.00 BDT/)
  await expect(row(page, 'sms')).toContainText(/999.00 BDT.*−299.70 BDT.*699.30 BDT/)
  await expect(page.getByRole('definition').last()).toHaveText('3,499.30 BDT')

  await link(page, COMPANY).click()
  await link(page, 'Filter or export').click()
  expect(await csvFrom(page, button(page, 'Export'))).toMatchObject(
    ['applied', 'voided', 'applied'].map((status) => ({
      company_id: `'${COMPANY}`,
      status,
      discount_amount: '1499.7',
    })),
  )

  await goTo(page, 'Reports')
  await field(page, 'Period').selectOption('All time')
  await field(page, 'Group by').selectOption('Plan')
  await expect(row(page, /^pro/)).toContainText(/2,400.00 BDT.*3,600.00 BDT.*1,200.00 BDT/)
  await field(page, 'Group by').selectOption('Company')
  const reported = (await csvFrom(page, button(page, 'Download CSV'))).find(({ company }) => company === `'${COMPANY}`)
  expect(reported).toMatchObject({
    orders: '3',
    discount_amount: '4499.1',
    voided_amount: '1499.7',
    net_amount: '2999.4',
  })
  // What was given includes the order that was voided since.
  await fill(page, { From: '2090-01-01', To: '2090-12-31' })
  await link(row(page, COMPANY), '4,499.10 BDT').first().click()
  await expect(page.getByText('1–3 of 3')).toBeVisible()

  await link(page, COMPANY).first().click()
  await button(page, 'End THIRTY3').click()
  await button(dialog(page), 'End discount').click()
  await expect(row(page, '30% off')).toContainText(/Ended.*used on 2 invoices/)
  expect(await bill('=INV/4', '2090-04-01')).toBe(4999)

  const history = (await desk.api.get('/audit')).body.slice(0, 3)
  expect(history.map(({ action }) => action)).toEqual(['redemption_cancelled', 'order_voided', 'discount_given'])
})

test('companies and orders are accessible in both languages, and reached from a phone’s menu', async ({
  page,
  desk,
}) => {
  const check = bengaliCheck(page, '..')
  await desk.api.post('/discount-codes', { ...STARTUP, companies: ['..'] })
  await desk.api.post('/discount-codes', { ...STARTUP, discount_code: 'SMALLER', discount_value: 5 })
  await desk.api.post('/companies/discounts', { company_id: '..', discount_code: 'SMALLER' })

  await page.setViewportSize({ width: 375, height: 700 })
  await page.goto(desk.url)
  await button(page, 'Menu').press('Enter')
  expect((await page.getByRole('banner').boundingBox()).height).toBeLessThan(56)
  await link(page, 'Companies').press('Enter')
  await expect(link(page, 'Batches')).toBeHidden()
  await link(page, '..').waitFor()
  await check('companies')

  await link(page, '..').click()
  // The list has the same button, until the company's page has loaded.
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('..')
  await give(page, { 'Discount Code': 'THIRTY3' })
  await expect(dialog(page)).toContainText('already has 1 discount running')
  await check('giving')
  await button(page, 'Give discount').click()
  await expect(dialog(page)).toBeHidden()
  await desk.api.post('/orders', { order_id: 'HELD', company_id: '..', lines: LINES, hold_seconds: 900 })
  await page.reload()
  await link(page, 'HELD').waitFor()
  await check('a company')

  await link(page, 'HELD').click()
  await expect(page.getByRole('listitem').filter({ hasText: 'SMALLER' })).toContainText('cannot be combined')
  await check('an order')
  await button(page, 'Void order').click()
  await button(dialog(page), 'Void').click()
  await expect(page.getByText(/This order was voided on/)).toBeVisible()
  expect((await desk.api.get('/audit')).body[0]).toMatchObject({ action: 'order_voided', subject: 'HELD' })

  await page.goto(`${desk.url}/orders?company_id=..`)
  await link(page, 'HELD').waitFor()
  await check('orders')
})
